package org.kigumi.joints.design;

import java.util.Optional;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/**
 * Two bolts side by side along the grain, pulled across it (HOWTEC 1997, chapter 3, table 1): 16 mm
 * bolts in spruce glulam.
 *
 * @param edge from the bolts to the edge that they pull toward
 */
public record SplittingStrength(double diameter, double spacing, double edge) {
  public static final double TESTED_DIAMETER = 0.016;

  /** In diameters. */
  public static final double LEAST_DISTANCE = 4;

  public static final double WIDEST_SPACING = 10;

  private static final double SLIGHTLY = 1e-6;

  /** For one bolt, in N for each metre of the timber's thickness. */
  public record Loads(double measured, double firstCrack, double fracture) {
    public double least() {
      return Math.min(measured, Math.min(firstCrack, fracture));
    }
  }

  private static final double[] SPACINGS = {4, 7, 10};
  private static final double[] MEASURED = {265e3, 326e3, 308e3};
  private static final double[] FIRST_CRACK = {296e3, 318e3, 331e3};
  private static final double[] FRACTURE = {318e3, 337e3, 351e3};

  public boolean isCrowded() {
    return spacing / diameter < LEAST_DISTANCE - SLIGHTLY;
  }

  public boolean isNearEdge() {
    return edge / diameter < LEAST_DISTANCE - SLIGHTLY;
  }

  /** Whether the first crack would be the end, with no gain in load. */
  public boolean isBrittle() {
    return spacing / diameter <= WIDEST_SPACING + SLIGHTLY;
  }

  /** Straight between the tested spacings. Empty outside them, and for other bolts. */
  public Optional<Loads> loads() {
    return isCrowded()
            || isNearEdge()
            || !isBrittle()
            || Math.abs(diameter - TESTED_DIAMETER) > SLIGHTLY
        ? Optional.empty()
        : Optional.of(new Loads(between(MEASURED), between(FIRST_CRACK), between(FRACTURE)));
  }

  private double between(double[] loads) {
    return new LinearInterpolator()
        .interpolate(SPACINGS, loads)
        .value(Math.clamp(spacing / diameter, LEAST_DISTANCE, WIDEST_SPACING));
  }
}
