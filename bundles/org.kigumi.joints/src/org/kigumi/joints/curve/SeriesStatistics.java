package org.kigumi.joints.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * One quantity over a series of specimens, taken as normal.
 *
 * @param deviation of the sample; zero for one specimen
 */
public record SeriesStatistics(int count, double mean, double deviation) {
  private static final double CONFIDENCE = 0.75;
  private static final NormalDistribution NORMAL = new NormalDistribution(0, 1);

  /** Of the integral over the sample's deviation, in units of the true one. */
  private static final int STRIPS = 1200;

  private static final double WIDEST_DEVIATION = 8;

  /** The share of all specimens that lies above a lower tolerance limit. */
  public enum Share {
    HALF(0.5),
    NINETEEN_IN_TWENTY(0.95);

    private final double fraction;

    Share(double fraction) {
      this.fraction = fraction;
    }
  }

  public static SeriesStatistics of(double... values) {
    return new SeriesStatistics(
        values.length, StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
  }

  public double variation() {
    return deviation / mean;
  }

  /** At 75 % confidence. It can be below zero, and of one specimen it is that specimen's value. */
  public double lowerLimit(Share share) {
    return count < 2 ? mean : mean - factor(count, share) * deviation;
  }

  /** k, which solves E[Φ(√n (k s − z))] = 0.75, where (n − 1) s² is χ² with n − 1 degrees. */
  public static double factor(int count, Share share) {
    double z = NORMAL.inverseCumulativeProbability(share.fraction);
    double[] s =
        IntStream.range(0, STRIPS)
            .mapToDouble(i -> (i + 0.5) * WIDEST_DEVIATION / STRIPS)
            .toArray();
    ChiSquaredDistribution squares = new ChiSquaredDistribution(count - 1.0);
    double[] weight =
        Arrays.stream(s).map(each -> each * squares.density((count - 1) * each * each)).toArray();
    double total = Arrays.stream(weight).sum();
    return new BrentSolver(1e-9)
        .solve(
            200,
            k ->
                IntStream.range(0, STRIPS)
                            .mapToDouble(
                                i ->
                                    weight[i]
                                        * NORMAL.cumulativeProbability(
                                            Math.sqrt(count) * (k * s[i] - z)))
                            .sum()
                        / total
                    - CONFIDENCE,
            0,
            10);
  }
}
