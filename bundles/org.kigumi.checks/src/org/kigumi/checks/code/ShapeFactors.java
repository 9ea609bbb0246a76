package org.kigumi.checks.code;

import java.util.Arrays;

/** The stiffness ratio, and the shape factors of Notification 1980-1792. */
public final class ShapeFactors {
  public static final double LEAST_STIFFNESS_RATIO = 0.6;

  private ShapeFactors() {}

  /** Rs of each storey, from their drift angles under the design shear. */
  public static double[] stiffnessRatios(double[] angles) {
    double mean = Arrays.stream(angles).map(angle -> 1 / angle).average().orElseThrow();
    return Arrays.stream(angles).map(angle -> mean > 0 ? 1 / angle / mean : 0).toArray();
  }

  public static double fs(double stiffnessRatio) {
    return Math.max(1, 2 - stiffnessRatio / LEAST_STIFFNESS_RATIO);
  }

  public static double fe(double eccentricity) {
    return Math.clamp(1 + 0.5 * (eccentricity - 0.15) / 0.15, 1, 1.5);
  }
}
