package org.kigumi.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.ItemSelector;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Foot;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.CheckInputs;

/**
 * Gives an attribute of some items a value, named as the set rows of a house table name them.
 *
 * @param attribute its own or one of its parts', such as a joint's k1; or several, between blanks
 * @param place the file and line, for messages
 */
public record AttributeSetting(
    String kind, String id, String attribute, StudyValue value, String place) {
  /**
   * As in a house table, an id with * gives way to a narrower one. Factors come last, and so
   * multiply whatever has been set.
   */
  static final Comparator<AttributeSetting> ORDER =
      Comparator.<AttributeSetting, Boolean>comparing(setting -> setting.value.multiplies())
          .thenComparingInt(setting -> ItemSelector.narrowness(setting.id));

  /** The kind that stands for the feet on a grid line. */
  private static final String FEET = "feet";

  private static final Messages TEXT = Messages.of(AttributeSetting.class);

  private record Slot(EObject owner, EStructuralFeature feature) {}

  void applyTo(House house) throws InputException {
    try {
      List<? extends EObject> items = items(house);
      List<Slot> slots = new ArrayList<>();
      for (String name : new LinkedHashSet<>(List.of(attribute.split(" +")))) {
        slots.addAll(slots(items, name));
      }
      for (Slot slot : slots) {
        slot.owner.eSet(slot.feature, valueFor(slot, house));
      }
    } catch (InputException refusal) {
      throw new InputException(place + refusal.getMessage());
    }
  }

  /** An id with blanks that names nothing is several ids. */
  private List<? extends EObject> items(House house) throws InputException {
    Set<EObject> items = new LinkedHashSet<>(named(house, id));
    for (String part : items.isEmpty() ? TextFile.narrow(id).split(" +") : new String[0]) {
      List<? extends EObject> some = named(house, part);
      if (some.isEmpty()) {
        throw TEXT.refusal("set.target", TextFile.excerpt(kind), TextFile.excerpt(part));
      }
      items.addAll(some);
    }
    return List.copyOf(items);
  }

  private List<? extends EObject> named(House house, String name) {
    return kind.equals(FEET)
        ? FootElements.on(house, name)
        : new ItemSelector(house).find(kind, name);
  }

  private List<Slot> slots(List<? extends EObject> items, String name) throws InputException {
    List<Slot> slots = new ArrayList<>();
    for (EObject item : items) {
      List<Slot> own = slotsOf(item).filter(slot -> slot.feature.getName().equals(name)).toList();
      if (own.size() > 1 && !value.multiplies()) {
        throw TEXT.refusal("set.many", name);
      }
      slots.addAll(own);
    }
    if (slots.isEmpty()) {
      throw TEXT.refusal(
          "set.attribute",
          kind,
          TextFile.excerpt(name),
          slotsOf(items.getFirst())
              .map(slot -> slot.feature.getName())
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    return slots;
  }

  /** A specification's springs and points count as its own. */
  private static Stream<Slot> slotsOf(EObject item) {
    return Stream.concat(
            Stream.of(item),
            item instanceof Specification ? item.eContents().stream() : Stream.empty())
        .flatMap(
            owner ->
                owner.eClass().getEAllStructuralFeatures().stream()
                    .filter(AttributeSetting::decidesRuns)
                    .map(feature -> new Slot(owner, feature)));
  }

  private static boolean decidesRuns(EStructuralFeature feature) {
    if (feature.isMany() || CheckInputs.include(feature)) {
      return false;
    }
    return feature instanceof EReference reference
        ? Literals.SPECIFICATION.isSuperTypeOf(reference.getEReferenceType())
        : !List.of(Literals.DOCUMENT, Literals.ITEM, Literals.SPECIFICATION)
            .contains(feature.getEContainingClass());
  }

  private Object valueFor(Slot slot, House house) throws InputException {
    if (slot.feature instanceof EReference reference) {
      return EntryLookup.adopt(house, reference.getEReferenceType(), value.text());
    }
    EAttribute target = (EAttribute) slot.feature;
    EDataType type = target.getEAttributeType();
    if (type.getInstanceClass() == double.class) {
      return number(slot.owner, target);
    }
    List<String> choices =
        type instanceof EEnum choice
            ? choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
            : type.getInstanceClass() == boolean.class ? List.of("true", "false") : List.of();
    String word = TextFile.narrow(value.text());
    Optional<String> chosen = choices.stream().filter(word::equalsIgnoreCase).findFirst();
    if (chosen.isEmpty() && !choices.isEmpty()) {
      throw TEXT.refusal("set.choice", TextFile.excerpt(word), String.join(", ", choices));
    }
    try {
      return EcoreUtil.createFromString(type, chosen.orElse(value.text()));
    } catch (IllegalArgumentException unreadable) {
      throw TEXT.refusal("set.number", TextFile.excerpt(word));
    }
  }

  private double number(EObject owner, EAttribute target) throws InputException {
    double number = value.number().orElse(Double.NaN);
    if (!(Math.abs(number) < 1e30)) {
      throw TEXT.refusal("set.number", TextFile.excerpt(value.text()));
    }
    if (!value.multiplies()) {
      return (Double) EcoreUtil.createFromString(target.getEAttributeType(), "" + number);
    }
    if (owner instanceof Foot foot) {
      return number * (Double) FootElements.valueOf(foot, target);
    }
    if (target.isUnsettable() && !owner.eIsSet(target)) {
      throw TEXT.refusal("set.unset", ProblemCollector.label(owner), target.getName());
    }
    return number * (Double) owner.eGet(target);
  }
}
