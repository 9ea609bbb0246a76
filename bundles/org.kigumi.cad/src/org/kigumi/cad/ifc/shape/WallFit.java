package org.kigumi.cad.ifc.shape;

import java.util.List;
import java.util.stream.DoubleStream;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * The upright rectangle that a wall, door or window fills.
 *
 * @param plan its centre line, at no height
 * @param heights those that it has at both ends
 */
public record WallFit(Segment plan, Interval heights, double peak, double thickness) {
  /** In m: smaller gaps in a wall are joints between boards, and notches for beams. */
  private static final double LEAST_GAP = 0.3;

  /** In m: a wall's end is what lies this near to its tip, beyond its thickness. */
  private static final double END = 0.05;

  public static WallFit of(SolidBody body) {
    return along(body, PlaneRegion.lengthwise(body.points()));
  }

  /** With its length in a given direction, as an opening that is deeper than it is wide needs. */
  public static WallFit along(SolidBody body, Vec3 direction) {
    List<Vec3> points = body.points();
    AffineMap frame = AffineMap.of(Segment.flat(points.getFirst()), Vec3.Z, direction);
    List<Vec3> local = points.stream().map(frame::local).toList();
    Interval length = Interval.of(local, Vec3::x);
    Interval across = Interval.of(local, Vec3::y);
    Interval all = Interval.of(local, Vec3::z);
    double eaves =
        DoubleStream.of(length.low(), length.high())
            .map(
                end ->
                    local.stream()
                        .filter(point -> Math.abs(point.x() - end) <= across.length() + END)
                        .mapToDouble(Vec3::z)
                        .max()
                        .orElseThrow())
            .min()
            .orElseThrow();
    return new WallFit(
        frame.segment(
            new Segment(
                new Vec3(length.low(), across.middle(), 0),
                new Vec3(length.high(), across.middle(), 0))),
        new Interval(all.low(), eaves),
        all.high(),
        across.length());
  }

  public Segment diagonal() {
    return new Segment(
        plan.start().plus(Vec3.Z.times(heights.low())), plan.end().plus(Vec3.Z.times(peak)));
  }

  /** The diagonals of the openings that are cut out of the body itself. */
  public List<Segment> gapsIn(SolidBody body) {
    if (body.points().size() <= 8
        && body.faces().stream().allMatch(face -> face.holes().isEmpty())) {
      return List.of();
    }
    Vec3 along = plan.extent().unit();
    AffineMap elevation = new AffineMap(plan.start(), along, Vec3.Z, along.cross(Vec3.Z));
    return PlaneRegion.box(new Interval(0, plan.length()), heights)
        .minus(
            PlaneRegion.union(
                body.faces().stream()
                    .filter(face -> Math.abs(face.areaVector().dot(elevation.z())) > 1e-8)
                    .map(face -> face.shadow(elevation))
                    .toList()))
        .grown(-LEAST_GAP / 2)
        .grown(LEAST_GAP / 2)
        .parts()
        .stream()
        .map(
            gap ->
                elevation.segment(
                    new Segment(
                        new Vec3(gap.xRange().low(), gap.yRange().low(), 0),
                        new Vec3(gap.xRange().high(), gap.yRange().high(), 0))))
        .toList();
  }
}
