package org.kigumi.cad.ifc.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.io.Messages;
import org.kigumi.solver.Vec3;

/** Sections and curves as polygons, in the file's own unit. */
record ProfileReader(ProjectUnits units, ParseBudget effort) {
  private static final Messages TEXT = Messages.of(ProfileReader.class);

  /** Of a whole circle. */
  private static final int SIDES = 32;

  /** A section that fills less than this share of its convex hull is no sawn timber. */
  private static final double LEAST_FILL = 0.5;

  static boolean isThinWalled(StepEntity profile, PlaneFace face) {
    return profile.type().matches("IFC(\\w*HOLLOW|\\w*SHAPE)PROFILEDEF")
        || (face.outline().size() > 4 || !face.holes().isEmpty())
            && face.areaVector().length()
                    - face.holes().stream().mapToDouble(hole -> new Polygon(hole).area()).sum()
                < LEAST_FILL * PlaneRegion.hullOf(face.outline()).size();
  }

  /** A rolled section gives the rectangle around it. */
  PlaneFace face(StepEntity profile) {
    return switch (profile.type()) {
      case "IFCRECTANGLEPROFILEDEF",
          "IFCROUNDEDRECTANGLEPROFILEDEF",
          "IFCRECTANGLEHOLLOWPROFILEDEF",
          "IFCISHAPEPROFILEDEF",
          "IFCASYMMETRICISHAPEPROFILEDEF" ->
          positioned(profile, rectangle(profile.number(3), profile.number(4)));
      case "IFCLSHAPEPROFILEDEF",
          "IFCUSHAPEPROFILEDEF",
          "IFCTSHAPEPROFILEDEF",
          "IFCCSHAPEPROFILEDEF",
          "IFCZSHAPEPROFILEDEF" ->
          positioned(profile, rectangle(profile.number(4, profile.number(3)), profile.number(3)));
      case "IFCCIRCLEPROFILEDEF", "IFCCIRCLEHOLLOWPROFILEDEF" ->
          positioned(profile, arc(profile.number(3), profile.number(3), 0, 2 * Math.PI));
      case "IFCELLIPSEPROFILEDEF" ->
          positioned(profile, arc(profile.number(3), profile.number(4), 0, 2 * Math.PI));
      case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" ->
          new PlaneFace(
              ring(profile.entity(2)), profile.entities(3).stream().map(this::ring).toList());
      case "IFCDERIVEDPROFILEDEF" ->
          effort
              .through(profile, () -> face(profile.entity(2)))
              .mapped(
                  ring ->
                      ring.stream()
                          .map(PlacementReader.operator(profile.entity(3))::point)
                          .toList());
      default -> throw StepFault.local(TEXT.get("unsupported", profile.type()));
    };
  }

  static List<Vec3> rectangle(double width, double depth) {
    return List.of(
        new Vec3(-width / 2, -depth / 2, 0),
        new Vec3(width / 2, -depth / 2, 0),
        new Vec3(width / 2, depth / 2, 0),
        new Vec3(-width / 2, depth / 2, 0));
  }

  /** A closed curve, each corner once. */
  List<Vec3> ring(StepEntity curve) {
    return curve(curve).stream().distinct().toList();
  }

  List<Vec3> curve(StepEntity curve) {
    List<Vec3> points =
        switch (curve.type()) {
          case "IFCCARTESIANPOINT" -> List.of(PlacementReader.vector(curve));
          case "IFCPOLYLINE", "IFCPOLYLOOP" ->
              curve.entities(0).stream().map(PlacementReader::vector).toList();
          case "IFCINDEXEDPOLYCURVE" -> {
            List<Vec3> all = MeshReader.pointList(curve.entity(0));
            effort.spend(curve, all.size());
            // An arc goes by its three points.
            yield curve.has(1)
                ? curve.list(1).stream()
                    .flatMap(run -> MeshReader.picked(curve, run, all).stream())
                    .toList()
                : all;
          }
          case "IFCCOMPOSITECURVE" ->
              effort.through(
                  curve,
                  () ->
                      curve.entities(0).stream()
                          .flatMap(segment -> segment(segment).stream())
                          .toList());
          case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve, 0, 2 * Math.PI);
          case "IFCTRIMMEDCURVE" -> trimmed(curve);
          default -> throw StepFault.local(TEXT.get("unsupported", curve.type()));
        };
    effort.spend(curve, points.size());
    return points;
  }

  private List<Vec3> segment(StepEntity segment) {
    List<Vec3> points = curve(segment.entity(2));
    return segment.text(1).equals("F") ? points.reversed() : points;
  }

  private List<Vec3> trimmed(StepEntity curve) {
    StepEntity basis = curve.entity(0);
    if (basis.type().equals("IFCLINE")) {
      Vec3 step =
          PlacementReader.vector(basis.entity(1).entity(0)).unit().times(basis.entity(1).number(1));
      return Stream.of(1, 2)
          .map(
              end ->
                  trimPoint(curve, end)
                      .orElseGet(
                          () ->
                              PlacementReader.vector(basis.entity(0))
                                  .plus(step.times(trimParameter(curve, end)))))
          .toList();
    }
    if (!basis.type().matches("IFCCIRCLE|IFCELLIPSE")) {
      throw StepFault.local(TEXT.get("unsupported", basis.type()));
    }
    double[] angles =
        Stream.of(1, 2)
            .mapToDouble(
                end ->
                    trimPoint(curve, end)
                        .map(PlacementReader.axes(basis, 0)::local)
                        .map(
                            point ->
                                Math.atan2(
                                    point.y() / basis.number(2, basis.number(1)),
                                    point.x() / basis.number(1)))
                        .orElseGet(() -> units.angle() * trimParameter(curve, end)))
            .toArray();
    double sense = curve.text(3).equals("F") ? -1 : 1;
    double sweep = sense * (angles[1] - angles[0]) % (2 * Math.PI);
    return conic(basis, angles[0], sense * (sweep <= 0 ? sweep + 2 * Math.PI : sweep));
  }

  private static Optional<Vec3> trimPoint(StepEntity curve, int end) {
    return curve.ids(end).stream().findFirst().map(curve.file()::get).map(PlacementReader::vector);
  }

  private static double trimParameter(StepEntity curve, int end) {
    return Arrays.stream(curve.numbers(curve.value(end))).findFirst().orElseThrow(curve::malformed);
  }

  private static List<Vec3> conic(StepEntity conic, double from, double sweep) {
    return arc(conic.number(1), conic.number(2, conic.number(1)), from, sweep).stream()
        .map(PlacementReader.axes(conic, 0)::point)
        .toList();
  }

  private static List<Vec3> arc(double radiusX, double radiusY, double from, double sweep) {
    int steps = Math.max(1, (int) Math.ceil(SIDES * Math.abs(sweep) / (2 * Math.PI)));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> from + sweep * step / steps)
        .mapToObj(angle -> new Vec3(radiusX * Math.cos(angle), radiusY * Math.sin(angle), 0))
        .toList();
  }

  private static PlaneFace positioned(StepEntity profile, List<Vec3> outline) {
    return new PlaneFace(outline.stream().map(PlacementReader.axes(profile, 2)::point).toList());
  }
}
