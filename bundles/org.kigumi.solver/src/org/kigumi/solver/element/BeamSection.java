package org.kigumi.solver.element;

/**
 * A solid rectangular timber. Its strengths are stresses on the whole section, with notches allowed
 * for, and may be infinite.
 *
 * @param modulus Young's modulus E; the shear modulus is E/15
 * @param bendingStrength the stress at which a hinge forms
 * @param breakingRotation the hinge rotation at which no strength is left
 */
public record BeamSection(
    double width,
    double depth,
    double modulus,
    double bendingStrength,
    double breakingRotation,
    double compressiveStrength,
    double tensileStrength,
    double shearStrength) {
  private static final double MODULUS_RATIO = 15;

  /** One that only hinges and buckles. */
  public BeamSection(
      double width, double depth, double modulus, double bendingStrength, double breakingRotation) {
    this(
        width,
        depth,
        modulus,
        bendingStrength,
        breakingRotation,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  double area() {
    return width * depth;
  }

  double axialRigidity() {
    return modulus * width * depth;
  }

  /** GJ, with the usual approximation to Saint-Venant's constant for a rectangle. */
  public double torsionalRigidity() {
    double thin = Math.min(width, depth);
    double ratio = thin / Math.max(width, depth);
    double shape = 1.0 / 3 - 0.21 * ratio * (1 - ratio * ratio * ratio * ratio / 12);
    return modulus / MODULUS_RATIO * shape * width * depth * thin * thin;
  }

  /** The torque at which the middle of the long side reaches the shear strength. */
  public double torsionalCapacity() {
    double thin = Math.min(width, depth);
    return shearStrength * area() * thin / (3 + 1.8 * thin / Math.max(width, depth));
  }

  /** The shear at which the neutral axis reaches its strength: τ = 1.5·Q/A. */
  public double shearCapacity() {
    return shearStrength * area() / 1.5;
  }

  /** EI for deflection along the given side, which is the width or the depth. */
  double bendingRigidity(double side) {
    return modulus * width * depth * side * side / 12;
  }

  double hingeMoment(double side) {
    return bendingStrength * width * depth * side / 6;
  }

  /** The slip, along or across, at which it has parted: as far as a breaking hinge opens. */
  double breakingSlip() {
    return breakingRotation * Math.min(width, depth);
  }
}
