package org.kigumi.solver;

/**
 * Damping in proportion to each spring's current slope (Nakagawa 2019, equation 2.13): a spring
 * adds β·ΔF/Δt to its force. The factor β/Δt is called its gain.
 *
 * @param step Δt in seconds
 * @param beta β = h/(π·f₁) in seconds
 * @param capped whether very stiff springs get only the damping that adds little inertia
 */
public record Damping(double step, double beta, boolean capped) {
  /** A step at which to try an element, in s. */
  public static final double USUAL_STEP = 2e-4;

  /** The allowance, in N/m, of springs that act along a member or are meant to be rigid. */
  public static final double STIFF_ALLOWANCE = 65e6;

  /** Below this step, in s, allowances grow. */
  private static final double ALLOWANCE_STEP = 1e-3;

  /** Enough to quiet a spring that rings at the highest frequency the step can carry. */
  private static final double LEAST_GAIN = 0.15;

  public double gain() {
    return beta / step;
  }

  /**
   * The gain of a spring whose {@link #dampedStiffness} should stay under an allowance. The
   * allowance grows at short steps, so that results converge to those of full damping.
   */
  public double cappedGain(double stiffness, double allowance) {
    if (!capped) {
      return gain();
    }
    double affordable = (allowance * Math.max(1, ALLOWANCE_STEP / step) / stiffness - 1) / 2;
    return Math.min(gain(), Math.max(LEAST_GAIN, affordable));
  }

  /** The stiffness as which a damped spring acts on the stability of central differences. */
  public static double dampedStiffness(double stiffness, double gain) {
    return stiffness * (1 + 2 * gain);
  }
}
