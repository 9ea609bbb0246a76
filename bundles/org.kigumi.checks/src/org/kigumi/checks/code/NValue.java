package org.kigumi.checks.code;

import java.util.stream.Stream;

/** The N value of a column in one wall line. */
public final class NValue {
  /**
   * The wall on one side of a column.
   *
   * @param top the multiplier of the brace whose top meets the column, or zero
   * @param foot likewise for a brace's foot
   */
  public record Side(double multiplier, double top, double foot) {
    public static final Side OPEN = new Side(0, 0, 0);

    private boolean hasTopOnly() {
      return top > 0 && foot == 0;
    }

    private boolean hasFootOnly() {
      return foot > 0 && top == 0;
    }
  }

  /** A storey up to this high, in m, counts as the usual one. */
  public static final double TALL = 3.2;

  private static final double USUAL_HEIGHT = 2.7;

  /** By the brace's thickness: 15, 30, 45 and 90 mm. */
  private static final double[] ONE_BRACE = {0, 0.5, 0.5, 2};

  /** By the brace whose top meets the column, then the one whose foot does. */
  private static final double[][] TOP_AND_FOOT = {
    {0, -0.5, -0.5, 2}, {0.5, 0.5, 0, 1.5}, {0.5, 0.5, 0.5, 1.5}, {2, 1.5, 1.5, 2}
  };

  private NValue() {}

  /** A: the difference of the multipliers, corrected for braces. */
  public static double difference(Side one, Side other) {
    return Math.max(0, Math.abs(one.multiplier - other.multiplier) + correction(one, other));
  }

  public static boolean hasTopAndFoot(Side one, Side other) {
    return one.hasTopOnly() && other.hasFootOnly() || other.hasTopOnly() && one.hasFootOnly();
  }

  /** B H/2.7, which multiplies A. */
  public static double lever(boolean corner, double height) {
    return (corner ? 0.8 : 0.5) * (height > TALL + 1e-9 ? height / USUAL_HEIGHT : 1);
  }

  /** L, the weight that holds the column down. */
  public static double holding(boolean corner, int storeysAbove) {
    return (corner ? 4 + 6 * storeysAbove : 6 + 10 * storeysAbove) / 10.0;
  }

  private static double correction(Side one, Side other) {
    if (hasTopAndFoot(one, other)) {
      return TOP_AND_FOOT[size(one.top + other.top)][size(one.foot + other.foot)];
    }
    double tops =
        Stream.of(one, other)
            .filter(Side::hasTopOnly)
            .mapToDouble(side -> ONE_BRACE[size(side.top)])
            .sum();
    boolean loneFoot = one.top + other.top == 0 && one.foot > 0 != other.foot > 0;
    return loneFoot ? -ONE_BRACE[size(one.foot + other.foot)] : tops;
  }

  private static int size(double multiplier) {
    return multiplier <= 1 ? 0 : multiplier <= 1.5 ? 1 : multiplier <= 2 ? 2 : 3;
  }
}
