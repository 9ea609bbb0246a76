package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.FourierTransform;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;

/**
 * Waves for trying a model. Each is followed by a rest, in which a house swings freely.
 *
 * @param peak in gal
 */
public record SimpleWave(Axis axis, double peak) {
  private static final Messages TEXT = Messages.of(SimpleWave.class);
  private static final InputRange PEAK = new InputRange(0.1, 4000, "gal");
  private static final InputRange PERIOD = new InputRange(0.05, 20, "s");
  private static final InputRange DURATION = new InputRange(0.05, 600, "s");
  private static final double LONGEST_STEP = 0.005;
  private static final double REST = 2;

  /** A sine that is linear between this many samples a period is 0.2 % too weak. */
  private static final int LEAST_SAMPLES_A_PERIOD = 40;

  // The band of white noise, in Hz.
  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 30;

  /** The shape of a pulse of acceleration. */
  public enum Pulse {
    /** One cycle, which leaves the ground at rest, a T² / 2π further on: a fling step. */
    SINE,
    /** Ricker's wavelet, strongest at the period, which leaves the ground where it was. */
    RICKER,
    /** Steady for the period, after which the ground glides on. */
    RECTANGLE
  }

  /**
   * @param ramp the cycles over which it grows at the start, and fades at the end
   */
  public Motion sine(double period, double cycles, double ramp) throws InputException {
    PERIOD.check(TEXT.get("what.period"), period);
    new InputRange(0.5, DURATION.most() / period, "").check(TEXT.get("what.cycles"), cycles);
    new InputRange(0, cycles / 2, "").check(TEXT.get("what.ramp"), ramp);
    return sampled(
        "sine",
        period,
        cycles,
        cycle ->
            StrictMath.sin(2 * Math.PI * cycle)
                * (ramp == 0 ? 1 : Math.min(1, Math.min(cycle, cycles - cycle) / ramp)));
  }

  public Motion pulse(Pulse shape, double period) throws InputException {
    PERIOD.check(TEXT.get("what.period"), period);
    return switch (shape) {
      case SINE -> sampled("pulse", period, 1, cycle -> StrictMath.sin(2 * Math.PI * cycle));
      case RICKER ->
          sampled(
              "pulse",
              period,
              4,
              cycle -> {
                double square = Math.pow(Math.PI * (cycle - 2), 2);
                return (1 - 2 * square) * StrictMath.exp(-square);
              });
      // Half at the last sample, so that the area is the peak times the period.
      case RECTANGLE -> sampled("pulse", period, 1, cycle -> cycle > 1 - 1e-9 ? 0.5 : 1);
    };
  }

  /** Equal Fourier amplitudes through its band, with random phases. */
  public Motion noise(double duration, long seed) throws InputException {
    new InputRange(1, DURATION.most(), "s").check(TEXT.get("what.duration"), duration);
    int count = 1 + (int) Math.round(duration / LONGEST_STEP);
    FourierTransform impulse = new FourierTransform(new double[] {1}, LONGEST_STEP, count);
    Random random = new Random(seed * 0x9E3779B9L);
    double[] noise =
        Arrays.copyOf(
            impulse.through(
                bin -> {
                  double phase = 2 * Math.PI * random.nextDouble();
                  return impulse.frequency(bin) < LOWEST || impulse.frequency(bin) > HIGHEST
                      ? Complex.ZERO
                      : new Complex(StrictMath.cos(phase), StrictMath.sin(phase));
                }),
            count);
    double[] centred = SampleMath.aboutMean(noise);
    double most = SampleMath.peak(centred);
    return finished("noise", LONGEST_STEP, SampleMath.of(count, i -> centred[i] / most));
  }

  private Motion sampled(String name, double period, double cycles, DoubleUnaryOperator shape)
      throws InputException {
    int perPeriod =
        4 * (int) Math.ceil(Math.max(LEAST_SAMPLES_A_PERIOD, period / LONGEST_STEP) / 4 - 1e-9);
    return finished(
        name,
        period / perPeriod,
        SampleMath.of(
            1 + (int) (cycles * perPeriod + 1e-9),
            i -> shape.applyAsDouble((double) i / perPeriod)));
  }

  private Motion finished(String name, double step, double[] shape) throws InputException {
    PEAK.check(TEXT.get("what.peak"), peak);
    MotionComponent wave =
        new MotionComponent(
            name, step, Arrays.copyOf(shape, shape.length + (int) Math.round(REST / step)));
    return new Motion(
        Map.of(
            axis,
            wave.times(peak / MotionQuantity.CENTIMETRES)
                .starting(Optional.of(MotionComponent.Start.AT_REST))));
  }
}
