package org.kigumi.result;

import java.util.Locale;

/** Files hold the ordinal, so new states go at the end. */
public enum DamageState {
  INTACT,
  YIELDED,
  PAST_PEAK,
  LOST;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
