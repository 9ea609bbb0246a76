package org.kigumi.analysis;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.ColumnJointCheck;
import org.kigumi.analysis.frame.FrameCheck;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.analysis.frame.GroundSupports;
import org.kigumi.analysis.frame.LayerCheck;
import org.kigumi.analysis.frame.LengthUnitCheck;
import org.kigumi.analysis.frame.LevelCheck;
import org.kigumi.analysis.frame.MassDistribution;
import org.kigumi.analysis.frame.MultiplierCheck;
import org.kigumi.analysis.frame.PanelCheck;
import org.kigumi.analysis.frame.PlacedWeights;
import org.kigumi.analysis.frame.SpanCheck;
import org.kigumi.analysis.frame.TimberFrame;
import org.kigumi.analysis.frame.WeightUnitCheck;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Roof;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.registry.PluginFault;
import org.kigumi.solver.Vec3;

/** Checks a house in one pass, and builds its structure if it has no errors. */
public final class StructureBuilder {
  private static final Messages TEXT = Messages.of(StructureBuilder.class);

  private StructureBuilder() {}

  public static Optional<HouseStructure> build(
      House house, ElementTypes types, ProblemCollector problems) {
    if (LengthUnitCheck.refuses(house, problems)) {
      return Optional.empty();
    }
    ModelCheck.run(house, problems);
    if (house.getSite() != null
        && house.getSite().getSnowDepth() > 0
        && house.getElements().stream().noneMatch(Roof.class::isInstance)) {
      problems.warning(house, TEXT.get("snow.noRoof"));
    }
    if (Stream.of(house.getLevels(), house.getGridLinesX(), house.getGridLinesY())
        .flatMap(List::stream)
        .anyMatch(problems::isUnread)) {
      return Optional.empty(); // every point on it would seem to be wrong
    }
    types.doubtsAbout(house).forEach(doubt -> problems.warning(house, doubt));
    List<TypedElement<?>> elements = new ArrayList<>();
    Map<Element, List<Vec3>> anchors = new LinkedHashMap<>();
    for (Element element : house.getElements()) {
      Optional<TypedElement<?>> typed = types.bind(element);
      if (typed.isEmpty()) {
        problems.error(element, types.lackOf(element));
      } else if (ModelCheck.isPlaced(element)) {
        elements.add(typed.get());
        anchors.put(element, check(house, typed.get(), problems));
      }
    }
    List<Member> members =
        anchors.keySet().stream().filter(Member.class::isInstance).map(Member.class::cast).toList();
    TimberFrame drawn =
        new TimberFrame(house, members, anchors.values().stream().flatMap(List::stream).toList());
    FrameCheck check = new FrameCheck(drawn, problems);
    check.members();
    anchors.forEach(check::anchors);
    PanelCheck.run(
        drawn,
        anchors.keySet().stream().filter(element -> !problems.hasError(element)).toList(),
        problems);
    return drawn.levels().isEmpty()
        ? Optional.empty()
        : assemble(drawn, elements, anchors, problems);
  }

  private static Optional<HouseStructure> assemble(
      TimberFrame drawn,
      List<TypedElement<?>> elements,
      Map<Element, List<Vec3>> anchors,
      ProblemCollector problems) {
    // A plug-in's own kind of member gets its pieces as it was drawn.
    Set<Element> ours =
        elements.stream()
            .filter(typed -> typed.plugin().isEmpty())
            .map(TypedElement::element)
            .collect(Collectors.toSet());
    TimberFrame frame = drawn.withRowsJoined(ours::contains);
    PlacedWeights weights = new PlacedWeights(frame, problems);
    elements.stream()
        .filter(typed -> !problems.hasError(typed.element()))
        .forEach(typed -> weigh(typed, weights, problems));
    MassDistribution masses = new MassDistribution(frame, weights, problems);
    boolean tonnes = WeightUnitCheck.run(frame, masses.weights(), problems);
    GroundSupports terrain = new GroundSupports(frame, problems);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    LevelCheck.run(frame, masses.weights(), tonnes, problems);
    ColumnJointCheck.run(drawn, problems);
    LayerCheck.run(drawn, anchors, problems);
    MultiplierCheck.run(drawn.house(), problems);
    SpanCheck.run(frame, masses, problems);
    if (problems.hasErrors()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new MeshAssembler(new FrameMesh(frame, masses, terrain)).assemble(elements));
    } catch (PluginFault fault) {
      problems.error(frame.house(), fault.sentence());
      return Optional.empty();
    }
  }

  /** Gives its anchors, unless it is at fault. */
  private static List<Vec3> check(House house, TypedElement<?> typed, ProblemCollector problems) {
    ElementFindings findings = new ElementFindings(house, typed.element(), problems);
    try {
      // A plug-in would judge the empty entry that stands for an unknown id, which is reported
      // already.
      if (!typed.plugin().isEmpty()
          && typed.element().eCrossReferences().stream().anyMatch(ReferenceResolver::isUnknown)) {
        return List.of();
      }
      typed.check(findings);
      if (!typed.plugin().isEmpty() && !problems.hasError(typed.element())) {
        rehearse(typed, problems);
      }
      return findings.anyError() ? List.of() : typed.anchors();
    } catch (PluginFault fault) {
      problems.error(typed.element(), fault.sentence());
      return List.of();
    }
  }

  /**
   * Asks a plug-in now what drawings and checks will ask later, where a fault could not be shown.
   */
  private static void rehearse(TypedElement<?> typed, ProblemCollector problems) {
    typed.shearAt(StoreyCentres.ANGLE);
    typed.multiplier();
    try {
      Stream.of(Vec3.X, Vec3.Y.times(-1), Vec3.Z)
          .forEach(view -> typed.symbol((Symbols<?>) blank(Symbols.class, view)));
      typed.shape((Shapes<?>) blank(Shapes.class, Vec3.Z));
    } catch (PluginFault fault) {
      problems.warning(typed.element(), fault.sentence());
    }
  }

  /** One that draws nothing, and gives the view as every answer. */
  private static Object blank(Class<?> kind, Vec3 view) {
    return Proxy.newProxyInstance(
        kind.getClassLoader(), new Class<?>[] {kind}, (self, method, arguments) -> view);
  }

  private static void weigh(
      TypedElement<?> typed, PlacedWeights weights, ProblemCollector problems) {
    try {
      typed.weigh(weights.of(typed.element()));
    } catch (PluginFault fault) {
      problems.error(typed.element(), fault.sentence());
    }
  }
}
