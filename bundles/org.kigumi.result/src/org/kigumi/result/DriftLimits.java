package org.kigumi.result;

/**
 * A house's limits of drift over height.
 *
 * @param damageRad that of the rare earthquake
 * @param safetyRad that of the very rare earthquake
 * @param collapseRad at which a storey or a roof frame has collapsed
 * @noinstantiate It may gain components.
 */
public record DriftLimits(double damageRad, double safetyRad, double collapseRad) {
  /** The defaults of a house, digit for digit. The first two are Nakagawa's (2019, 5.3.2). */
  public static final DriftLimits USUAL =
      new DriftLimits(0.00833333333333, 0.0333333333333, 0.333333333333);
}
