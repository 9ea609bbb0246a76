package org.kigumi.model.load;

import org.kigumi.model.Design;
import org.kigumi.model.House;
import org.kigumi.model.LoadBasis;
import org.kigumi.model.Site;

/** Snow and solar panels, in Pa. */
public final class RoofLoads {
  /** On the sloping area of the whole roof, as HOWTEC's workbook takes them. */
  private static final double SOLAR_PANELS = 200;

  // In N/m³: the least of Article 86 of the Enforcement Order, and what heavy-snow areas commonly
  // set.
  private static final double DENSITY = 2000;
  private static final double HEAVY_DENSITY = 3000;

  /**
   * Design combines this share of the snow with an earthquake, in heavy-snow areas only (Article
   * 82).
   */
  private static final double WITH_EARTHQUAKE = 0.35;

  private RoofLoads() {}

  /** On the roof's plan. */
  public static double snow(House house) {
    Site site = house.getSite();
    if (site == null) {
      return 0;
    }
    double usualDensity = site.isHeavySnow() ? HEAVY_DENSITY : DENSITY;
    double designShare = site.isHeavySnow() ? WITH_EARTHQUAKE : 0;
    return site.getSnowDepth()
        * (site.isSetSnowDensity() ? site.getSnowDensity() : usualDensity)
        * (BasisRules.loads(house) == LoadBasis.ACTUAL ? 1 : designShare);
  }

  /** On the roof's sloping area. */
  public static double solarPanels(House house) {
    Design design = house.getDesign();
    return design != null && design.isSolarPanels() ? SOLAR_PANELS : 0;
  }
}
