package org.kigumi.motion.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.SampleMath;

/**
 * The oscillators of a response spectrum.
 *
 * @param exactPeaks or else peaks are sought at ten moments a period, as in published spectra
 */
public record ResponseOscillators(List<Double> periods, double dampingRatio, boolean exactPeaks) {
  public static final double USUAL_DAMPING = 0.05;

  private static final Messages TEXT = Messages.of(ResponseOscillators.class);
  private static final InputRange PERIOD = new InputRange(0.01, 20, "s");
  private static final InputRange DAMPING = new InputRange(0, 0.9, "");
  private static final InputRange COUNT = new InputRange(1, 1000, "");
  private static final int PUBLISHED_MOMENTS = 10;

  /**
   * The peaks of one oscillator.
   *
   * @param displacement relative to the ground, in m
   * @param acceleration absolute, in m/s²
   */
  public record Response(double period, double displacement, double acceleration) {
    public double pseudoVelocity() {
      return 2 * Math.PI / period * displacement;
    }

    public double pseudoAcceleration() {
      return 2 * Math.PI / period * pseudoVelocity();
    }
  }

  /** Enough for a smooth chart. */
  public static List<Double> chartPeriods() {
    return Arrays.stream(SampleMath.logarithmic(0.05, 10, 200)).boxed().toList();
  }

  public static ResponseOscillators checked(
      List<Double> periods, double dampingRatio, boolean exactPeaks) throws InputException {
    COUNT.check(TEXT.get("periods"), periods.size());
    for (double period : periods) {
      PERIOD.check(TEXT.get("period"), period);
    }
    return new ResponseOscillators(
        List.copyOf(periods), DAMPING.check(TEXT.get("damping"), dampingRatio), exactPeaks);
  }

  public List<Response> under(MotionComponent record) {
    // After a short pulse the peak comes in free vibration, within half a cycle.
    int free = 2 + (int) (Collections.max(periods) / record.step());
    MotionComponent followed =
        record.holding(record.step(), Arrays.copyOf(record.samples(), record.size() + free));
    return periods.parallelStream().map(period -> response(followed, period)).toList();
  }

  private Response response(MotionComponent record, double period) {
    ResponseSpectrum.Peak peak =
        exactPeaks
            ? ResponseSpectrum.peak(record, period, dampingRatio)
            : ResponseSpectrum.peak(record, period, dampingRatio, PUBLISHED_MOMENTS);
    return new Response(period, Math.abs(peak.displacement()), peak.acceleration());
  }
}
