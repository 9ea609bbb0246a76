package org.kigumi.exchange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Messages;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.plugin.StandIn;

/**
 * Rows that set any attribute of the house, its site or its items, by its name in the .kigumi file.
 */
final class SetRows {
  /** Applied in this order, the narrowest id wins wherever its row stands. */
  static final Comparator<TableRow> GENERAL_FIRST =
      Comparator.comparingInt(row -> ItemSelector.narrowness(row.cell(2)));

  private static final Messages TEXT = Messages.of(SetRows.class);

  private final House house;
  private final ItemSelector items;

  private final Map<List<String>, Object> given = new HashMap<>();

  SetRows(House house) {
    this.house = house;
    items = new ItemSelector(house);
  }

  /** The word of the object's own row, where it has one. */
  static String kindOf(EObject object) {
    return RowKind.of(object.eClass())
        .map(RowKind::word)
        .orElse(object.eClass().getName().toLowerCase(Locale.ROOT));
  }

  static String idOf(EObject object) {
    return object instanceof Item item ? Objects.requireNonNullElse(item.getId(), "") : "";
  }

  /**
   * To be called once every other row has been read. An id that ends in * stands for all that start
   * so.
   */
  void apply(FieldReader fields) {
    String kind = fields.text().toLowerCase(Locale.ROOT);
    String id = fields.optionalText();
    String name = fields.text();
    List<EObject> targets = items.find(kind, id);
    if (targets.isEmpty()) {
      fields.optionalText();
      List<String> missing = StandIn.missingFrom(house);
      fields.fault(
          TEXT.get("set.target", TextFile.excerpt(kind), TextFile.excerpt(id))
              + (missing.isEmpty()
                  ? ""
                  : " " + TEXT.get("set.plugin", String.join(", ", missing))));
    } else if (targets.stream().allMatch(target -> leavesUnread(target.eClass(), name))) {
      String value = fields.anyValue();
      requireAsEarlier(fields, List.of(kind, id, name), value, String::valueOf);
      targets.forEach(target -> ((StandIn) target.eClass()).unread().attributes().put(name, value));
    } else if (targets.getFirst().eClass().getEStructuralFeature(name)
            instanceof EAttribute attribute
        && attribute != KigumiPackage.Literals.ITEM__ID) {
      fields
          .value(attribute)
          .ifPresent(
              value -> {
                requireAsEarlier(
                    fields,
                    List.of(kind, id, name),
                    value,
                    earlier -> EcoreUtil.convertToString(attribute.getEAttributeType(), earlier));
                targets.forEach(target -> target.eSet(attribute, value));
              });
    } else {
      fields.optionalText();
      fields.fault(
          TEXT.get(
              "set.attribute",
              kind,
              TextFile.excerpt(name),
              targets.getFirst().eClass().getEAllAttributes().stream()
                  .map(EAttribute::getName)
                  .filter(each -> !each.matches("id|format"))
                  .collect(Collectors.joining(", "))));
    }
  }

  /** Whether only a missing plug-in could know an attribute of that name. */
  private static boolean leavesUnread(EClass type, String name) {
    return type instanceof StandIn
        && type.getEStructuralFeature(name) == null
        && StandIn.isName(name)
        && !name.equals("xmlns");
  }

  private void requireAsEarlier(
      FieldReader fields, List<String> key, Object value, Function<Object, String> print) {
    Object earlier = given.computeIfAbsent(key, first -> value);
    if (!earlier.equals(value)) {
      fields.fault(TEXT.get("set.conflict", key.getLast(), TextFile.excerpt(print.apply(earlier))));
    }
  }
}
