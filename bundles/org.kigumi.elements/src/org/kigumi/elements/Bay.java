package org.kigumi.elements;

import java.util.stream.DoubleStream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Curve;
import org.kigumi.model.Span;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;

/**
 * The rectangle that a wall, floor or brace fills. A curve describes one of 910 × 2730 mm: forces
 * grow with the width, and deformations with the height.
 */
record Bay(double width, double height) {
  private static final double CURVE_WIDTH = 0.91;
  private static final double CURVE_HEIGHT = 2.73;

  /** A side shorter than this, in m, is a slip of the pen. */
  private static final double SHORTEST_SIDE = 0.01;

  static Bay upright(Span span) {
    Vec3 extent = Geometry.extent(span);
    return new Bay(Math.hypot(extent.x(), extent.y()), Math.abs(extent.z()));
  }

  boolean hasArea() {
    return Math.min(width, height) >= SHORTEST_SIDE;
  }

  /**
   * @param share of the bay's shear that this diagonal carries
   */
  Diagonals.Spec diagonal(int start, int end, Curve curve, double share, Diagonals.Action action) {
    Skeleton skeleton =
        Skeleton.of(
            curve.getPoints().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getDeformation(), point.getForce()))
                .toArray());
    return new Diagonals.Spec(
        start,
        end,
        width,
        skeleton.scaled(height / CURVE_HEIGHT, share * width / CURVE_WIDTH),
        curve.getSlipShare(),
        action);
  }

  /**
   * Two diagonals that carry half each, in tension and compression (Nakagawa 2019, section 2.3.3).
   *
   * @param corners the nodes, in order around the bay
   */
  void addCross(String kind, Span panel, Curve curve, int[] corners, Assembly assembly) {
    for (int i = 0; i < 2; i++) {
      assembly.add(
          kind,
          Geometry.middle(panel),
          Diagonals.FACTORY,
          diagonal(corners[i], corners[i + 2], curve, 0.5, Diagonals.Action.BOTH));
    }
  }
}
