package org.kigumi.model.file;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.load.RoofLoads;

/**
 * The features that change no figure of a run. Design checks read them, and the drift limits also
 * judge a run.
 */
public final class CheckInputs {
  public static final List<EStructuralFeature> OF_LEVEL =
      List.of(
          Literals.LEVEL__ATTIC_AREA,
          Literals.LEVEL__WIND_AREA_X,
          Literals.LEVEL__WIND_AREA_Y,
          Literals.LEVEL__STIFFNESS_FACTOR_X,
          Literals.LEVEL__STIFFNESS_FACTOR_Y,
          Literals.LEVEL__ECCENTRICITY_FACTOR_X,
          Literals.LEVEL__ECCENTRICITY_FACTOR_Y,
          Literals.LEVEL__FLOOR_FACTOR_X,
          Literals.LEVEL__FLOOR_FACTOR_Y);

  private CheckInputs() {}

  public static boolean include(EStructuralFeature feature) {
    return OF_LEVEL.contains(feature)
        || feature.getEContainingClass() == Literals.DESIGN
            && feature != Literals.DESIGN__SOLAR_PANELS
        || List.of(
                Literals.FLOOR_AREA__USE,
                Literals.CURVE__MULTIPLIER,
                Literals.JOINT__ALLOWABLE_TENSION,
                Literals.SHAKE_CASE__JUDGED_AS)
            .contains(feature);
  }

  /** From it, and from what it directly holds. */
  public static void removeFrom(EObject holder) {
    for (EObject object : Stream.concat(Stream.of(holder), holder.eContents().stream()).toList()) {
      object.eClass().getEAllStructuralFeatures().stream()
          .filter(CheckInputs::include)
          .forEach(object::eUnset);
    }
    if (holder instanceof House house && RoofLoads.solarPanels(house) == 0) {
      house.setDesign(null);
    }
  }
}
