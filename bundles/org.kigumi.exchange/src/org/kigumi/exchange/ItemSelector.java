package org.kigumi.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;

/** Finds the items of a house as its table names them: by the word of their row, and their id. */
public final class ItemSelector {
  private final House house;
  private final Map<String, List<EObject>> byKind = new HashMap<>();

  /** The house must not gain or lose items afterwards. */
  public ItemSelector(House house) {
    this.house = house;
  }

  /** An id that ends in * stands for all that start so. */
  public List<EObject> find(String kind, String id) {
    if (kind.equals("site") && house.getSite() == null) {
      house.setSite(KigumiFactory.eINSTANCE.createSite());
    }
    if (kind.equals("design") && house.getDesign() == null) {
      house.setDesign(KigumiFactory.eINSTANCE.createDesign());
    }
    List<EObject> all =
        byKind.computeIfAbsent(
            kind,
            key ->
                Stream.concat(Stream.of(house), house.eContents().stream())
                    .filter(each -> SetRows.kindOf(each).equals(kind))
                    .toList());
    List<EObject> exact = all.stream().filter(each -> SetRows.idOf(each).equals(id)).toList();
    return exact.isEmpty()
        ? all.stream().filter(each -> matches(id, SetRows.idOf(each))).toList()
        : exact;
  }

  /**
   * Settings are applied in the order of this, so that an id with * gives way to a narrower one.
   */
  public static int narrowness(String id) {
    return id.endsWith("*") ? id.length() : Integer.MAX_VALUE;
  }

  public static boolean matches(String pattern, String id) {
    return pattern.equals(id)
        || pattern.endsWith("*") && id.startsWith(pattern.substring(0, pattern.length() - 1));
  }
}
