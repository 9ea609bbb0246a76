package org.kigumi.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The discrete Fourier transform of real samples, padded with zeros to a power of two. */
public final class FourierTransform {
  private final double[][] parts;
  private final double step;

  /**
   * @param leastSize with the padding, which keeps the end from wrapping round to the start
   */
  public FourierTransform(double[] samples, double step, int leastSize) {
    int size = Integer.highestOneBit(Math.max(2, leastSize) - 1) << 1;
    this.step = step;
    parts = new double[][] {Arrays.copyOf(samples, size), new double[size]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
  }

  /** From zero up to and with the Nyquist frequency. */
  public int bins() {
    return parts[0].length / 2 + 1;
  }

  /** In Hz. */
  public double frequency(int bin) {
    return bin / (parts[0].length * step);
  }

  public Complex at(int bin) {
    return new Complex(parts[0][bin], parts[1][bin]);
  }

  /** The samples with their padding, after a gain by frequency that shifts no phase. */
  public double[] filtered(DoubleUnaryOperator gain) {
    return through(bin -> new Complex(gain.applyAsDouble(frequency(bin))));
  }

  /** The samples with their padding, after a complex factor on each bin. */
  public double[] through(IntFunction<Complex> factor) {
    int size = parts[0].length;
    double[][] product = new double[2][size];
    for (int bin = 0; bin < bins(); bin++) {
      Complex value = at(bin).multiply(factor.apply(bin));
      int mirrored = (size - bin) % size;
      product[0][bin] = value.getReal();
      product[1][bin] = value.getImaginary();
      product[0][mirrored] = value.getReal();
      product[1][mirrored] = mirrored == bin ? 0 : -value.getImaginary();
    }
    FastFourierTransformer.transformInPlace(
        product, DftNormalization.STANDARD, TransformType.INVERSE);
    return product[0];
  }
}
