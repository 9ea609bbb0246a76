package org.kigumi.cad.ifc.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.ifc.OwnSets;
import org.kigumi.cad.step.StepToken;
import org.kigumi.cad.step.StepWriter;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.AffineMap;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/** Writes placements and shapes, in mm. */
final class ShapeWriter {
  // In m. Panels and braces have no thickness in the house, so these are only for the eye.
  private static final double BOARD = 0.012;
  private static final double BRACE_WIDTH = 0.045;
  private static final double BRACE_DEPTH = 0.09;

  /** So that the layers of one wall stay within reach of its points. */
  private static final int MOST_LAYERS = 8;

  private final StepWriter step;
  private final StepToken.Reference context;
  private final StepToken.Reference bodyContext;
  private final StepToken.Reference pointsContext;
  private final Map<Set<Vec3>, Integer> layers = new HashMap<>();

  /**
   * @param body absent for an element that is no solid
   */
  record Written(
      StepToken.Reference placement,
      StepToken.Reference shape,
      Optional<StepToken.Reference> body) {}

  ShapeWriter(StepWriter step) {
    this.step = step;
    context =
        step.add(
            "IFCGEOMETRICREPRESENTATIONCONTEXT",
            StepToken.UNSET,
            "Model",
            3,
            1e-5,
            axes(AffineMap.NONE),
            StepToken.UNSET);
    bodyContext = subContext("Body");
    pointsContext = subContext(OwnSets.POINTS);
  }

  StepToken.Reference context() {
    return context;
  }

  StepToken.Reference placement(StepToken within, AffineMap placement) {
    return step.add("IFCLOCALPLACEMENT", within, axes(placement));
  }

  /** In a storey that is placed at some height. */
  Written write(Element element, StepToken.Reference storey, double storeyZ) {
    List<Vec3> points = pointsOf(element);
    AffineMap frame = AffineMap.shift(points.getFirst());
    List<Vec3> local = points.stream().map(frame::local).toList();
    Optional<StepToken.Reference> body = bodyOf(element, local, Set.copyOf(points));
    List<StepToken.Reference> corners = local.stream().map(this::point).toList();
    List<StepToken.Reference> representations = new ArrayList<>();
    body.ifPresent(
        solid ->
            representations.add(
                step.add(
                    "IFCSHAPEREPRESENTATION", bodyContext, "Body", "SweptSolid", List.of(solid))));
    representations.add(
        step.add(
            "IFCSHAPEREPRESENTATION",
            pointsContext,
            OwnSets.POINTS,
            corners.size() == 1 ? "Point" : "Curve3D",
            corners.size() == 1 ? corners : List.of(step.add("IFCPOLYLINE", corners))));
    return new Written(
        placement(storey, AffineMap.shift(frame.origin().minus(Vec3.Z.times(storeyZ)))),
        step.add("IFCPRODUCTDEFINITIONSHAPE", StepToken.UNSET, StepToken.UNSET, representations),
        body);
  }

  void paint(StepToken.Reference solid, int rgb) {
    StepToken.Reference colour =
        step.share(
            "IFCCOLOURRGB",
            StepToken.UNSET,
            (rgb >> 16) / 255.0,
            (rgb >> 8 & 255) / 255.0,
            (rgb & 255) / 255.0);
    StepToken.Reference style =
        step.share(
            "IFCSURFACESTYLE",
            StepToken.UNSET,
            new StepToken.Word("BOTH"),
            List.of(step.share("IFCSURFACESTYLESHADING", colour, 0.0)));
    step.add("IFCSTYLEDITEM", solid, List.of(style), StepToken.UNSET);
  }

  static List<Vec3> pointsOf(Element element) {
    List<Vec3> points = UnanchoredPoints.of(element).stream().map(Geometry::point).toList();
    if (element instanceof Wall || element instanceof Opening) {
      Vec3 start = points.getFirst();
      Vec3 end = points.getLast();
      return List.of(
          start,
          UnanchoredPoints.atHeight(end, start.z()),
          end,
          UnanchoredPoints.atHeight(start, end.z()));
    }
    if (element instanceof Floor) {
      Vec3 start = points.getFirst();
      Vec3 end = points.getLast();
      return List.of(
          start,
          new Vec3(end.x(), start.y(), start.z()),
          end,
          new Vec3(start.x(), end.y(), end.z()));
    }
    return element instanceof Roof roof ? Polygon.of(roof).corners() : points;
  }

