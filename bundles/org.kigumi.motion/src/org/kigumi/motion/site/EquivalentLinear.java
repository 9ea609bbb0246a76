package org.kigumi.motion.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.kigumi.motion.FourierTransform;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;

/**
 * One component through a soil column, whose layers are given the modulus and damping that suit
 * their own strains (Nakagawa 2019, section 5.1.3).
 */
public final class EquivalentLinear {
  /** Of the peak strain, at which the curves are read. */
  private static final double EFFECTIVE = 0.65;

  private static final double TOLERANCE = 0.005;
  private static final int MOST_ROUNDS = 60;

  /** In Hz. Faster waves add next to nothing to the strain. */
  private static final double FASTEST_STRAINING = 25;

  /**
   * Zeros after the record, in periods of the column and at least in s, in which it comes to rest.
   */
  private static final double RINGING = 40;

  private final SoilColumn column;
  private final MotionComponent outcrop;
  private final FourierTransform waves;
  private List<LinearMedium> soils;
  private double[] peakStrains;
  private int rounds;
  private double change;

  /**
   * @param linear keeps the soil as it is at small strain
   */
  public EquivalentLinear(SoilColumn column, MotionComponent outcrop, boolean linear) {
    this.column = column;
    this.outcrop = outcrop;
    int padding = (int) (RINGING * Math.max(1, column.period()) / outcrop.step());
    waves =
        new FourierTransform(
            outcrop.samples(),
            outcrop.step(),
            outcrop.size() + Math.min(padding, MotionComponent.MOST_SAMPLES));
    soils = column.layers().stream().map(layer -> layer.at(0)).toList();
    peakStrains = strains();
    while (!linear && rounds < MOST_ROUNDS && (rounds == 0 || !settled())) {
      soften();
    }
  }

  public MotionComponent surface() {
    ShearWaves model = new ShearWaves(column, soils);
    double[] samples = waves.through(bin -> model.at(waves.frequency(bin)).surface());
    // The soil rings on for a few of its periods after the rock has stopped.
    int count = outcrop.size() + (int) (RINGING / 4 * column.period() / outcrop.step());
    return outcrop.holding(outcrop.step(), Arrays.copyOf(samples, Math.min(count, samples.length)));
  }

  /** The surface's amplitude over the outcrop's, at each frequency in Hz. */
  public double[] amplification(double[] frequencies) {
    ShearWaves model = new ShearWaves(column, soils);
    return Arrays.stream(frequencies).map(each -> model.at(each).surface().norm()).toArray();
  }

  /** As each layer ended. */
  public List<LinearMedium> soils() {
    return soils;
  }

  /** At the middle of each layer. */
  public double[] peakStrains() {
    return peakStrains.clone();
  }

  /** Whether any layer was strained past the end of its curve. */
  public boolean leftItsCurves() {
    return rounds > 0
        && IntStream.range(0, peakStrains.length)
            .anyMatch(
                i -> EFFECTIVE * peakStrains[i] > column.layers().get(i).curve().largestStrain());
  }

  public int rounds() {
    return rounds;
  }

  public boolean settled() {
    return change <= TOLERANCE;
  }

  private void soften() {
    List<LinearMedium> before = soils;
    soils =
        IntStream.range(0, before.size())
            .mapToObj(i -> column.layers().get(i).at(EFFECTIVE * peakStrains[i]))
            .toList();
    change =
        IntStream.range(0, before.size())
            .mapToDouble(i -> difference(before.get(i), soils.get(i)))
            .max()
            .orElseThrow();
    peakStrains = strains();
    rounds++;
  }

  /** The larger relative change, of modulus or damping. */
  private static double difference(LinearMedium before, LinearMedium after) {
    return Math.max(
        Math.abs(Math.pow(before.velocity() / after.velocity(), 2) - 1),
        Math.abs(before.damping() - after.damping()) / Math.max(0.01, after.damping()));
  }

  private double[] strains() {
    ShearWaves model = new ShearWaves(column, soils);
    int bins = (int) Math.min(waves.bins(), FASTEST_STRAINING / waves.frequency(1));
    double[][][] parts = new double[soils.size()][2][bins];
    IntStream.range(0, bins)
        .parallel()
        .forEach(
            bin -> {
              Complex[] strains = model.at(waves.frequency(bin)).strains();
              for (int layer = 0; layer < strains.length; layer++) {
                parts[layer][0][bin] = strains[layer].getReal();
                parts[layer][1][bin] = strains[layer].getImaginary();
              }
            });
    return Arrays.stream(parts)
        .parallel()
        .mapToDouble(
            layer ->
                SampleMath.peak(
                    waves.through(
                        bin ->
                            bin < bins ? new Complex(layer[0][bin], layer[1][bin]) : Complex.ZERO)))
        .toArray();
  }
}
