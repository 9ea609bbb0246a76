package org.kigumi.motion;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;

/** Motions for tests. */
public final class Waves {
  private Waves() {}

  public static MotionComponent of(double seconds, double step, DoubleUnaryOperator acceleration) {
    return new MotionComponent(
        "test",
        step,
        SampleMath.of(
            1 + (int) Math.round(seconds / step), i -> acceleration.applyAsDouble(i * step)));
  }

  public static Motion alongX(MotionComponent component) {
    return new Motion(Map.of(Axis.X, component));
  }

  /** A sine that grows and fades over the first and last fifth of its time. */
  public static MotionComponent tone(double seconds, double step, double frequency) {
    return of(
        seconds,
        step,
        time ->
            Math.sin(2 * Math.PI * frequency * time)
                * Math.pow(
                    Math.sin(
                        Math.PI / 2 * Math.min(1, 5 * Math.min(time, seconds - time) / seconds)),
                    2));
  }

  /**
   * The displacement in m, or a derivative of it, of ground that shakes from 1 to 7 Hz at about a
   * time and then is still.
   */
  public static DoubleUnaryOperator quake(long seed, double centre, int derivative) {
    Random random = new Random(seed);
    double[][] packets = new double[24][];
    Arrays.setAll(
        packets,
        i -> {
          double omega = 2 * Math.PI * (1 + 6 * random.nextDouble());
          return new double[] {
            omega,
            centre + 1.5 * random.nextGaussian(),
            7 * random.nextDouble(),
            1 / (omega * omega)
          };
        });
    return time ->
        Arrays.stream(packets)
            .mapToDouble(
                p -> {
                  // The real part of exp(−s² + iωs + iφ), differentiated by hand.
                  double s = time - p[1];
                  Complex rate = new Complex(-2 * s, p[0]);
                  Complex factor =
                      derivative == 0
                          ? Complex.ONE
                          : derivative == 1 ? rate : rate.multiply(rate).subtract(2);
                  return p[3]
                      * new Complex(-s * s, p[0] * s + p[2]).exp().multiply(factor).getReal();
                })
            .sum();
  }
}
