package org.kigumi.cad.ifc.shape;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Numbers;
import org.kigumi.solver.Vec3;

/**
 * The axis and section of a timber, recovered from its faces.
 *
 * @param rounded whether the section is no rectangle, and stands here as one of its area
 */
public record BarFit(Segment axis, Vec3 across, double width, double depth, boolean rounded) {
  /**
   * A section that fills less than this share of the rectangle around it is not chamfered but
   * round, or worse.
   */
  private static final double LEAST_FILL = 0.9;

  /** Even a triangle fills more. */
  private static final double THIN_FILL = 0.45;

  private static final int SCAN_LINES = 40;

  /** In m: solids further apart than this across their length are separate timbers. */
  private static final double WIDEST_BUNDLE = 0.5;

  private record Section(Interval x, Interval y, double area) {
    double box() {
      return x.length() * y.length();
    }
  }

  /** Several solids are one timber if they lie together along one line, with no gap. */
  public static List<BarFit> of(List<SolidBody> bodies) {
    SolidBody whole = SolidBody.joined(bodies);
    AffineMap frame = frameOf(whole);
    if (bodies.size() > 1) {
      List<Vec3> local = whole.points().stream().map(frame::local).toList();
      List<Interval> covered =
          bodies.stream()
              .map(body -> Interval.of(body.points(), point -> frame.local(point).z()))
              .toList();
      if (Math.max(Interval.of(local, Vec3::x).length(), Interval.of(local, Vec3::y).length())
              > WIDEST_BUNDLE
          || !Interval.of(local, Vec3::z).without(covered, 0.02).isEmpty()) {
        return bodies.stream().map(body -> fit(body, frameOf(body))).toList();
      }
    }
    return List.of(fit(whole, frame));
  }

  /** Whether a mesh has the section of an I, a channel or a tube, and not that of any timber. */
  public static boolean isMostlyAir(SolidBody body) {
    if (body.faces().size() <= 6) {
      return false;
    }
    AffineMap frame = frameOf(body);
    Interval length = Interval.of(body.points(), point -> frame.local(point).z());
    return DoubleStream.of(0.21, 0.52, 0.79)
        .mapToObj(
            share ->
                body.cut(
                    frame.point(Vec3.Z.times(length.low() + share * length.length())), frame.z()))
        .map(
            cut ->
                cut.stream()
                    .map(edge -> new Segment(frame.local(edge.start()), frame.local(edge.end())))
                    .toList())
        .allMatch(cut -> !cut.isEmpty() && fillOf(cut) < THIN_FILL);
  }

  /** The share of its rectangle that an outline encloses, along evenly spaced lines. */
  private static double fillOf(List<Segment> outline) {
    List<Vec3> ends =
        outline.stream().flatMap(edge -> Stream.of(edge.start(), edge.end())).toList();
    Interval across = Interval.of(ends, Vec3::y);
    double inside = 0;
    for (int line = 0; line < SCAN_LINES; line++) {
      double y = across.low() + across.length() * (line + 0.37) / SCAN_LINES;
      // A face that is given from both sides is crossed once.
      double[] crossings =
          outline.stream()
              .filter(edge -> edge.start().y() > y != edge.end().y() > y)
              .mapToDouble(
                  edge ->
                      Numbers.rounded(
                          edge.start().x()
                              + edge.extent().x() * (y - edge.start().y()) / edge.extent().y(),
                          6))
              .distinct()
              .sorted()
              .toArray();
      if (crossings.length % 2 == 1) {
        return 1; // an open mesh, or solids that touch
      }
      for (int i = 1; i < crossings.length; i += 2) {
        inside += crossings[i] - crossings[i - 1];
      }
    }
    return inside / (SCAN_LINES * Interval.of(ends, Vec3::x).length());
  }

  /**
   * With Z along the timber. Its largest faces give one axis, and the narrowest strip that holds
   * it, seen along that, the others.
   */
  private static AffineMap frameOf(SolidBody body) {
    List<Vec3> points = body.points();
    AffineMap face =
        AffineMap.of(points.getFirst(), body.facings().stream().findFirst().orElse(Vec3.Z), Vec3.X);
    Vec3 along = face.direction(PlaneRegion.lengthwise(points.stream().map(face::local).toList()));
    List<Vec3> axes =
        Stream.of(along, face.z().cross(along), face.z())
            .sorted(
                Comparator.comparingDouble(
                    axis ->
                        -Interval.of(points, axis::dot).length() * (1 + 0.01 * Math.abs(axis.z()))))
            .toList();
    Vec3 length = axes.get(0);
    // A column starts at its foot, and a beam at its lesser coordinate.
    double sense =
        Math.abs(length.z()) > 0.1
            ? length.z()
            : Math.abs(length.x()) > 0.1 ? length.x() : length.y();
    return AffineMap.of(face.origin(), length.times(Math.signum(sense)), axes.get(1));
  }

  /** The section is the middling one of five, which misses tenons, notches and a taper. */
  private static BarFit fit(SolidBody body, AffineMap frame) {
    List<Vec3> local = body.points().stream().map(frame::local).toList();
    Interval length = Interval.of(local, Vec3::z);
    List<Section> sections =
        DoubleStream.of(0.21, 0.37, 0.52, 0.66, 0.79)
            .mapToObj(
                share ->
                    body.section(
                        frame.point(Vec3.Z.times(length.low() + share * length.length())),
                        frame.z()))
            .map(cut -> cut.size() < 3 ? local : cut.stream().map(frame::local).toList())
            .map(
                cut ->
                    new Section(
                        Interval.of(cut, Vec3::x),
                        Interval.of(cut, Vec3::y),
                        cut.size() == 4 ? 0 : PlaneRegion.hullOf(cut).size()))
            .sorted(Comparator.comparingDouble(Section::box))
            .toList();
    Section usual = sections.get(2);
    double fill = usual.area == 0 ? 1 : usual.area / usual.box();
    double scale = fill < LEAST_FILL && !body.thinWalled() ? Math.sqrt(fill) : 1;
    Vec3 centre = new Vec3(usual.x.middle(), usual.y.middle(), 0);
    return new BarFit(
        frame.segment(
            new Segment(
                centre.plus(Vec3.Z.times(length.low())), centre.plus(Vec3.Z.times(length.high())))),
        frame.x(),
        scale * usual.x.length(),
        scale * usual.y.length(),
        scale < 1);
  }
}
