package org.kigumi.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, with a decimal point under any locale. */
public final class Numbers {
  private static final MathContext BRIEF = new MathContext(6);

  private Numbers() {}

  /** At most six significant digits, and no trailing zeros. */
  public static String brief(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(BRIEF).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static String fixed(double value, int decimals) {
    return decimal(value, decimals).toPlainString();
  }

  public static double rounded(double value, int decimals) {
    return decimal(value, decimals).doubleValue();
  }

  /**
   * Its shortest decimal form, rounded half to even. Finding that form is slow, and matters only
   * near a half.
   */
  private static BigDecimal decimal(double value, int decimals) {
    double scaled = value * Math.pow(10, decimals);
    double whole = Math.rint(scaled);
    return Math.abs(scaled) < 1e12 && Math.abs(scaled - whole) < 0.49
        ? BigDecimal.valueOf((long) whole, decimals)
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }
}
