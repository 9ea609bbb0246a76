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
import org.kigumi.cad.step.StepWriter;
import org.kigumi.cad.step.Token;
import org.kigumi.cad.survey.Placement;
import org.kigumi.cad.survey.Places;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Numbers;

/** Writes placements and shapes, in mm. */
final class Solids {
  // In m. Panels and braces have no thickness in the house, so these are only for the eye.
  private static final double BOARD = 0.012;
  private static final double BRACE_WIDTH = 0.045;
  private static final double BRACE_DEPTH = 0.09;

  /** So that the layers of one wall stay within reach of its points. */
  private static final int MOST_LAYERS = 8;

  private final StepWriter step;
  private final Token.Reference context;
  private final Token.Reference bodyContext;
  private final Token.Reference pointsContext;
  private final Map<Set<Vec3>, Integer> layers = new HashMap<>();

  /**
   * @param body absent for an element that is no solid
   */
  record Written(
      Token.Reference placement, Token.Reference shape, Optional<Token.Reference> body) {}

  Solids(StepWriter step) {
    this.step = step;
    context =
        step.add(
            "IFCGEOMETRICREPRESENTATIONCONTEXT",
            Token.UNSET,
            "Model",
            3,
            1e-5,
            axes(Placement.NONE),
            Token.UNSET);
    bodyContext = subContext("Body");
    pointsContext = subContext(OwnSets.POINTS);
  }

  Token.Reference context() {
    return context;
  }

  Token.Reference placement(Token within, Placement placement) {
    return step.add("IFCLOCALPLACEMENT", within, axes(placement));
  }

  /** In a storey that is placed at some height. */
  Written write(Element element, Token.Reference storey, double storeyZ) {
    List<Vec3> points = pointsOf(element);
    Placement frame = Placement.shift(points.getFirst());
    List<Vec3> local = points.stream().map(frame::local).toList();
    Optional<Token.Reference> body = bodyOf(element, local, Set.copyOf(points));
    List<Token.Reference> corners = local.stream().map(this::point).toList();
    List<Token.Reference> representations = new ArrayList<>();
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
        placement(storey, Placement.shift(frame.origin().minus(Vec3.Z.times(storeyZ)))),
        step.add("IFCPRODUCTDEFINITIONSHAPE", Token.UNSET, Token.UNSET, representations),
        body);
  }

  void paint(Token.Reference solid, int rgb) {
    Token.Reference colour =
        step.share(
            "IFCCOLOURRGB",
            Token.UNSET,
            (rgb >> 16) / 255.0,
            (rgb >> 8 & 255) / 255.0,
            (rgb & 255) / 255.0);
    Token.Reference style =
        step.share(
            "IFCSURFACESTYLE",
            Token.UNSET,
            new Token.Word("BOTH"),
            List.of(step.share("IFCSURFACESTYLESHADING", colour, 0.0)));
    step.add("IFCSTYLEDITEM", solid, List.of(style), Token.UNSET);
  }

  static List<Vec3> pointsOf(Element element) {
    List<Vec3> points = Places.of(element).stream().map(Geometry::point).toList();
    if (element instanceof Wall || element instanceof Opening) {
      Vec3 start = points.getFirst();
      Vec3 end = points.getLast();
      return List.of(start, Places.atHeight(end, start.z()), end, Places.atHeight(start, end.z()));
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

  private Optional<Token.Reference> bodyOf(Element element, List<Vec3> local, Set<Vec3> place) {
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

  private Optional<Token.Reference> bar(
      Vec3 extent, Supplier<Vec3> across, double width, double depth) {
    if (!(Math.min(extent.length(), Math.min(width, depth)) > 0)) {
      return Optional.empty();
    }
    Token.Reference section =
        step.share(
            "IFCRECTANGLEPROFILEDEF",
            new Token.Word("AREA"),
            Token.UNSET,
            step.share(
                "IFCAXIS2PLACEMENT2D",
                step.share("IFCCARTESIANPOINT", List.of(0.0, 0.0)),
                Token.UNSET),
            millimetres(width),
            millimetres(depth));
    return Optional.of(
        extrusion(section, Placement.of(Vec3.ZERO, extent, across.get()), extent.length()));
  }

  /** Layers on one rectangle lie side by side. */
  private Optional<Token.Reference> board(List<Vec3> corners, Set<Vec3> place) {
    Vec3 normal = new Polygon(corners).areaVector();
    if (!(normal.length() > 0)) {
      return Optional.empty();
    }
    int layer = (layers.merge(place, 1, Integer::sum) - 1) % MOST_LAYERS;
    Placement plane =
        Placement.of(normal.unit().times(BOARD * (layer - 0.5)), normal, corners.get(1));
    List<Token.Reference> ring =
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
                new Token.Word("AREA"),
                Token.UNSET,
                step.share("IFCPOLYLINE", ring)),
            plane,
            BOARD));
  }

  private Token.Reference extrusion(Token.Reference profile, Placement frame, double length) {
    return step.add(
        "IFCEXTRUDEDAREASOLID", profile, axes(frame), direction(Vec3.Z), millimetres(length));
  }

  private Token.Reference subContext(String identifier) {
    Token derived = new Token.Word("*");
    return step.add(
        "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
        identifier,
        "Model",
        derived,
        derived,
        derived,
        derived,
        context,
        Token.UNSET,
        new Token.Word("MODEL_VIEW"),
        Token.UNSET);
  }

  private Token.Reference axes(Placement frame) {
    return step.share(
        "IFCAXIS2PLACEMENT3D", point(frame.origin()), direction(frame.z()), direction(frame.x()));
  }

  private Token.Reference point(Vec3 point) {
    return step.share(
        "IFCCARTESIANPOINT",
        List.of(millimetres(point.x()), millimetres(point.y()), millimetres(point.z())));
  }

  private Token.Reference direction(Vec3 unit) {
    return step.share("IFCDIRECTION", List.of(unit.x(), unit.y(), unit.z()));
  }

  static double millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 6);
  }
}
