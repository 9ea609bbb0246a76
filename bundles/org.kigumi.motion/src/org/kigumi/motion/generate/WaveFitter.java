package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.SampleMath;

/**
 * Makes a wave with a given response spectrum: noise of given phase under a window, whose Fourier
 * amplitudes are corrected by the ratio of the target to the spectrum so far. Small wavelets then
 * mend what is left, one period at a time.
 */
final class WaveFitter {
  static final double STEP = 0.01;

  private static final double DAMPING = 0.05;
  private static final int ROUNDS = 8;
  private static final int SWEEPS = 6;
  private static final int WAVELET_PERIODS = 10;

  /**
   * A wavelet also moves the periods beside its own, so it makes only this share of the correction.
   */
  private static final double RELAXATION = 0.5;

  // Periods in s at which the spectrum is fitted, evenly spaced in their logarithm.
  private static final double SHORTEST = 0.04;
  private static final double LONGEST = 10;
  private static final int PERIODS = 200;

  private final FastFourierTransformer fourier =
      new FastFourierTransformer(DftNormalization.STANDARD);
  private final double[] periods = SampleMath.logarithmic(SHORTEST, LONGEST, PERIODS);
  private final DoubleUnaryOperator target;
  private final double[] window;
  private final double[] envelope;
  private final int transformSize;

  /**
   * @param window multiplies the noise at each sample
   * @param envelope how strong the wave is at each sample, by which corrections are shared out
   */
  WaveFitter(DoubleUnaryOperator target, double[] window, double[] envelope) {
    this.target = target;
    this.window = window;
    this.envelope = envelope;
    transformSize = Integer.highestOneBit(window.length - 1) << 1;
  }

  /**
   * @param phases is asked once for each bin, in order
   * @param tidy is applied after each sweep of wavelets
   */
  double[] fit(IntToDoubleFunction phases, UnaryOperator<double[]> tidy) {
    Complex[] noise = new Complex[transformSize / 2 + 1];
    for (int bin = 0; bin < noise.length; bin++) {
      double phase = phases.applyAsDouble(bin);
      double period = periodOf(bin);
      double amplitude =
          period > LONGEST || period < SHORTEST
              ? 0
              : target.applyAsDouble(period) * Math.sqrt(period);
      noise[bin] =
          new Complex(amplitude * StrictMath.cos(phase), amplitude * StrictMath.sin(phase));
    }
    for (int round = 0; round < ROUNDS; round++) {
      MotionComponent wave = new MotionComponent("", STEP, shaped(noise));
      double[] shortfall =
          Arrays.stream(periods)
              .map(
                  period ->
                      target.applyAsDouble(period)
                          / ResponseSpectrum.pseudoAcceleration(wave, period, DAMPING))
              .toArray();
      for (int bin = 1; bin < noise.length; bin++) {
        noise[bin] = noise[bin].multiply(interpolate(shortfall, periodOf(bin)));
      }
    }
    double[] samples = shaped(noise);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = PERIODS - 1; i >= 0; i--) {
        addWavelet(samples, periods[i]);
      }
      samples = tidy.apply(samples);
      bringToRest(samples);
    }
    return samples;
  }

  /**
   * The least change that moves an oscillator's peak is its impulse response, run backwards from
   * the peak.
   */
  private void addWavelet(double[] samples, double period) {
    ResponseSpectrum.Peak peak =
        ResponseSpectrum.peak(new MotionComponent("", STEP, samples), period, DAMPING);
    double omega = 2 * Math.PI / period;
    double dampedOmega = omega * Math.sqrt(1 - DAMPING * DAMPING);
    int last = Math.min(samples.length - 1, (int) (peak.time() / STEP));
    int length = Math.min(last + 1, (int) (WAVELET_PERIODS * period / STEP));
    double[] response = new double[length];
    double effect = 0;
    for (int back = 0; back < length; back++) {
      double age = peak.time() - (last - back) * STEP;
      response[back] =
          -StrictMath.exp(-DAMPING * omega * age) * StrictMath.sin(dampedOmega * age) / dampedOmega;
      effect += envelope[last - back] * response[back] * response[back] * STEP;
    }
    double wanted =
        Math.copySign(target.applyAsDouble(period) / (omega * omega), peak.displacement());
    for (int back = 0; back < length; back++) {
      samples[last - back] +=
          RELAXATION
              * (wanted - peak.displacement())
              / effect
              * envelope[last - back]
              * response[back];
    }
  }

  private double[] shaped(Complex[] halfSpectrum) {
    Complex[] spectrum = new Complex[transformSize];
    Arrays.setAll(
        spectrum,
        bin ->
            bin < halfSpectrum.length
                ? halfSpectrum[bin]
                : halfSpectrum[transformSize - bin].conjugate());
    Complex[] steady = fourier.transform(spectrum, TransformType.INVERSE);
    double[] samples = SampleMath.of(window.length, i -> window[i] * steady[i].getReal());
    bringToRest(samples);
    return samples;
  }

  /**
   * Subtracts the envelope times a straight line, such that the ground ends at rest where it began.
   */
  private void bringToRest(double[] samples) {
    double[] waveMoments = new double[2];
    double[] envelopeMoments = new double[3];
    for (int i = 0; i < samples.length; i++) {
      double weight = i == samples.length - 1 ? 0.5 : 1;
      waveMoments[0] += weight * samples[i];
      waveMoments[1] += weight * samples[i] * i;
      envelopeMoments[0] += weight * envelope[i];
      envelopeMoments[1] += weight * envelope[i] * i;
      envelopeMoments[2] += weight * envelope[i] * i * i;
    }
    double determinant =
        envelopeMoments[0] * envelopeMoments[2] - envelopeMoments[1] * envelopeMoments[1];
    double offset =
        (waveMoments[0] * envelopeMoments[2] - waveMoments[1] * envelopeMoments[1]) / determinant;
    double slope =
        (waveMoments[1] * envelopeMoments[0] - waveMoments[0] * envelopeMoments[1]) / determinant;
    for (int i = 0; i < samples.length; i++) {
      samples[i] -= envelope[i] * (offset + slope * i);
    }
  }

  private static double interpolate(double[] byPeriod, double period) {
    double position =
        Math.clamp(StrictMath.log(period / SHORTEST) / StrictMath.log(LONGEST / SHORTEST), 0, 1)
            * (PERIODS - 1);
    int before = Math.min((int) position, PERIODS - 2);
    return byPeriod[before] + (position - before) * (byPeriod[before + 1] - byPeriod[before]);
  }

  private double periodOf(int bin) {
    return transformSize * STEP / bin;
  }
}
