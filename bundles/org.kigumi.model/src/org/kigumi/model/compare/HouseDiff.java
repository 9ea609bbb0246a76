package org.kigumi.model.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Position;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.plugin.StandIn;

/**
 * Two versions of a house, matched by class and id. Points are compared where they lie, so moving a
 * grid line changes all that stands on it, and renaming one changes nothing else.
 */
public record HouseDiff(House before, House after, List<Change> changes) {
  /** What became of an item. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One value in the units of the file, or empty where a version has none.
   *
   * @param name as in the file, such as tension.k1
   * @param label in the user's language
   */
  public record Value(String name, String label, String before, String after) {}

  /**
   * @param subject an item or the house itself, of the later version unless it was removed
   */
  public record Change(Kind kind, EObject subject, List<Value> values) {
    public String id() {
      return subject instanceof Item item ? Objects.toString(item.getId(), "") : "";
    }
  }

  private record Key(String type, String id, int repeat) {}

  private record Field(String name, String label) {}

  public static HouseDiff of(House before, House after) {
    Map<Key, EObject> earlier = keyed(before);
    List<Change> changes = new ArrayList<>();
    keyed(after)
        .forEach(
            (key, now) -> {
              EObject was = earlier.remove(key);
              List<Value> values = was == null ? List.of() : differences(was, now);
              if (was == null || !values.isEmpty()) {
                changes.add(new Change(was == null ? Kind.ADDED : Kind.CHANGED, now, values));
              }
            });
    earlier.values().forEach(was -> changes.add(new Change(Kind.REMOVED, was, List.of())));
    return new HouseDiff(
        before, after, changes.stream().sorted(Comparator.comparing(Change::kind)).toList());
  }

  public List<Change> of(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  private static Map<Key, EObject> keyed(House house) {
    Map<Key, EObject> all = new LinkedHashMap<>(Map.of(new Key("", "", 0), house));
    for (EObject object : house.eContents()) {
      if (object instanceof Item item) {
        Key key = new Key(item.eClass().getName(), Objects.toString(item.getId(), ""), 0);
        while (all.putIfAbsent(key, item) != null) {
          key = new Key(key.type, key.id, key.repeat + 1);
        }
      }
    }
    return all;
  }

  private static List<Value> differences(EObject was, EObject now) {
    Map<Field, String> before = new LinkedHashMap<>();
    Map<Field, String> after = new LinkedHashMap<>();
    gather(was, new Field("", ""), before);
    gather(now, new Field("", ""), after);
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            field ->
                new Value(
                    field.name,
                    field.label,
                    before.getOrDefault(field, ""),
                    after.getOrDefault(field, "")))
        .filter(value -> !value.before.equals(value.after))
        .toList();
  }

  private static void gather(EObject object, Field within, Map<Field, String> values) {
    if (object.eClass() instanceof StandIn standIn) {
      standIn
          .unread()
          .attributes()
          .forEach((name, value) -> values.put(new Field(name, name), value));
      values.put(new Field("content", "content"), standIn.unread().children().toString());
    }
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature != KigumiPackage.Literals.DOCUMENT__FORMAT
          && (object.eIsSet(feature) || !feature.isUnsettable())) {
        List<?> all =
            object.eGet(feature) instanceof List<?> many
                ? many
                : Stream.ofNullable(object.eGet(feature)).toList();
        for (int i = 0; i < all.size(); i++) {
          String number = feature.isMany() ? "[" + (i + 1) + "]" : "";
          gather(
              feature,
              Objects.requireNonNull(all.get(i)),
              new Field(
                  within.name + feature.getName() + number,
                  within.label + MetamodelLabels.of(feature) + number),
              values);
        }
      }
    }
  }

  private static void gather(
      EStructuralFeature feature, Object value, Field field, Map<Field, String> values) {
    switch (value) {
      case Position at ->
          values.put(
              field,
              DoubleStream.of(Positions.x(at), Positions.y(at), Positions.z(at))
                  .mapToObj(metres -> Numbers.brief(Numbers.rounded(1000 * metres, 2)))
                  .collect(Collectors.joining(", ", "(", ")")));
      case Item item when feature instanceof EReference reference && !reference.isContainment() ->
          values.put(field, Objects.toString(item.getId(), ""));
      case Item compared -> {} // by itself
      case EObject part -> gather(part, new Field(field.name + ".", field.label + ", "), values);
      default ->
          values.put(field, EcoreUtil.convertToString((EDataType) feature.getEType(), value));
    }
  }
}
