package org.kigumi.checks.code;

/** Strength over demand, in the two forms that Nakagawa (2019) prints for his diagnoses. */
public final class DiagnosisScore {
  private static final double BASE_COEFFICIENT = 0.2;

  private DiagnosisScore() {}

  /** Table 4.2.1: Qu over Qun. */
  public static double score(double strength, double required) {
    return strength / required;
  }

  /** Table 5.1.2: the strength times its reduction factors, over the required strength. */
  public static double reducedScore(
      double strength, double fs, double fep, double fef, double required) {
    return score(strength * fs * fep * fef, required);
  }

  /** A strength, or with a Ds of 1 a shear at C0 = 1, on the scale of table 5.1.2. */
  public static double atAllowableLevel(double force, double ds) {
    return BASE_COEFFICIENT * force / ds;
  }
}
