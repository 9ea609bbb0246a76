package org.kigumi.analysis.shake;

import org.kigumi.model.Design;
import org.kigumi.model.House;
import org.kigumi.result.DriftLimits;

/**
 * The limits by which a house's runs are judged. Two are no part of its fingerprint, since they
 * change no figure, so whoever shows a stored verdict compares them as well.
 */
public final class HouseLimits {
  private HouseLimits() {}

  public static DriftLimits of(House house) {
    Design design = house.getDesign();
    return new DriftLimits(
        design == null ? DriftLimits.USUAL.damageRad() : design.getRareDrift(),
        design == null ? DriftLimits.USUAL.safetyRad() : design.getVeryRareDrift(),
        house.getCollapseDrift());
  }

  /** A file keeps twelve digits, so 1/15 as it was typed is not quite that which was saved. */
  public static boolean differ(House house, DriftLimits used) {
    DriftLimits now = of(house);
    return Math.abs(now.damageRad() - used.damageRad()) > 1e-9
        || Math.abs(now.safetyRad() - used.safetyRad()) > 1e-9;
  }
}
