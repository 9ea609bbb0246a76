package org.kigumi.model.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.Specification;
import org.kigumi.model.geometry.Positions;
import org.kigumi.text.Messages;
import org.kigumi.text.TextFile;

/** The rules that need no knowledge of the frame: ids, references, levels and values. */
public final class ModelCheck {
  private static final Messages TEXT = Messages.of(ModelCheck.class);

  /** No point lies further from the origin, in m. */
  private static final double FARTHEST = 1000;

  private final House house;
  private final Problems problems;

  private ModelCheck(House house, Problems problems) {
    this.house = house;
    this.problems = problems;
  }

  public static void run(House house, Problems problems) {
    ModelCheck check = new ModelCheck(house, problems);
    house.eAllContents().forEachRemaining(check::completeness);
    check.ids();
    check.levels();
    check.settings();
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
    return element.eContents().stream()
        .allMatch(
            part ->
                !(part instanceof Position position)
                    || isWithinReach(position)
                        && position.eCrossReferences().stream().noneMatch(Ids::isUnknown));
  }

  private static boolean isWithinReach(Position position) {
    return DoubleStream.of(Positions.x(position), Positions.y(position), Positions.z(position))
        .allMatch(value -> Math.abs(value) <= FARTHEST);
  }

  private void completeness(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && (!object.eIsSet(feature) || "".equals(object.eGet(feature)))) {
        problems.error(
            object,
            TEXT.get("missing", TEXT.getOr("feature." + feature.getName(), feature.getName())));
      }
    }
    for (EObject target : object.eCrossReferences()) {
      if (Ids.isUnknown(target) && target instanceof Item item) {
        String kind = Problems.kindOf(item.eClass()).toLowerCase(Locale.ROOT);
        String remedy =
            Ids.closest(house, item)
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
        Item first = seen.putIfAbsent(List.of(Ids.kindOf(item.eClass()), item.getId()), item);
        if (first != null) {
          problems.error(item, TEXT.get("duplicateId", Problems.label(first)));
        }
      }
    }
  }

  private void levels() {
    List<Level> levels =
        house.getLevels().stream().sorted(Comparator.comparingDouble(Level::getZ)).toList();
    if (levels.size() < 2) {
      problems.error(house, TEXT.get("level.few"));
    }
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      if (!(level.getWeight() > 0) && !problems.hasError(level)) {
        problems.error(level, TEXT.get("level.weightless", level.getWeight() / 1000));
      }
      if (i > 0 && level.getZ() - levels.get(i - 1).getZ() <= Positions.TOLERANCE) {
        problems.error(level, TEXT.get("level.sameHeight", Problems.label(levels.get(i - 1))));
      }
    }
  }

  private void settings() {
    Ranges ranges = new Ranges(house, problems);
    ranges.within(KigumiPackage.Literals.HOUSE__DAMPING_RATIO, 0, 0.2);
    ranges.within(KigumiPackage.Literals.HOUSE__COLLAPSE_DRIFT, 0.01, 0.9);
    ranges.within(KigumiPackage.Literals.HOUSE__STATIC_FRICTION, 0, 10);
    ranges.within(KigumiPackage.Literals.HOUSE__KINETIC_FRICTION, 0, house.getStaticFriction());
  }
}
