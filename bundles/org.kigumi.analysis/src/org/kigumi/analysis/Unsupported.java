package org.kigumi.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.Problems;
import org.kigumi.text.Messages;

/**
 * What a house file can say but the analysis cannot compute. Passing over it would give a wrong
 * answer.
 */
final class Unsupported {
  private static final Messages TEXT = Messages.of(Unsupported.class);

  private static final List<EStructuralFeature> FEATURES =
      List.of(
          Literals.HOUSE__BASE,
          Literals.HOUSE__GROUND_TILT_X,
          Literals.HOUSE__GROUND_TILT_Y,
          Literals.HOUSE__BEARING,
          Literals.ELEMENT__STRENGTH_FACTOR,
          Literals.WALL__SHEET,
          Literals.WALL__KEEPS_COLUMNS_TIED,
          Literals.WALL__FINISH);

  private Unsupported() {}

  static void report(House house, Problems problems) {
    for (EObject object :
        Stream.<EObject>concat(Stream.of(house), house.getElements().stream()).toList()) {
      for (EStructuralFeature feature : FEATURES) {
        if (feature.getEContainingClass().isInstance(object) && object.eIsSet(feature)) {
          problems.error(
              object,
              TEXT.get(
                  feature == Literals.HOUSE__BASE ? "unsupported.base" : "unsupported.feature",
                  feature.getName()));
        }
      }
    }
  }
}