  private Optional<StepToken.Reference> bodyOf(Element element, List<Vec3> local, Set<Vec3> place) {
    return switch (element) {
      case Member member ->
          bar(
              local.getLast(),
              () -> Geometry.widthAxis(member),
              member.getWidth(),
              member.getDepth());
      case Wall wall -> board(local, place);
      case Floor floor -> board(local, place);
      case Roof roof -> board(local, place);
      case Opening opening -> Optional.empty();
      case Span span ->
          bar(local.getLast(), () -> Vec3.Z.cross(local.getLast()), BRACE_WIDTH, BRACE_DEPTH);
      default -> Optional.empty();
    };
  }

  private Optional<StepToken.Reference> bar(
      Vec3 extent, Supplier<Vec3> across, double width, double depth) {
    if (!(Math.min(extent.length(), Math.min(width, depth)) > 0)) {
      return Optional.empty();
    }
    StepToken.Reference section =
        step.share(
            "IFCRECTANGLEPROFILEDEF",
            new StepToken.Word("AREA"),
            StepToken.UNSET,
            step.share(
                "IFCAXIS2PLACEMENT2D",
                step.share("IFCCARTESIANPOINT", List.of(0.0, 0.0)),
                StepToken.UNSET),
            millimetres(width),
            millimetres(depth));
    return Optional.of(
        extrusion(section, AffineMap.of(Vec3.ZERO, extent, across.get()), extent.length()));
  }

  /** Layers on one rectangle lie side by side. */
  private Optional<StepToken.Reference> board(List<Vec3> corners, Set<Vec3> place) {
    Vec3 normal = new Polygon(corners).areaVector();
    if (!(normal.length() > 0)) {
      return Optional.empty();
    }
    int layer = (layers.merge(place, 1, Integer::sum) - 1) % MOST_LAYERS;
    AffineMap plane =
        AffineMap.of(normal.unit().times(BOARD * (layer - 0.5)), normal, corners.get(1));
    List<StepToken.Reference> ring =
        Stream.concat(corners.stream(), Stream.of(corners.getFirst()))
            .map(plane::local)
            .map(
                corner ->
                    step.share(
                        "IFCCARTESIANPOINT",
                        List.of(millimetres(corner.x()), millimetres(corner.y()))))
            .toList();
    return Optional.of(
        extrusion(
            step.share(
                "IFCARBITRARYCLOSEDPROFILEDEF",
                new StepToken.Word("AREA"),
                StepToken.UNSET,
                step.share("IFCPOLYLINE", ring)),
            plane,
            BOARD));
  }

  private StepToken.Reference extrusion(
      StepToken.Reference profile, AffineMap frame, double length) {
    return step.add(
        "IFCEXTRUDEDAREASOLID", profile, axes(frame), direction(Vec3.Z), millimetres(length));
  }

  private StepToken.Reference subContext(String identifier) {
    StepToken derived = new StepToken.Word("*");
    return step.add(
        "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
        identifier,
        "Model",
        derived,
        derived,
        derived,
        derived,
        context,
        StepToken.UNSET,
        new StepToken.Word("MODEL_VIEW"),
        StepToken.UNSET);
  }

  private StepToken.Reference axes(AffineMap frame) {
    return step.share(
        "IFCAXIS2PLACEMENT3D", point(frame.origin()), direction(frame.z()), direction(frame.x()));
  }

  private StepToken.Reference point(Vec3 point) {
    return step.share(
        "IFCCARTESIANPOINT",
        List.of(millimetres(point.x()), millimetres(point.y()), millimetres(point.z())));
  }

  private StepToken.Reference direction(Vec3 unit) {
    return step.share("IFCDIRECTION", List.of(unit.x(), unit.y(), unit.z()));
  }

  static double millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 6);
  }
}
