package org.kigumi.motion;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which records give acceleration. */
public enum AccelerationUnit {
  G("g", 9.80665, "g"),
  GAL("gal", 0.01, "gal|ガル|cm/s(ec)?(2|\\^2|\\*\\*2|/s(ec)?)"),
  METRE("m/s2", 1, "m/s(ec)?(2|\\^2|\\*\\*2|/s(ec)?)");

  private final String symbol;
  private final double inSi;
  private final String spellings;

  AccelerationUnit(String symbol, double inSi, String spellings) {
    this.symbol = symbol;
    this.inSi = inSi;
    this.spellings = spellings;
  }

  public static Optional<AccelerationUnit> named(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('∕', '/');
    return Arrays.stream(values()).filter(unit -> plain.matches(unit.spellings)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public double inSi() {
    return inSi;
  }
}
