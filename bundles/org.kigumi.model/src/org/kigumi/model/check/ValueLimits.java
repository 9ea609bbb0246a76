package org.kigumi.model.check;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.model.DamperRating;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;

/** The range of each number that can be judged by itself, in SI. Most catch a slip of the unit. */
final class ValueLimits {
  private record Limit(EAttribute attribute, double least, double most) {}

  private static final double MOST_FRICTION = 10;

  private static final List<Limit> LIMITS =
      List.of(
          new Limit(Literals.HOUSE__DAMPING_RATIO, 0, 0.2),
          new Limit(Literals.HOUSE__COLLAPSE_DRIFT, 0.01, 0.9),
          new Limit(Literals.HOUSE__STATIC_FRICTION, 0, MOST_FRICTION),
          new Limit(Literals.HOUSE__GROUND_TILT_X, -1, 1),
          new Limit(Literals.HOUSE__GROUND_TILT_Y, -1, 1),
          new Limit(Literals.HOUSE__STONE_SIZE, 0.02, 10),
          new Limit(Literals.SITE__SNOW_DEPTH, 0, 10),
          new Limit(Literals.SITE__SNOW_DENSITY, 500, 10e3),
          new Limit(Literals.LEVEL__WEIGHT, 0, 1e9),
          new Limit(Literals.LEVEL__ATTIC_AREA, 0, 1e4),
          new Limit(Literals.LEVEL__WIND_AREA_X, 1, 1e4),
          new Limit(Literals.LEVEL__WIND_AREA_Y, 1, 1e4),
          new Limit(Literals.LEVEL__STIFFNESS_FACTOR_X, 0.1, 1),
          new Limit(Literals.LEVEL__STIFFNESS_FACTOR_Y, 0.1, 1),
          new Limit(Literals.LEVEL__ECCENTRICITY_FACTOR_X, 0.1, 1),
          new Limit(Literals.LEVEL__ECCENTRICITY_FACTOR_Y, 0.1, 1),
          new Limit(Literals.LEVEL__FLOOR_FACTOR_X, 0.1, 1),
          new Limit(Literals.LEVEL__FLOOR_FACTOR_Y, 0.1, 1),
          new Limit(Literals.CURVE__MULTIPLIER, 0, 20),
          new Limit(Literals.CURVE__AS_BUILT_RATIO, 1, 5),
          new Limit(Literals.JOINT__ALLOWABLE_TENSION, 0, 500e3),
          new Limit(Literals.DESIGN__WIND_WALLS, 50, 75),
          new Limit(Literals.DESIGN__WIND_SPEED, 30, 46),
          new Limit(Literals.DESIGN__INFLECTION, 0, 1),
          new Limit(Literals.DESIGN__END_SHARE, 0.5, 1),
          new Limit(Literals.DESIGN__RARE_DRIFT, 0.001, 0.02),
          new Limit(Literals.DESIGN__VERY_RARE_DRIFT, 0.005, 0.1),
          new Limit(Literals.DESIGN__HYSTERESIS, 0, 0.25),
          new Limit(Literals.DESIGN__WAVES, 0, 12),
          new Limit(Literals.ELEMENT__STRENGTH_FACTOR, 0.001, 10),
          new Limit(Literals.FOOT__STATIC_FRICTION, 0, MOST_FRICTION),
          new Limit(Literals.FOOT__KINETIC_FRICTION, 0, MOST_FRICTION),
          new Limit(Literals.FOOT__STONE_SIZE, 0, 10),
          new Limit(Literals.TERRACE__STATIC_FRICTION, 0, MOST_FRICTION),
          new Limit(Literals.TERRACE__KINETIC_FRICTION, 0, MOST_FRICTION),
          new Limit(Literals.POINT_WEIGHT__WEIGHT, 0, 1e7),
          new Limit(Literals.FLOOR_AREA__LOAD, 0, 50e3),
          new Limit(Literals.FINISH__DEAD_LOAD, 0, 50e3),
          new Limit(Literals.FINISH__LIVE_LOAD, 0, 50e3),
          new Limit(Literals.FINISH__ACTUAL_LIVE_LOAD, 0, 50e3),
          new Limit(Literals.DAMPER_RATING__STIFFNESS, 1e3, 1e9),
          new Limit(Literals.DAMPER_RATING__VISCOSITY, 1, 1e9),
          new Limit(Literals.DAMPER_RATING__SLIP_FORCE, 1, 1e7),
          new Limit(Literals.DAMPER_RATING__STROKE, 1e-3, 2));

  private static final List<Limit> USUAL =
      List.of(
          new Limit(Literals.HOUSE__GROUND_TILT_X, -0.1, 0.1),
          new Limit(Literals.HOUSE__GROUND_TILT_Y, -0.1, 0.1),
          new Limit(Literals.SITE__SNOW_DEPTH, 0.1, 6),
          new Limit(Literals.ELEMENT__STRENGTH_FACTOR, 0, 2));

  private ValueLimits() {}

  /**
   * Zero stands for "none" where that is the default and allowed; a damper's spring and stroke must
   * be given.
   */
  static void check(EObject object, ProblemCollector problems) {
    RangeCheck ranges = new RangeCheck(object, problems);
    for (Limit limit : LIMITS) {
      EAttribute attribute = limit.attribute();
      if (attribute.getEContainingClass().isInstance(object)
          && (object.eIsSet(attribute)
              || object instanceof DamperRating && !attribute.isUnsettable())) {
        ranges.within(attribute, limit.least(), limit.most());
      }
    }
    for (Limit usual : USUAL) {
      EAttribute attribute = usual.attribute();
      if (attribute.getEContainingClass().isInstance(object)
          && object.eIsSet(attribute)
          && !problems.hasError(object)) {
        ranges.usually(attribute, usual.least(), usual.most());
      }
    }
    if (object instanceof House house) {
      ranges.within(Literals.HOUSE__KINETIC_FRICTION, 0, house.getStaticFriction());
    }
  }
}
