package org.kigumi.checks.house;

import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.solver.Vec3;

/** A plane figure of any number of polygons, which may overlap. It lies in X and Y. */
public final class PlanOutline {
  private static final int PROBES = 24;

  /** From a column to where the floor round it is looked for, in m. */
  private static final double REACH = 0.25;

  static final PlanOutline NONE = new PlanOutline(PlaneRegion.EMPTY);

  private final PlaneRegion shape;

  private PlanOutline(PlaneRegion shape) {
    this.shape = shape;
  }

  public static PlanOutline of(List<List<Vec3>> polygons) {
    return new PlanOutline(PlaneRegion.union(polygons.stream().map(PlaneRegion::of).toList()));
  }

  /** The least convex figure round some points. */
  public static PlanOutline around(List<Vec3> points) {
    return new PlanOutline(PlaneRegion.hullOf(points));
  }

  public double area() {
    return shape.size();
  }

  public double least(PlanDirection way) {
    return range(way).low();
  }

  public double most(PlanDirection way) {
    return range(way).high();
  }

  /** The part between two coordinates. */
  public PlanOutline between(PlanDirection way, double from, double to) {
    Interval band = new Interval(from, Math.max(from, to));
    Interval across = range(way.across()).grown(1);
    return within(
        new PlanOutline(
            way == PlanDirection.X
                ? PlaneRegion.box(band, across)
                : PlaneRegion.box(across, band)));
  }

  PlanOutline with(PlanOutline other) {
    return new PlanOutline(PlaneRegion.union(List.of(shape, other.shape)));
  }

  public PlanOutline within(PlanOutline other) {
    return new PlanOutline(shape.within(other.shape));
  }

  private Interval range(PlanDirection way) {
    return area() == 0
        ? new Interval(0, 0)
        : way == PlanDirection.X ? shape.xRange() : shape.yRange();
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
                        shape.holds(
                            point.plus(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(REACH))))
                .count()
        / PROBES;
  }
}
