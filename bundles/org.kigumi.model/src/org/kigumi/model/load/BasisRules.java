package org.kigumi.model.load;

import org.kigumi.model.Basis;
import org.kigumi.model.Curve;
import org.kigumi.model.House;
import org.kigumi.model.HouseBasis;
import org.kigumi.model.Item;
import org.kigumi.model.LoadBasis;
import org.kigumi.model.Specification;
import org.kigumi.model.Wall;

/** What a house's {@link HouseBasis} makes of its entries (Nakagawa 2019, section 6.5.4). */
public final class BasisRules {
  /** The inverse of the 3/4 by which a wall's rating has customarily allowed for scatter. */
  private static final double TESTED_OVER_DESIGN = 4.0 / 3;

  private BasisRules() {}

  /** Which live load and snow it carries. */
  public static LoadBasis loads(House house) {
    return switch (house.getBasis()) {
      case AS_ENTERED -> house.getLoads();
      case DESIGN -> LoadBasis.DESIGN;
      case AS_BUILT -> LoadBasis.ACTUAL;
    };
  }

  /**
   * On the forces of a curve or joint, in the house that holds it. One that does not say that it is
   * for design counts as tested.
   */
  public static double forceFactor(Specification entry) {
    boolean forDesign = entry.getBasis() == Basis.DESIGN;
    double ratio =
        entry instanceof Curve curve && curve.isSetAsBuiltRatio()
            ? curve.getAsBuiltRatio()
            : forDesign ? 1 : TESTED_OVER_DESIGN;
    return switch (basisOf(entry)) {
      case AS_ENTERED -> 1;
      case DESIGN -> forDesign ? 1 : 1 / ratio;
      case AS_BUILT -> forDesign ? ratio : 1;
    };
  }

  /** In design a wall of multiplier zero is a finish: it weighs, but carries nothing. */
  public static boolean carries(Wall wall) {
    Curve curve = wall.getCurve();
    boolean finish =
        wall.isSetMultiplier()
            ? wall.getMultiplier() == 0
            : curve != null && curve.isSetMultiplier() && curve.getMultiplier() == 0;
    return !finish || basisOf(wall) != HouseBasis.DESIGN;
  }

  private static HouseBasis basisOf(Item item) {
    return item.eContainer() instanceof House house ? house.getBasis() : HouseBasis.AS_ENTERED;
  }
}
