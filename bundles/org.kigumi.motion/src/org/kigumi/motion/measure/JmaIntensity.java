package org.kigumi.motion.measure;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kigumi.motion.Axis;
import org.kigumi.motion.FourierTransform;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;

/**
 * The Japan Meteorological Agency's instrumental intensity (計測震度).
 *
 * @param value unrounded
 */
public record JmaIntensity(double value) {
  /** The acceleration that counts is reached for this long in all, in s. */
  private static final double HELD = 0.3;

  private static final double[] HIGH_CUT = {1, 0.694, 0.241, 0.0557, 0.009664, 0.00134, 0.000155};

  /** The zeros after the record, in s, in which the filter's ringing dies. */
  private static final double PADDING = 10;

  /** From the least reported value of each class, in tenths. */
  private static final NavigableMap<Long, String> CLASSES =
      new TreeMap<>(
          Map.of(
              Long.MIN_VALUE,
              "0",
              5L,
              "1",
              15L,
              "2",
              25L,
              "3",
              35L,
              "4",
              45L,
              "5-",
              50L,
              "5+",
              55L,
              "6-",
              60L,
              "6+",
              65L,
              "7"));

  /** Empty without all three components, or where the ground is still. */
  public static Optional<JmaIntensity> of(Motion motion) {
    double step = motion.finestStep();
    int count = motion.finestCount();
    int held = (int) Math.ceil(HELD / step - 1e-9);
    if (motion.components().size() < Axis.values().length || count < held) {
      return Optional.empty();
    }
    double[] squares = new double[count];
    for (Axis axis : Axis.values()) {
      double[] samples = SampleMath.of(count, i -> motion.acceleration(axis.ordinal(), i * step));
      double[] filtered =
          new FourierTransform(SampleMath.aboutMean(samples), step, count + (int) (PADDING / step))
              .filtered(JmaIntensity::gain);
      Arrays.setAll(squares, i -> squares[i] + filtered[i] * filtered[i]);
    }
    Arrays.sort(squares);
    double gal = MotionQuantity.CENTIMETRES * Math.sqrt(squares[count - held]);
    return gal > 0 ? Optional.of(new JmaIntensity(2 * Math.log10(gal) + 0.94)) : Optional.empty();
  }

  /** Rounded to two decimals and then cut to one, as the Agency reports it. */
  public double reported() {
    return tenths() / 10.0;
  }

  /** From 0 to 7, with 5-, 5+, 6- and 6+. */
  public String grade() {
    return CLASSES.floorEntry(tenths()).getValue();
  }

  private long tenths() {
    return Math.floorDiv(Math.round(100 * value), 10);
  }

  /** The product of the Agency's three filters: the effect of period, high cut and low cut. */
  private static double gain(double frequency) {
    if (frequency == 0) {
      return 0;
    }
    double highCut =
        IntStream.range(0, HIGH_CUT.length)
            .mapToDouble(i -> HIGH_CUT[i] * Math.pow(frequency / 10, 2 * i))
            .sum();
    double lowCut = 1 - Math.exp(-Math.pow(frequency / 0.5, 3));
    return Math.sqrt(lowCut / (frequency * highCut));
  }
}
