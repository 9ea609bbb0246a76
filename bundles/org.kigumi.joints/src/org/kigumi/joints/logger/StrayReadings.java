package org.kigumi.joints.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where one gauge jumps away for a reading or two and comes back, as on a loose contact. At
 * the turn of a real cycle both gauges turn, and by steps like those before and after.
 */
public final class StrayReadings {
  private static final int LONGEST_RUN = 2;

  /** A jump is this many times the steps around it, and this share of the column's usual range. */
  private static final double ABRUPT = 5;

  private static final double LEAST_SHARE = 0.03;

  private StrayReadings() {}

  /**
   * Puts each on the line between its neighbours.
   *
   * @return those that were moved
   */
  public static List<Integer> mend(double[] values, double[] otherGauge) {
    double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
    double least = LEAST_SHARE * sizes[sizes.length * 9 / 10];
    List<Integer> mended = new ArrayList<>();
    for (int run = 1; run <= LONGEST_RUN; run++) {
      for (int first = 2; first + run + 1 < values.length; first++) {
        if (strays(values, first, run, least) && !strays(otherGauge, first, run, 0)) {
          double before = values[first - 1];
          double step = (values[first + run] - before) / (run + 1);
          for (int i = 0; i < run; i++) {
            values[first + i] = before + step * (i + 1);
            mended.add(first + i);
          }
        }
      }
    }
    return mended.stream().sorted().toList();
  }

  private static boolean strays(double[] values, int first, int run, double least) {
    double before = values[first - 1];
    double after = values[first + run];
    double usual =
        Math.max(
            Math.abs(after - before) / (run + 1),
            Math.max(
                Math.abs(before - values[first - 2]), Math.abs(values[first + run + 1] - after)));
    double jump = Math.max(least, ABRUPT * usual);
    return Arrays.stream(values, first, first + run)
        .allMatch(
            value ->
                value - Math.max(before, after) > jump || Math.min(before, after) - value > jump);
  }
}
