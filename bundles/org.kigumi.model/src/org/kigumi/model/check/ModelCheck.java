package org.kigumi.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.Span;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.geometry.Positions;

/** The rules that need no knowledge of the frame: ids, references, levels and values. */
public final class ModelCheck {
  private static final Messages TEXT = Messages.of(ModelCheck.class);

  /** No point lies further from the origin, in m. */
  public static final double FARTHEST = 1000;

  private final House house;
  private final ProblemCollector problems;

  private ModelCheck(House house, ProblemCollector problems) {
    this.house = house;
    this.problems = problems;
  }

  public static void run(House house, ProblemCollector problems) {
    AssumedJoints.warn(house, problems);
    ModelCheck check = new ModelCheck(house, problems);
    house.eAllContents().forEachRemaining(check::completeness);
    check.ids();
    check.levels();
    check.misspeltDefinitions();
    house.eAllContents().forEachRemaining(object -> ValueLimits.check(object, problems));
    ValueLimits.check(house, problems);
    house.getSpecifications().stream()
        .filter(each -> !problems.hasError(each))
        .toList()
        .forEach(each -> SpecificationCheck.run(each, problems));
  }

  /** Whether every point of an element is known, so that its geometry can be checked. */
  public static boolean isPlaced(Element element) {
    for (EReference reference : element.eClass().getEAllContainments()) {
      if (reference.isRequired() && !element.eIsSet(reference)) {
        return false;
      }
    }
    // With no streams, as each edit asks this of every element many times.
    for (Position position : positionsOf(element)) {
      if (!isKnown(position.getGridX())
          || !isKnown(position.getGridY())
          || !isKnown(position.getLevel())
          || !isWithinReach(position)) {
        return false;
      }
    }
    return true;
  }

  /** Those that it has, in the order of its features. */
  public static List<Position> positionsOf(Element element) {
    if (element instanceof Span span
        && span.getStart() != null
        && span.getEnd() != null
        && element.eClass().getEAllContainments().size() == 2) {
      return List.of(
          span.getStart(),
          span.getEnd()); // nearly all, and far quicker than EMF's view of the contents
    }
    return element.eContents().stream()
        .filter(Position.class::isInstance)
        .map(Position.class::cast)
        .toList();
  }

  private static boolean isKnown(@Nullable Item datum) {
    return datum == null || !ReferenceResolver.isUnknown(datum);
  }

  private static boolean isWithinReach(Position position) {
    return Math.abs(Positions.x(position)) <= FARTHEST
        && Math.abs(Positions.y(position)) <= FARTHEST
        && Math.abs(Positions.z(position)) <= FARTHEST;
  }

  private void completeness(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && (!object.eIsSet(feature) || "".equals(object.eGet(feature)))) {
        problems.error(object, TEXT.get("missing", MetamodelLabels.of(feature)));
      }
    }
    for (EObject target : object.eCrossReferences()) {
      if (ReferenceResolver.isUnknown(target) && target instanceof Item item) {
        String kind = ProblemCollector.kindOf(item.eClass()).toLowerCase(Locale.ROOT);
        String remedy =
            ReferenceResolver.closest(
                    Stream.concat(house.eContents().stream(), BuiltInCatalogue.entries().stream()),
                    item)
                .map(id -> TEXT.get("unknown.suggestion", id))
                .orElse(
                    TEXT.get(
                        item instanceof Specification ? "unknown.specification" : "unknown.other"));
        problems.error(object, TEXT.get("unknown", kind, TextFile.excerpt(item.getId()), remedy));
      }
    }
    if (object instanceof Position position && !isWithinReach(position)) {
      problems.error(object, TEXT.get("tooFar", FARTHEST));
    }
  }

  private void ids() {
    Map<List<Object>, Item> seen = new HashMap<>();
    for (EObject object : house.eContents()) {
      if (object instanceof Item item && item.getId() != null) {
        Item first =
            seen.putIfAbsent(List.of(ReferenceResolver.kindOf(item.eClass()), item.getId()), item);
        if (first != null) {
          problems.error(
              item,
              FixableFault.DUPLICATE_ID,
              TEXT.get("duplicateId", ProblemCollector.label(first)));
        }
      }
    }
  }

  /** A definition with a misspelt id would quietly leave its users with the catalogue's entry. */
  private void misspeltDefinitions() {
    Set<EObject> used = ReferenceResolver.usedIn(house);
    for (Specification specification : house.getSpecifications()) {
      if (!used.contains(specification)
          && specification.getId() != null
          && specification.getSource() == null) {
        ReferenceResolver.closest(
                house.getSpecifications().stream()
                    .filter(other -> used.contains(other) && other.getSource() != null),
                specification)
            .ifPresent(id -> problems.warning(specification, TEXT.get("unused", id)));
      }
    }
  }

  private void levels() {
    List<Level> levels = HouseLevels.all(house);
    if (HouseLevels.floors(house).size() < 2 || levels.getFirst().isIntermediate()) {
      problems.error(house, TEXT.get("level.few"));
    }
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);

      if (i > 0 && level.getZ() - levels.get(i - 1).getZ() <= Positions.TOLERANCE) {
        problems.error(
            level, TEXT.get("level.sameHeight", ProblemCollector.label(levels.get(i - 1))));
      }
    }
  }
}
