package org.kigumi.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.ObjectLabels;

/**
 * A house as a tree: its levels with their elements by kind, its grid, load cases and
 * specifications.
 */
record OutlineTree(House house) {
  private static final Messages TEXT = Messages.of(OutlineTree.class);

  /** A branch that is no object of the house. Equal ones stay open across edits. */
  record Branch(Object parent, String name, String icon) {}

  List<?> roots() {
    return Stream.of(
            Stream.of(house),
            HouseLevels.all(house).reversed().stream(),
            Stream.of(grid(), cases(), specifications()))
        .flatMap(part -> part)
        .toList();
  }

  List<?> children(Object node) {
    if (node instanceof Level level) {
      return on(level).stream()
          .map(MetamodelLabels::kindOf)
          .distinct()
          .map(kind -> new Branch(level, kind, "folder"))
          .toList();
    }
    if (node instanceof Branch branch && branch.parent() instanceof Level level) {
      return on(level).stream()
          .filter(element -> MetamodelLabels.kindOf(element).equals(branch.name()))
          .toList();
    }
    if (node.equals(grid())) {
      return DrawingSheet.datums(house).stream().filter(GridLine.class::isInstance).toList();
    }
    return node.equals(cases())
        ? house.getLoadCases()
        : node.equals(specifications())
            ? house.getSpecifications()
            : node instanceof ShakeCase shake ? shake.getShocks() : List.of();
  }

  Optional<?> parent(Object node) {
    return switch (node) {
      case Branch branch -> Optional.of(branch.parent()).filter(Level.class::isInstance);
      case GridLine line -> Optional.of(grid());
      case LoadCase loadCase -> Optional.of(cases());
      case Shock shock -> Optional.ofNullable(shock.eContainer());
      default -> Optional.empty();
    };
  }

  /** What selecting a node selects: all the elements of a kind's branch. */
  List<EObject> objects(Object node) {
    return node instanceof EObject object
        ? List.of(object)
        : children(node).stream()
            .filter(Element.class::isInstance)
            .map(EObject.class::cast)
            .toList();
  }

  String text(Object node) {
    return switch (node) {
      case Branch branch -> branch.name() + " (" + children(branch).size() + ")";
      case Element element -> element.getId() + "  " + ObjectLabels.place(element);
      case Level level -> level.getId() + "  " + Numbers.brief(level.getZ() * 1000) + " mm";
      case GridLine line ->
          line.getId() + "  " + Numbers.brief(line.getCoordinate() * 1000) + " mm";
      case LoadCase loadCase -> String.valueOf(loadCase.getId());
      default -> ObjectLabels.title((EObject) node);
    };
  }

  /**
   * An element whose points are unknown is listed under the lowest level, so that it can be found.
   */
  private List<Element> on(Level level) {
    FramingPlan plan = FramingPlan.of(house, level);
    return house.getElements().stream()
        .filter(
            element ->
                Geometry.isPlaced(element) ? plan.shows(element) : Double.isInfinite(plan.from()))
        .toList();
  }

  private Branch grid() {
    return new Branch(house, TEXT.get("outline.grid"), "gridX");
  }

  private Branch cases() {
    return new Branch(house, TEXT.get("outline.cases"), "shake");
  }

  private Branch specifications() {
    return new Branch(house, TEXT.get("outline.specifications"), "catalogue");
  }
}
