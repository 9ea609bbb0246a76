package org.kigumi.motion.site;

/**
 * A slice of soil, in SI units.
 *
 * @param velocity of shear waves at small strain
 */
public record SoilLayer(
    double top, double thickness, double velocity, double density, SoilCurve curve) {
  LinearMedium at(double strain) {
    return new LinearMedium(
        velocity * Math.sqrt(curve.modulusRatio(strain)), density, curve.damping(strain));
  }
}
