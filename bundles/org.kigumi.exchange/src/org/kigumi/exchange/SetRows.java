package org.kigumi.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.unit.Unit;
import org.kigumi.text.Messages;
import org.kigumi.text.TextFile;

/** Rows that set any attribute of the house or an item by its name in the .kigumi file. */
final class SetRows {
  static final String HOUSE = "house";

  private static final Messages TEXT = Messages.of(SetRows.class);

  private final House house;
  private final Map<List<String>, @Nullable EObject> targets = new HashMap<>();

  SetRows(House house) {
    this.house = house;
  }

  static String kindOf(EObject object) {
    return object.eClass().getName().toLowerCase(Locale.ROOT);
  }

  /** To be called once every other row has been read. */
  void apply(Fields fields) {
    if (targets.isEmpty()) {
      targets.put(List.of(HOUSE, ""), house);
      house
          .eContents()
          .forEach(
              each ->
                  targets.put(
                      List.of(kindOf(each), each instanceof Item item ? item.getId() : ""), each));
    }
    String kind = fields.text().toLowerCase(Locale.ROOT);
    String id = fields.optionalText();
    String name = fields.text();
    EObject target = targets.get(List.of(kind, id));
    if (target == null) {
      fields.optionalText();
      fields.fault(TEXT.get("set.target", TextFile.excerpt(kind), TextFile.excerpt(id)));
    } else if (target.eClass().getEStructuralFeature(name) instanceof EAttribute attribute
        && attribute != KigumiPackage.Literals.ITEM__ID) {
      set(target, attribute, fields);
    } else {
      fields.optionalText();
      fields.fault(
          TEXT.get(
              "set.attribute",
              kind,
              TextFile.excerpt(name),
              target.eClass().getEAllAttributes().stream()
                  .skip(1)
                  .map(EAttribute::getName)
                  .collect(Collectors.joining(", "))));
    }
  }

  private static void set(EObject target, EAttribute attribute, Fields fields) {
    EDataType type = attribute.getEAttributeType();
    String text =
        type.getInstanceClass() == double.class
            ? Double.toString(fields.number(Unit.PLAIN))
            : fields.optionalText();
    try {
      if (type.getInstanceClass() == boolean.class && !text.matches("(?i)true|false")) {
        throw new IllegalArgumentException(text);
      }
      target.eSet(attribute, EcoreUtil.createFromString(type, text));
    } catch (IllegalArgumentException invalid) {
      fields.fault(TEXT.get("set.value", TextFile.excerpt(text), attribute.getName()));
    }
  }
}
