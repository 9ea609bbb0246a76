package org.kigumi.motion;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/** The units in which records come. A unit also says which quantity a record holds. */
public enum RecordUnit {
  GAL("gal", MotionQuantity.ACCELERATION, 0.01),
  G("g", MotionQuantity.ACCELERATION, 9.80665),
  M_S2("m/s2", MotionQuantity.ACCELERATION, 1),
  MM_S2("mm/s2", MotionQuantity.ACCELERATION, 0.001),
  CM_S("cm/s", MotionQuantity.VELOCITY, 0.01),
  M_S("m/s", MotionQuantity.VELOCITY, 1),
  MM_S("mm/s", MotionQuantity.VELOCITY, 0.001),
  CM("cm", MotionQuantity.DISPLACEMENT, 0.01),
  M("m", MotionQuantity.DISPLACEMENT, 1),
  MM("mm", MotionQuantity.DISPLACEMENT, 0.001);

  private final String symbol;
  private final MotionQuantity quantity;
  private final double inSi;

  RecordUnit(String symbol, MotionQuantity quantity, double inSi) {
    this.symbol = symbol;
    this.quantity = quantity;
    this.inSi = inSi;
  }

  /** By any usual spelling, such as cm/sec/sec, m/s² or kine. */
  public static Optional<RecordUnit> named(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('∕', '/')
            .replaceAll("sec|秒", "s")
            .replaceFirst("[ ·*]s\\^?[-−]1$", "/s")
            .replaceFirst("[ ·*]s\\^?[-−]2$", "/s2")
            .replaceFirst("/s(\\^2|\\*\\*2|/s)$", "/s2")
            .replaceFirst("^(cm/s2|ガル|gals)$", "gal")
            .replaceFirst("^(kine|カイン)$", "cm/s");
    return Arrays.stream(values()).filter(unit -> plain.equals(unit.symbol)).findFirst();
  }

  /** The unit that a user has named, or none for an empty name. */
  public static Optional<RecordUnit> given(String name) throws InputException {
    Optional<RecordUnit> named = named(name);
    if (named.isEmpty() && !name.isEmpty()) {
      throw Messages.of(RecordUnit.class).refusal("unit.unknown", TextFile.excerpt(name), list());
    }
    return named;
  }

  private static String list() {
    return Arrays.stream(values()).map(RecordUnit::symbol).collect(Collectors.joining(", "));
  }

  public String symbol() {
    return symbol;
  }

  public MotionQuantity quantity() {
    return quantity;
  }

  public double inSi() {
    return inSi;
  }
}
