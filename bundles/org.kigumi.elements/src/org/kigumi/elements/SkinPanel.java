package org.kigumi.elements;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.model.Wall;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.law.Skeleton;

/**
 * One stiff panel of a skin, held at its corners (Nakagawa 2019, section 4.2.3).
 *
 * @param fastener the spring at each corner with which this panel alone returns its wall's curve
 * @param barStiffness of the bars that make the panel stiff
 */
record SkinPanel(Wall wall, WallFace face, Skeleton fastener, double barStiffness) {
  /**
   * The bars are this many times as stiff as a fastener. Stiffer ones would shorten the time step.
   */
  private static final double BAR_RATIO = 15;

  private static final int ROUNDS = 30;

  /** Keeps the corners of an odd curve in order. */
  private static final double LEAST_GROWTH = 1.001;

  static SkinPanel of(Wall wall) {
    WallFace face = WallFace.of(wall);
    PanelRectangle bay = face.bay();
    Skeleton curve = bay.skeleton(wall.getCurve());
    double slenderness = bay.height() / bay.width();
    double bars = BAR_RATIO * curve.steepestSlope() * (1 + slenderness * slenderness);
    double panelStiffness = 2 * bars / (1 + slenderness * slenderness);
    return new SkinPanel(wall, face, fastener(curve, slenderness, panelStiffness), bars);
  }

  /**
   * Under a shear P each corner takes P/2 across and r·P/2 upward, with r the height over the
   * width, and the racking is Δ = 2·s(P/2) + 2r·s(r·P/2) + P/panel, where s is the fastener's slip.
   * At each corner of the curve this gives s at the greater force from s at the lesser, which the
   * part already made holds. Past the peak only one side of the panel goes on slipping; the other,
   * and the less loaded direction, unload along the first slope.
   */
  private static Skeleton fastener(Skeleton curve, double slenderness, double panelStiffness) {
    double major = Math.max(1, slenderness);
    double minor = Math.min(1, slenderness);
    double[] rackings = curve.corners();
    double[] slips = new double[rackings.length + 1];
    double[] forces = new double[rackings.length + 1];
    int peak = 0;
    for (int i = 1; i < slips.length; i++) {
      double shear = curve.force(rackings[i - 1]);
      double slipped = rackings[i - 1] - shear / panelStiffness;
      forces[i] = major * shear / 2;
      if (rackings[i - 1] <= curve.peakDeformation()) {
        peak = i;
        for (int round = 0; round < ROUNDS; round++) {
          double balanced =
              (slipped - 2 * minor * slipAt(minor * shear / 2, slips, forces, i)) / (2 * major);
          slips[i] = Math.max(slips[i - 1] * LEAST_GROWTH, (slips[i] + balanced) / 2);
        }
      } else {
        double recoil = (curve.peakForce() - shear) / 2 * slips[1] / forces[1];
        double minorSlip =
            slipAt(minor * curve.peakForce() / 2, slips, forces, peak) - minor * recoil;
        slips[i] =
            Math.max(
                slips[i - 1] * LEAST_GROWTH,
                (slipped - 2 * minor * minorSlip) / major - (slips[peak] - major * recoil));
      }
    }
    return Skeleton.of(
        IntStream.range(1, slips.length)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(slips[i], forces[i]))
            .toArray());
  }

  /**
   * The fastener's level spring in a sheet of several panels. A lone panel turns, so its racking is
   * many times the slip. A sheet slides on one row of fasteners, so its racking is the slip, and
   * they must hold as far as the curve does.
   */
  Skeleton sliding() {
    Skeleton curve = Skeletons.of(wall.getCurve());
    double holds = Math.max(fastener.peakDeformation() * LEAST_GROWTH, curve.peakDeformation());
    return Skeleton.of(
        DoubleStream.concat(
                Arrays.stream(fastener.corners())
                    .filter(slip -> slip <= fastener.peakDeformation())
                    .flatMap(slip -> DoubleStream.of(slip, fastener.force(slip))),
                DoubleStream.of(
                    holds,
                    fastener.peakForce(),
                    Math.max(holds * LEAST_GROWTH, Math.max(fastener.end(), curve.end())),
                    0))
            .toArray());
  }

  /** Where the polyline up to a corner first reaches a force. */
  private static double slipAt(double force, double[] slips, double[] forces, int last) {
    int corner = 1;
    while (corner < last && forces[corner] < force) {
      corner++;
    }
    return slips[corner - 1]
        + (slips[corner] - slips[corner - 1])
            * (force - forces[corner - 1])
            / (forces[corner] - forces[corner - 1]);
  }

  /** The peak of its curve, decay included, in N. */
  double strength() {
    return Skeletons.of(wall.getCurve()).peakForce()
        * BasisRules.forceFactor(wall.getCurve())
        * wall.getStrengthFactor();
  }
}
