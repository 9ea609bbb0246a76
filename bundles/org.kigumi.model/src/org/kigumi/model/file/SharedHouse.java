package org.kigumi.model.file;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.ShakeCase;

/** A house as it goes into files that are passed on. */
public final class SharedHouse {
  private SharedHouse() {}

  /** Its records keep their names, but not the folders in which this machine has them. */
  public static House copyOf(House house) {
    House copy = EcoreUtil.copy(house);
    copy.getLoadCases().stream()
        .filter(ShakeCase.class::isInstance)
        .flatMap(saved -> ((ShakeCase) saved).getShocks().stream())
        .forEach(
            shock -> {
              for (EAttribute record :
                  List.of(
                      Literals.SHOCK__MOTION,
                      Literals.SHOCK__X,
                      Literals.SHOCK__Y,
                      Literals.SHOCK__Z)) {
                if (shock.eGet(record) instanceof String name) {
                  shock.eSet(
                      record,
                      name.replaceFirst(
                          "^([/\\\\]|\\p{Alpha}:|\\.\\.[/\\\\]\\.\\.)(.*[/\\\\])?", ""));
                }
              }
            });
    return copy;
  }
}
