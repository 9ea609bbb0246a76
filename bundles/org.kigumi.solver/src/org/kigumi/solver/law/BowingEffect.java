package org.kigumi.solver.law;

/**
 * How the axial force of many beams and their bending in one plane act on each other (P-δ).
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

  final HingedBending plane;

  /** Zero for a beam that does not bow. */
  final double[] length;

  // p and r, as of this step.
  final double[] single;
  final double[] reverse;

  private final double[] stiffness;
  private final double[] perEulerLoad;

  BowingEffect(HingedBending plane) {
    this.plane = plane;
    int count = plane.near.length;
    length = new double[count];
    single = new double[count];
    reverse = new double[count];
    stiffness = new double[count];
    perEulerLoad = new double[count];
  }

  void define(int beam, double rigidityOverLength, double beamLength) {
    length[beam] = beamLength;
    stiffness[beam] = rigidityOverLength;
    perEulerLoad[beam] = beamLength / (Math.PI * Math.PI * rigidityOverLength);
  }

  void straighten(int beam) {
    length[beam] = 0;
    perEulerLoad[beam] = 0;
    plane.start.secondOrder()[beam] = 0;
    plane.end.secondOrder()[beam] = 0;
  }

  /** Of the pinned beam; infinite for one that does not bow. */
  double eulerLoad(int beam) {
    return 1 / perEulerLoad[beam];
  }

  /** Adds to each stretch the length by which the bowed beam exceeds its chord. */
  void lengthen(int from, int to, double[] atStart, double[] atEnd, double[] stretch) {
    double[] startLasting = plane.start.lasting();
    double[] endLasting = plane.end.lasting();
    for (int i = from; i < to; i++) {
      double a = atStart[i] - startLasting[i];
      double b = atEnd[i] - endLasting[i];
      single[i] = a - b;
      reverse[i] = a + b;
    }
    for (int i = from; i < to; i++) {
      stretch[i] +=
          length[i] * (single[i] * single[i] * (1.0 / 24) + reverse[i] * reverse[i] * (1.0 / 40));
    }
  }

  /** The moments that a cubic deflection gives each tension. */
  void exert(int from, int to, double[] tension) {
    double[] atStart = plane.start.secondOrder();
    double[] atEnd = plane.end.secondOrder();
    for (int i = from; i < to; i++) {
      double lever = tension[i] * length[i];
      double ofSingle = single[i] * (1.0 / 12);
      double ofReverse = reverse[i] * (1.0 / 20);
      atStart[i] = lever * (ofReverse + ofSingle);
      atEnd[i] = lever * (ofReverse - ofSingle);
    }
  }

  /** The moments under a compression, with the further terms. */
  void exertCompression(int beam, double compression) {
    double ratio = compression * perEulerLoad[beam];
    double x = Math.max(0, ratio - CUBIC_UP_TO);
    double lever = compression * length[beam];
    double further = stiffness[beam] / 2 * x * x;
    double ofSingle = single[beam] * (lever / 12 + further * (SINGLE + POLE / (4 - ratio)));
    double ofReverse = reverse[beam] * (lever / 20 + further * DOUBLE);
    plane.start.secondOrder()[beam] = -ofReverse - ofSingle;
    plane.end.secondOrder()[beam] = -ofReverse + ofSingle;
  }

  /** What the further terms add to {@link #lengthen} under a compression. */
  double furtherLength(int beam, double compression) {
    double ratio = compression * perEulerLoad[beam];
    double x = Math.max(0, ratio - CUBIC_UP_TO);
    double near = x / (4 - ratio);
    return weighted(beam, 2 * SINGLE * x + POLE * near * (2 + near), 2 * DOUBLE * x);
  }

  /** Its derivative with respect to the compression. */
  double furtherCompliance(int beam, double compression) {
    double ratio = compression * perEulerLoad[beam];
    if (ratio <= CUBIC_UP_TO) {
      return 0;
    }
    double near = (4 - CUBIC_UP_TO) / (4 - ratio);
    return perEulerLoad[beam]
        * weighted(beam, 2 * SINGLE + 2 * POLE * near * near / (4 - ratio), 2 * DOUBLE);
  }

  /**
   * The share of its strength that the middle of the beam has reached. Its moment is EI/L·p·u/sin
   * u, with u = π√ρ/2. Zero where the cubic deflection holds, since the hinges then see as much.
   */
  double usedInTheMiddle(int beam, double compression) {
    double ratio = compression * perEulerLoad[beam];
    // Within 1.5 % of u/sin u, up to ρ = 4.
    double growth = (1 + ratio * (0.1614 + 0.0219 * ratio)) / (1 - ratio / 4);
    return ratio > CUBIC_UP_TO
        ? Math.abs(stiffness[beam] * single[beam])
            * growth
            / (plane.start.hinges().strength[beam] * plane.strengthShare[beam])
        : 0;
  }

  private double weighted(int beam, double ofSingle, double ofReverse) {
    return stiffness[beam]
        * perEulerLoad[beam]
        / 4
        * (ofSingle * single[beam] * single[beam] + ofReverse * reverse[beam] * reverse[beam]);
  }
}
