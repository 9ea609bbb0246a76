package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.kigumi.motion.Component;
import org.kigumi.motion.ResponseSpectrum;

/**
 * Makes a wave with a given response spectrum: noise of random phase under an envelope, whose
 * Fourier amplitudes are corrected by the ratio of the target to the spectrum so far. Small
 * wavelets then mend what is left, one period at a time.
 */
final class WaveFitter {
  private static final double STEP = 0.01;
  private static final int SAMPLES = 6001;
  private static final int TRANSFORM_SIZE = 8192;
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

  // The envelope of Jennings et al.: it builds up until one time in s, and decays from the other.
  private static final double BUILT_UP = 5;
  private static final double DECAY_FROM = 25;
  private static final double LEFT_AT_END = 0.1;

  private final FastFourierTransformer fourier =
      new FastFourierTransformer(DftNormalization.STANDARD);
  private final double[] envelope =
      IntStream.range(0, SAMPLES).mapToDouble(i -> envelope(i * STEP)).toArray();
  private final double[] periods =
      IntStream.range(0, PERIODS)
          .mapToDouble(i -> SHORTEST * StrictMath.pow(LONGEST / SHORTEST, i / (PERIODS - 1.0)))
          .toArray();
  private final DoubleUnaryOperator target;

  WaveFitter(DoubleUnaryOperator target) {
    this.target = target;
  }

  /** The same seed gives the same wave on every machine. */
  Component fit(String name, long seed) {
    Random random = new Random(seed);
    Complex[] noise = new Complex[TRANSFORM_SIZE / 2 + 1];
    for (int bin = 0; bin < noise.length; bin++) {
      double phase = 2 * Math.PI * random.nextDouble();
      double period = periodOf(bin);
      double amplitude =
          period > LONGEST || period < SHORTEST
              ? 0
              : target.applyAsDouble(period) * Math.sqrt(period);
      noise[bin] =
          new Complex(amplitude * StrictMath.cos(phase), amplitude * StrictMath.sin(phase));
    }
    for (int round = 0; round < ROUNDS; round++) {
      Component wave = new Component(name, STEP, shaped(noise));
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
      bringToRest(samples);
    }
    return new Component(name, STEP, samples);
  }

  /**
   * The least change that moves an oscillator's peak is its impulse response, run backwards from
   * the peak.
   */
  private void addWavelet(double[] samples, double period) {
    ResponseSpectrum.Peak peak =
        ResponseSpectrum.peak(new Component("", STEP, samples), period, DAMPING);
    double omega = 2 * Math.PI / period;
    double dampedOmega = omega * Math.sqrt(1 - DAMPING * DAMPING);
    int last = Math.min(SAMPLES - 1, (int) (peak.time() / STEP));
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
    Complex[] spectrum = new Complex[TRANSFORM_SIZE];
    Arrays.setAll(
        spectrum,
        bin ->
            bin < halfSpectrum.length
                ? halfSpectrum[bin]
                : halfSpectrum[TRANSFORM_SIZE - bin].conjugate());
    Complex[] steady = fourier.transform(spectrum, TransformType.INVERSE);
    double[] samples =
        IntStream.range(0, SAMPLES).mapToDouble(i -> envelope[i] * steady[i].getReal()).toArray();
    bringToRest(samples);
    return samples;
  }

  /**
   * Subtracts the envelope times a straight line, such that the ground ends at rest where it began.
   */
  private void bringToRest(double[] samples) {
    double[] waveMoments = new double[2];
    double[] envelopeMoments = new double[3];
    for (int i = 0; i < SAMPLES; i++) {
      double weight = i == SAMPLES - 1 ? 0.5 : 1;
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
    for (int i = 0; i < SAMPLES; i++) {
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

  private static double periodOf(int bin) {
    return TRANSFORM_SIZE * STEP / bin;
  }

  private static double envelope(double time) {
    if (time < BUILT_UP) {
      return time * time / (BUILT_UP * BUILT_UP);
    }
    double end = (SAMPLES - 1) * STEP;
    return StrictMath.pow(LEFT_AT_END, Math.max(0, time - DECAY_FROM) / (end - DECAY_FROM));
  }
}
