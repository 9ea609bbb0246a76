package org.kigumi.motion.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.FourierTransform;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.MotionComponent;

/**
 * The amplitude of a component's Fourier transform.
 *
 * @param frequencies in Hz, from the first above zero
 * @param amplitudes in m/s
 */
public record FourierSpectrum(double[] frequencies, double[] amplitudes) {
  private static final InputRange BANDWIDTH = new InputRange(0, 5, "Hz");

  /**
   * @param bandwidth of Parzen's window, in Hz, which smooths the power; 0 for none
   */
  public static FourierSpectrum of(MotionComponent record, double bandwidth) throws InputException {
    BANDWIDTH.check(Messages.of(FourierSpectrum.class).get("bandwidth"), bandwidth);
    // The autocorrelation must not wrap round.
    FourierTransform transform =
        new FourierTransform(
            record.samples(), record.step(), (bandwidth > 0 ? 2 : 1) * record.size());
    IntToDoubleFunction amplitude = bin -> transform.at(bin).norm();
    if (bandwidth > 0) {
      double[] correlation = transform.through(bin -> transform.at(bin).conjugate());
      int size = correlation.length;
      double longestLag = 280 / (151 * bandwidth);
      Arrays.setAll(
          correlation,
          i -> correlation[i] * parzen(Math.min(i, size - i) * record.step() / longestLag));
      FourierTransform power = new FourierTransform(correlation, record.step(), size);
      amplitude = bin -> Math.sqrt(Math.max(0, power.at(bin).getReal()));
    }
    return new FourierSpectrum(
        IntStream.range(1, transform.bins()).mapToDouble(transform::frequency).toArray(),
        IntStream.range(1, transform.bins())
            .mapToDouble(amplitude)
            .map(value -> value * record.step())
            .toArray());
  }

  private static double parzen(double lag) {
    return lag < 0.5 ? 1 - 6 * lag * lag * (1 - lag) : 2 * Math.pow(Math.max(0, 1 - lag), 3);
  }
}
