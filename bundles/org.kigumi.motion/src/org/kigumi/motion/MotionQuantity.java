package org.kigumi.motion;

import java.util.Locale;
import org.kigumi.io.Messages;

/** What a record holds. Each is the integral of the one before. */
public enum MotionQuantity {
  ACCELERATION("gal"),
  VELOCITY("cm/s"),
  DISPLACEMENT("cm");

  /** Users see all three in centimetres. */
  public static final double CENTIMETRES = 100;

  private final String usualUnit;

  MotionQuantity(String usualUnit) {
    this.usualUnit = usualUnit;
  }

  public String usualUnit() {
    return usualUnit;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In the user's language. */
  public String word() {
    return Messages.of(MotionQuantity.class).get("quantity." + id());
  }
}
