package org.kigumi.cad.ifc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.ifc.shape.ShapeReader;
import org.kigumi.cad.ifc.shape.SolidBody;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Spot;
import org.kigumi.model.Wall;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.solver.Vec3;

/**
 * Restores the elements of a file that Kigumi wrote. Their places and sections come from the
 * geometry, so what was moved in a BIM program stays moved.
 */
final class OwnElements {
  private static final Messages TEXT = Messages.of(OwnElements.class);

  /** In m: how far the corners of a panel's or brace's solid lie from its points, at most. */
  private static final double CLEARANCE = 0.15;

  /** Those that can be framed from their solids alone. */
  private static final List<Class<?>> SOLIDS =
      List.of(Member.class, Wall.class, Brace.class, Floor.class, Roof.class);

  private final ShapeReader shapes;
  private final IfcRelations relations;
  private final Optional<House> house;
  private final Map<CadElement, Element> given = new LinkedHashMap<>();
  private final ReferenceResolver ids = new ReferenceResolver(BuiltInCatalogue::copyOf);

  OwnElements(StepFile file, ShapeReader shapes, IfcRelations relations) throws InputException {
    this.shapes = shapes;
    this.relations = relations;
    Optional<StepEntity> building =
        file.all("IFCBUILDING")
            .filter(each -> !relations.properties(each, OwnSets.HOUSE).isEmpty())
            .findFirst();
    building.ifPresent(shapes::measureFrom);
    house =
        building.isEmpty()
            ? Optional.empty()
            : Optional.of(parse(relations.properties(building.get(), OwnSets.HOUSE)));
  }

  Optional<House> house() {
    return house;
  }

  /** To be called once, after the last product. */
  Map<CadElement, Element> resolved() {
    house.ifPresent(
        own -> {
          own.getElements().addAll(given.values());
          ids.resolve(own);
          own.getElements().clear();
        });
    return given;
  }

  /**
   * False for another program's product, and for one whose solid no longer agrees with its points.
   */
  boolean restores(StepEntity product) throws InputException {
    Map<String, String> values =
        house.isEmpty() ? Map.of() : relations.properties(product, OwnSets.ELEMENT);
    String name = values.getOrDefault(OwnSets.CLASS, "");
    if (name.isEmpty()) {
      return false;
    }
    Element element = (Element) EcoreUtil.create(classOf(product, name, values));
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (values.containsKey(feature.getName()) && !feature.isMany()) {
        set(element, feature, values.get(feature.getName()), product);
      }
    }
    given.put(ProductKind.sourceOf(product), element);
    List<Vec3> points = shapes.line(product, OwnSets.POINTS);
    List<Vec3> corners = SolidBody.joined(shapes.bodies(product)).points();
    if (!place(
        element,
        points.isEmpty() && element instanceof Spot ? List.of(shapes.origin(product)) : points)) {
      if (corners.isEmpty() || SOLIDS.stream().noneMatch(type -> type.isInstance(element))) {
        throw TEXT.refusal("own.points", product.label(), OwnSets.POINTS, OwnSets.HOUSE);
      }
      return false;
    }
    if (element instanceof Member member) {
      return takesSection(member, corners);
    }
    return corners.isEmpty()
        || points.stream().allMatch(point -> isNear(point, corners))
            && corners.stream().allMatch(corner -> isNear(corner, points));
  }

  /** A plug-in's must have every feature that the file gives it. */
  private static EClass classOf(StepEntity product, String name, Map<String, String> values)
      throws InputException {
    String plugin = TextFile.excerpt(values.getOrDefault(OwnSets.PLUGIN, ""));
    EClass type =
        OwnSets.classNamed(name)
            .orElseThrow(
                () ->
                    plugin.isEmpty()
                        ? TEXT.refusal("own.class", product.label(), TextFile.excerpt(name))
                        : TEXT.refusal("own.plugin", product.label(), plugin));
    for (String property : values.keySet()) {
      if (PluginMetamodels.isForeign(type)
          && type.getEStructuralFeature(property) == null
          && !property.equals(OwnSets.CLASS)
          && !property.equals(OwnSets.PLUGIN)) {
        throw TEXT.refusal(
            "own.later",
            product.label(),
            TextFile.excerpt(property),
            PluginMetamodels.pluginOf(type));
      }
    }
    return type;
  }

  private static House parse(Map<String, String> parts) throws InputException {
    if (parts.containsKey(OwnSets.LEFT_OUT)) {
      throw TEXT.refusal(
          "own.leftOut", TextFile.excerpt(parts.getOrDefault(OwnSets.LEFT_OUT, "")), OwnSets.HOUSE);
    }
    try {
      ProblemCollector problems = new ProblemCollector();
      House own =
          HouseFile.parse(
              IntStream.rangeClosed(1, parts.size())
                  .mapToObj(i -> parts.getOrDefault(OwnSets.PART + i, ""))
                  .collect(Collectors.joining()),
              problems);
      problems.throwIfErrors(Path.of(""));
      return EcoreUtil.copy(own); // with no line numbers
    } catch (InputException refusal) {
      throw TEXT.refusal("own.house", OwnSets.HOUSE, String.valueOf(refusal.getMessage()));
    }
  }

  private void set(Element element, EStructuralFeature feature, String text, StepEntity product)
      throws InputException {
    if (feature instanceof EAttribute attribute) {
      try {
        if (attribute.getEType().getInstanceClass() == boolean.class
            && !text.matches("(?i)true|false")) {
          throw new IllegalArgumentException(text);
        }
        element.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
      } catch (IllegalArgumentException unreadable) {
        throw TEXT.refusal("own.value", product.label(), TextFile.excerpt(text), feature.getName());
      }
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      ids.refer(element, reference, text);
    }
  }

  /** A rectangle is written by its four corners, of which the first and third are the element's. */
  private static boolean place(Element element, List<Vec3> points) {
    List<Position> positions = points.stream().map(UnanchoredPoints::bare).toList();
    switch (element) {
      case Span span when points.size() == 2 || points.size() == 4 -> {
        span.setStart(positions.getFirst());
        span.setEnd(positions.get(points.size() / 2));
      }
      case Spot spot when points.size() == 1 -> spot.setAt(positions.getFirst());
      case Region region when !points.isEmpty() -> region.getCorners().addAll(positions);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Only if the solid is a box on its centre line. */
  private static boolean takesSection(Member member, List<Vec3> corners) {
    Segment axis = SpanAxis.of(member);
    if (corners.isEmpty() || axis.length() == 0) {
      return corners.isEmpty();
    }
    AffineMap frame = AffineMap.of(axis.start(), axis.extent(), Geometry.widthAxis(member));
    List<Vec3> fromMiddle =
        corners.stream()
            .map(frame::local)
            .map(
                corner ->
                    new Vec3(
                        Math.abs(corner.x()),
                        Math.abs(corner.y()),
                        Math.abs(corner.z() - axis.length() / 2)))
            .toList();
    Vec3 half = new Vec3(fromMiddle.getFirst().x(), fromMiddle.getFirst().y(), axis.length() / 2);
    if (!fromMiddle.stream()
        .allMatch(corner -> corner.minus(half).length() <= Positions.TOLERANCE)) {
      return false;
    }
    member.setWidth(Numbers.rounded(2 * half.x(), 9));
    member.setDepth(Numbers.rounded(2 * half.y(), 9));
    return true;
  }

  private static boolean isNear(Vec3 point, List<Vec3> others) {
    return others.stream().anyMatch(other -> other.minus(point).length() <= CLEARANCE);
  }
}
