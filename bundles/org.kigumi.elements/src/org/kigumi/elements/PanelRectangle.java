package org.kigumi.elements;

import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.model.Curve;
import org.kigumi.model.Span;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;

/**
 * The rectangle that a wall, floor or brace fills. A curve describes one of 910 × 2730 mm: forces
 * grow with the width, and deformations with the height.
 */
record PanelRectangle(double width, double height, double strengthFactor) {
  /** A side shorter than this, in m, is a slip of the pen. */
  static final double SHORTEST_SIDE = 0.01;

  static PanelRectangle upright(Span span) {
    Vec3 extent = Geometry.extent(span);
    return new PanelRectangle(
        Math.hypot(extent.x(), extent.y()), Math.abs(extent.z()), span.getStrengthFactor());
  }

  boolean hasArea() {
    return Math.min(width, height) >= SHORTEST_SIDE;
  }

  /** The bay's shear against its racking. */
  Skeleton skeleton(Curve curve) {
    return Skeletons.of(curve)
        .scaled(
            height / Skeletons.PANEL_HEIGHT,
            BasisRules.forceFactor(curve) * strengthFactor * width / Skeletons.PANEL_WIDTH);
  }

  /**
   * A brace is one spring along its line, so in a wider bay than the curve's its shear grows with
   * the cosine of its slope, and its racking shrinks likewise.
   */
  Skeleton braceSkeleton(Curve curve) {
    double cosines =
        Math.hypot(Skeletons.PANEL_WIDTH, height)
            / Math.hypot(width, height)
            * width
            / Skeletons.PANEL_WIDTH;
    return new PanelRectangle(Skeletons.PANEL_WIDTH, height, strengthFactor)
        .skeleton(curve)
        .scaled(1 / cosines, cosines);
  }

  double shearAt(Curve curve, double angle) {
    return skeleton(curve).force(angle * height);
  }

  /**
   * @param share of the bay's shear that this diagonal carries
   */
  Diagonals.Spec diagonal(int start, int end, Curve curve, double share) {
    return new Diagonals.Spec(
        start,
        end,
        width,
        skeleton(curve).scaled(1, share),
        curve.getSlipShare(),
        Diagonals.Action.BOTH);
  }

  Diagonals.Spec brace(int start, int end, Curve curve, Diagonals.Action action) {
    return new Diagonals.Spec(
        start, end, width, braceSkeleton(curve), curve.getSlipShare(), action);
  }

  /**
   * Two diagonals that carry half each, in tension and compression (Nakagawa 2019, section 2.3.3).
   *
   * @param corners the nodes, in order around the bay
   */
  void addCross(String kind, Vec3 centre, Curve curve, int[] corners, Assembly assembly) {
    for (int i = 0; i < 2; i++) {
      assembly.add(
          kind, centre, Diagonals.FACTORY, diagonal(corners[i], corners[i + 2], curve, 0.5));
    }
  }
}
