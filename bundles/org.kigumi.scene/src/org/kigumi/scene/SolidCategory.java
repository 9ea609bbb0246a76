package org.kigumi.scene;

import java.util.Locale;
import org.kigumi.io.Messages;

/** What can be hidden as a whole. */
public enum SolidCategory {
  FRAME,
  BRACES,
  WALLS,
  FLOORS,
  ROOF,
  GROUND,
  /** Those on damaged joints and broken members. */
  MARKS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return Messages.of(SolidCategory.class).get("kind." + id());
  }
}
