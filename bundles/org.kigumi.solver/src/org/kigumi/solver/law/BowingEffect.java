package org.kigumi.solver.law;

/**
 * How the axial force of a beam and its bending in one plane act on each other (P-δ).
 *
 * <p>With the ends bent by a and b, p = a − b is single curvature and r = a + b double. Under a
 * compression of ρ times Euler's load of the pinned beam, the bending energy is EI/4L·(S·p² +
 * T·r²), where S and T are the stability functions. A cubic deflection gives S = 2 − π²ρ/6 and T =
 * 6 − π²ρ/10. Above {@link #CUBIC_UP_TO} further terms, fitted to the exact functions, make S zero
 * at Euler's load and give it its pole at the load of the clamped beam, ρ = 4. The moments and the
 * shortening of the chord both derive from this energy, so none is gained or lost.
 */
final class BowingEffect {
  static final double CUBIC_UP_TO = 0.2;

  // With x = ρ − 0.2, S falls by x²·(SINGLE + POLE/(4 − ρ)) more, and T by DOUBLE·x².
  private static final double SINGLE = 0.264;
  private static final double POLE = 0.873;
  private static final double DOUBLE = 0.115;

  private final HingedBending plane;
  private final double stiffness;

  // Both are zero for a beam that does not bow.
  private double length;
  private double perEulerLoad;

  // p and r, as of this step.
  private double single;
  private double reverse;

  BowingEffect(HingedBending plane, HingedBending.Plane spec) {
    this.plane = plane;
    stiffness = spec.stiffness();
    length = spec.bows() ? spec.length() : 0;
    perEulerLoad = length / (Math.PI * Math.PI * stiffness);
  }

  boolean bows() {
    return length > 0;
  }

  void straighten() {
    length = 0;
    single = 0;
    reverse = 0;
    perEulerLoad = 0;
    plane.startSecondOrder = 0;
    plane.endSecondOrder = 0;
  }

  /** Of the pinned beam; infinite for one that does not bow. */
  double eulerLoad() {
    return 1 / perEulerLoad;
  }

  /** The length by which the bowed beam exceeds its chord. */
  double bendTo(double atStart, double atEnd) {
    if (!bows()) {
      return 0;
    }
    double a = atStart - plane.startLasting;
    double b = atEnd - plane.endLasting;
    single = a - b;
    reverse = a + b;
    return length * (single * single * (1.0 / 24) + reverse * reverse * (1.0 / 40));
  }

  /** The moments that a cubic deflection gives a tension. */
  void exert(double tension) {
    if (!bows()) {
      return;
    }
    double lever = tension * length;
    double ofSingle = single * (1.0 / 12);
    double ofReverse = reverse * (1.0 / 20);
    plane.startSecondOrder = lever * (ofReverse + ofSingle);
    plane.endSecondOrder = lever * (ofReverse - ofSingle);
  }

  /** The moments under a compression, with the further terms. */
  void exertCompression(double compression) {
    double ratio = compression * perEulerLoad;
    double x = Math.max(0, ratio - CUBIC_UP_TO);
    double lever = compression * length;
    double further = stiffness / 2 * x * x;
    double ofSingle = single * (lever / 12 + further * (SINGLE + POLE / (4 - ratio)));
    double ofReverse = reverse * (lever / 20 + further * DOUBLE);
    plane.startSecondOrder = -ofReverse - ofSingle;
    plane.endSecondOrder = -ofReverse + ofSingle;
  }

  /** What the further terms add to {@link #bendTo} under a compression. */
  double furtherLength(double compression) {
    double ratio = compression * perEulerLoad;
    double x = Math.max(0, ratio - CUBIC_UP_TO);
    double near = x / (4 - ratio);
    return weighted(2 * SINGLE * x + POLE * near * (2 + near), 2 * DOUBLE * x);
  }

  /** Its derivative with respect to the compression. */
  double furtherCompliance(double compression) {
    double ratio = compression * perEulerLoad;
    if (ratio <= CUBIC_UP_TO) {
      return 0;
    }
    double near = (4 - CUBIC_UP_TO) / (4 - ratio);
    return perEulerLoad * weighted(2 * SINGLE + 2 * POLE * near * near / (4 - ratio), 2 * DOUBLE);
  }

  /**
   * The share of its strength that the middle of the beam has reached. Its moment is EI/L·p·u/sin
   * u, with u = π√ρ/2. Zero where the cubic deflection holds, since the hinges then see as much.
   */
  double usedInTheMiddle(double compression, double strengthShare) {
    double ratio = compression * perEulerLoad;
    // Within 1.5 % of u/sin u, up to ρ = 4.
    double growth = (1 + ratio * (0.1614 + 0.0219 * ratio)) / (1 - ratio / 4);
    return ratio > CUBIC_UP_TO
        ? Math.abs(stiffness * single) * growth / (plane.hinges.start.strength * strengthShare)
        : 0;
  }

  private double weighted(double ofSingle, double ofReverse) {
    return stiffness
        * perEulerLoad
        / 4
        * (ofSingle * single * single + ofReverse * reverse * reverse);
  }
}
