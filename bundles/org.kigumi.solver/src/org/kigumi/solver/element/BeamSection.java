package org.kigumi.solver.element;

/**
 * A solid rectangular timber.
 *
 * @param modulus Young's modulus E; the shear modulus is E/15
 * @param bendingStrength the stress at which a hinge forms, notches allowed for; may be infinite
 * @param breakingRotation the hinge rotation at which no strength is left
 */
public record BeamSection(
    double width, double depth, double modulus, double bendingStrength, double breakingRotation) {
  private static final double MODULUS_RATIO = 15;

  double axialRigidity() {
    return modulus * width * depth;
  }

  /** GJ, with the usual approximation to Saint-Venant's constant for a rectangle. */
  double torsionalRigidity() {
    double thin = Math.min(width, depth);
    double ratio = thin / Math.max(width, depth);
    double shape = 1.0 / 3 - 0.21 * ratio * (1 - ratio * ratio * ratio * ratio / 12);
    return modulus / MODULUS_RATIO * shape * width * depth * thin * thin;
  }

  /** EI for deflection along the given side, which is the width or the depth. */
  double bendingRigidity(double side) {
    return modulus * width * depth * side * side / 12;
  }

  double hingeMoment(double side) {
    return bendingStrength * width * depth * side / 6;
  }
}
