package org.kigumi.solver.run;

/**
 * The lowest modes in which a structure sways at small amplitude, as ω². Zero or less means that it
 * falls over that way. Modes that move almost no mass, such as a member's free spin, do not count.
 */
public record Sway(double omegaSquaredX, double omegaSquaredY) {
  private static final double LEAST_MASS_SHARE = 0.05;
  private static final int FIRST_ITERATIONS = 200;
  private static final int MOST_ITERATIONS = 2_000_000;
  private static final double TOLERANCE = 1e-3;

  /** Below this ω², a period of a minute, nothing holds the structure. */
  private static final double MECHANISM = 0.01;

  /** Of a simulation that has settled. It should not be run on afterwards. */
  public static Sway of(Simulation settled) {
    Tangent tangent = new Tangent(settled);
    return new Sway(lowest(tangent, 0), lowest(tangent, 1));
  }

  public boolean standsInX() {
    return omegaSquaredX > MECHANISM;
  }

  public boolean standsInY() {
    return omegaSquaredY > MECHANISM;
  }

  public double periodX() {
    return 2 * Math.PI / Math.sqrt(omegaSquaredX);
  }

  public double periodY() {
    return 2 * Math.PI / Math.sqrt(omegaSquaredY);
  }

  public double firstPeriod() {
    return Math.max(periodX(), periodY());
  }

  private static double lowest(Tangent tangent, int axis) {
    Lanczos lanczos = new Lanczos(tangent, tangent.uniformSway(axis));
    double last = Double.POSITIVE_INFINITY;
    for (int size = FIRST_ITERATIONS; size < MOST_ITERATIONS; size += size / 3) {
      lanczos.growTo(size);
      double estimate = lanczos.lowestHolding(LEAST_MASS_SHARE);
      if (estimate <= MECHANISM || Math.abs(estimate - last) <= TOLERANCE * estimate) {
        return estimate;
      }
      last = estimate;
    }
    throw new IllegalStateException("the search for the first period did not converge");
  }
}
