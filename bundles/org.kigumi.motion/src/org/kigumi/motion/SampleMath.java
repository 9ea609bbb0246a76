package org.kigumi.motion;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/** Plain arithmetic on evenly spaced values. */
public final class SampleMath {
  private SampleMath() {}

  public static double[] of(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }

  /** The largest absolute value. */
  public static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  public static double[] aboutMean(double[] values) {
    double mean = StatUtils.mean(values);
    return of(values.length, i -> values[i] - mean);
  }

  /** From the first to the last, in equal ratios. */
  public static double[] logarithmic(double first, double last, int count) {
    return of(count, i -> first * StrictMath.pow(last / first, i / (count - 1.0)));
  }
}
