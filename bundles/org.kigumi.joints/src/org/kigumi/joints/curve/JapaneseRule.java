package org.kigumi.joints.curve;

/**
 * The perfect elasto-plastic method (完全弾塑性モデル).
 *
 * @param peak Pmax, within the limit of deformation
 * @param hasKnee false where lines I and III do not meet below the peak, so that ⅔ Pmax stands for
 *     Py
 */
public record JapaneseRule(
    CurveSample peak, CurveSample yielding, boolean hasKnee, ElastoPlastic model) {
  /** The last slip of a joint that counts, in m. */
  public static final double LAST_SLIP = 0.03;

  /** The strength of a wall whose multiplier is 1, in N/m. */
  private static final double UNIT_WALL = 1960;

  /** The envelope must carry some force within the limit. */
  public static JapaneseRule of(EnvelopeCurve whole, double limit) {
    EnvelopeCurve envelope = whole.upTo(limit);
    double second = envelope.rising(0.4).slopeTo(envelope.rising(0.9));
    double share = envelope.knee(second).force() / envelope.peak().force();
    boolean hasKnee = second < (1 - 1e-6) * envelope.initialSlope() && share >= 0.4 && share <= 1;
    CurveSample yielding = envelope.rising(hasKnee ? share : 2.0 / 3);
    double ultimate = envelope.ultimate().deformation();
    return new JapaneseRule(
        envelope.peak(),
        yielding,
        hasKnee,
        ElastoPlastic.ofArea(
            CurveSample.ORIGIN.slopeTo(yielding), ultimate, envelope.upTo(ultimate).area()));
  }

  /** 0.2 Pu/Ds. */
  public double ductileStrength() {
    return 0.2 * model.strength() / model.ds();
  }

  /** Rounded down to a tenth. */
  public static double multiplier(double allowableShear, double length) {
    return Math.floor(10 * allowableShear / (UNIT_WALL * length) + 1e-9) / 10;
  }
}
