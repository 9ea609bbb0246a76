package org.kigumi.exchange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.text.Messages;
import org.kigumi.text.Row;
import org.kigumi.text.TextFile;

/**
 * Rows that set any attribute of the house, its site or its items, by its name in the .kigumi file.
 */
final class SetRows {
  /** Applied in this order, the narrowest id wins wherever its row stands. */
  static final Comparator<Row> GENERAL_FIRST =
      Comparator.comparingInt(row -> Targets.narrowness(row.cell(2)));

  private static final Messages TEXT = Messages.of(SetRows.class);

  private final Targets items;

  private final Map<List<String>, Object> given = new HashMap<>();

  SetRows(House house) {
    items = new Targets(house);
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
  void apply(Fields fields) {
    String kind = fields.text().toLowerCase(Locale.ROOT);
    String id = fields.optionalText();
    String name = fields.text();
    List<EObject> targets = items.find(kind, id);
    if (targets.isEmpty()) {
      fields.optionalText();
      fields.fault(TEXT.get("set.target", TextFile.excerpt(kind), TextFile.excerpt(id)));
    } else if (targets.getFirst().eClass().getEStructuralFeature(name)
            instanceof EAttribute attribute
        && attribute != KigumiPackage.Literals.ITEM__ID) {
      fields
          .value(attribute)
          .ifPresent(
              value -> {
                Object earlier = given.computeIfAbsent(List.of(kind, id, name), key -> value);
                if (!earlier.equals(value)) {
                  fields.fault(
                      TEXT.get(
                          "set.conflict",
                          name,
                          TextFile.excerpt(
                              EcoreUtil.convertToString(attribute.getEAttributeType(), earlier))));
                }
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
}
