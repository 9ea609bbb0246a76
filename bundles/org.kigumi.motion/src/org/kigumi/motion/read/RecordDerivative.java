package org.kigumi.motion.read;

import java.util.Optional;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;

/**
 * The acceleration of a record of velocity or displacement: that of the cubic spline through its
 * samples. Plain differences would weaken short periods.
 */
final class RecordDerivative {
  private RecordDerivative() {}

  static MotionComponent accelerationOf(
      String name, double step, double[] y, MotionQuantity quantity) {
    if (quantity == MotionQuantity.ACCELERATION) {
      return new MotionComponent(name, step, y);
    }
    double[] curvature = curvatures(y, step);
    int last = y.length - 1;
    double[] slope =
        SampleMath.of(
            y.length,
            i ->
                i < last
                    ? (y[i + 1] - y[i]) / step - step * (2 * curvature[i] + curvature[i + 1]) / 6
                    : (y[i] - y[i - 1]) / step + step * (2 * curvature[i] + curvature[i - 1]) / 6);
    // Straight lines between the slopes lack step² / 12 of the first curvature in their integral.
    double firstVelocity = y[0] + step * step / 12 * curvature[0];
    return quantity == MotionQuantity.VELOCITY
        ? new MotionComponent(name, step, slope)
            .starting(Optional.of(new MotionComponent.Start(firstVelocity, 0)))
        : new MotionComponent(name, step, curvature)
            .starting(Optional.of(new MotionComponent.Start(slope[0], y[0])));
  }

  /** The root mean square of the acceleration that white noise of size 1 in the samples gives. */
  static double noiseGain(MotionQuantity quantity, double step) {
    return quantity == MotionQuantity.VELOCITY ? 1.2 / step : 5.8 / (step * step);
  }

  /** Solves c[i−1] + 4 c[i] + c[i+1] = 6 Δ²y / step², with c the same at each end's two samples. */
  private static double[] curvatures(double[] y, double step) {
    int last = y.length - 1;
    double[] curvature = new double[y.length];
    double[] upper = new double[y.length];
    upper[0] = -1;
    for (int i = 1; i < last; i++) {
      upper[i] = 1 / (4 - upper[i - 1]);
      curvature[i] =
          (6 * (y[i - 1] - 2 * y[i] + y[i + 1]) / (step * step) - curvature[i - 1]) * upper[i];
    }
    curvature[last] = last > 1 ? curvature[last - 1] / (1 + upper[last - 1]) : 0;
    for (int i = last - 1; i >= 0; i--) {
      curvature[i] -= upper[i] * curvature[i + 1];
    }
    return curvature;
  }
}
