package org.kigumi.study.result;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.special.Erf;

/**
 * The share of samples that collapse, against the scale.
 *
 * @param median of the fitted lognormal curve; absent where the runs do not fix one
 * @param beta its logarithmic standard deviation
 * @noinstantiate It may gain components.
 */
public record FragilityCurve(
    List<String> levels,
    int samples,
    List<Point> points,
    @Nullable Double median,
    @Nullable Double beta) {
  /** Of the band at each scale. */
  public static final double CONFIDENCE = 0.9;

  /**
   * @param unknown samples whose run failed; the band's top counts them as collapsed
   * @param low of the band, as a share
   * @param storeyCollapsed those of the collapsed in which a whole storey did
   */
  public record Point(
      double scale,
      int collapsed,
      int stood,
      int unknown,
      double low,
      double high,
      int storeyCollapsed) {
    /** Among those that are known; NaN if none is. */
    public double share() {
      return collapsed / (double) (collapsed + stood);
    }
  }

  /** The fitted curve's; empty if there is none. */
  public OptionalDouble fittedAt(double scale) {
    Double middle = median;
    Double spread = beta;
    return middle == null || spread == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(0.5 * Erf.erfc(-Math.log(scale / middle) / (spread * Math.sqrt(2))));
  }
}
