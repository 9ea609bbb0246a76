package org.kigumi.checks.house;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.solver.Vec3;

/** A plane figure of any number of polygons, which may overlap. It lies in X and Y. */
public final class PlanOutline {
  private static final int PROBES = 24;

  /** From a column to where the floor round it is looked for, in m. */
  private static final double REACH = 0.25;

  static final PlanOutline NONE = new PlanOutline(new Area());

  private final Area shape;

  private PlanOutline(Area shape) {
    this.shape = shape;
  }

  public static PlanOutline of(List<List<Vec3>> polygons) {
    Area all = new Area();
    for (List<Vec3> corners : polygons) {
      Path2D path = new Path2D.Double();
      path.moveTo(corners.getLast().x(), corners.getLast().y());
      corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
      all.add(new Area(path));
    }
    return new PlanOutline(all);
  }

  /** The least convex figure round some points. */
  public static PlanOutline around(List<Vec3> points) {
    List<Vec3> corners =
        points.isEmpty()
            ? List.of()
            : new MonotoneChain()
                    .findHullVertices(
                        points.stream().map(point -> new Vector2D(point.x(), point.y())).toList())
                    .stream()
                    .map(corner -> new Vec3(corner.getX(), corner.getY(), 0))
                    .toList();
    return of(corners.isEmpty() ? List.of() : List.of(corners));
  }

  public double area() {
    double twice = 0;
    double[] point = new double[6];
    Vec3 first = Vec3.ZERO;
    Vec3 last = Vec3.ZERO;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      Vec3 next = kind == PathIterator.SEG_CLOSE ? first : new Vec3(point[0], point[1], 0);
      if (kind == PathIterator.SEG_MOVETO) {
        first = next;
      } else {
        twice += last.cross(next).z(); // holes run the other way round
      }
      last = next;
    }
    return Math.abs(twice) / 2;
  }

  public double least(PlanDirection way) {
    return way == PlanDirection.X ? shape.getBounds2D().getMinX() : shape.getBounds2D().getMinY();
  }

  public double most(PlanDirection way) {
    return way == PlanDirection.X ? shape.getBounds2D().getMaxX() : shape.getBounds2D().getMaxY();
  }

  /** The part between two coordinates. */
  public PlanOutline between(PlanDirection way, double from, double to) {
    double far = 2 * ModelCheck.FARTHEST;
    Rectangle2D band =
        way == PlanDirection.X
            ? new Rectangle2D.Double(from, -far, to - from, 2 * far)
            : new Rectangle2D.Double(-far, from, 2 * far, to - from);
    return within(new PlanOutline(new Area(band)));
  }

  PlanOutline with(PlanOutline other) {
    Area both = new Area(shape);
    both.add(other.shape);
    return new PlanOutline(both);
  }

  public PlanOutline within(PlanOutline other) {
    Area common = new Area(shape);
    common.intersect(other.shape);
    return new PlanOutline(common);
  }

  /** Whether a point is in it, or at its edge. */
  public boolean reaches(Vec3 point) {
    return shareAround(point) > 0;
  }

  /** Whether a point is at a corner that juts out (出隅), or wholly outside. */
  public boolean isCorner(Vec3 point) {
    return shareAround(point) < 0.45;
  }

  private double shareAround(Vec3 point) {
    return (double)
            IntStream.range(0, PROBES)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.5) / PROBES)
                .filter(
                    angle ->
                        shape.contains(
                            point.x() + REACH * Math.cos(angle),
                            point.y() + REACH * Math.sin(angle)))
                .count()
        / PROBES;
  }
}
