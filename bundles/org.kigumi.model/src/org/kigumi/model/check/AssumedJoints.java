package org.kigumi.model.check;

import java.util.List;
import org.kigumi.io.Messages;
import org.kigumi.model.Basis;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Joint;

/** The joints that an import assumed, for hardware that it did not know. */
public final class AssumedJoints {
  private AssumedJoints() {}

  public static boolean anyIn(House house) {
    return !holders(house).isEmpty();
  }

  static void warn(House house, ProblemCollector problems) {
    List<Element> holders = holders(house);
    if (!holders.isEmpty()) {
      problems.warning(
          house,
          Messages.of(AssumedJoints.class)
              .get("assumed", holders.size(), String.valueOf(holders.getFirst().getId())));
    }
  }

  private static List<Element> holders(House house) {
    return house.getElements().stream()
        .filter(
            element ->
                element.eCrossReferences().stream()
                    .anyMatch(
                        used -> used instanceof Joint joint && joint.getBasis() == Basis.ASSUMED))
        .toList();
  }
}
