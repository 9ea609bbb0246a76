package org.kigumi.study.plan;

/**
 * How a collapse margin is sought.
 *
 * @param upTo the largest scale to try
 * @param thorough tries every rung below the margin, down to where the house hardly sways
 */
public record MarginOptions(double upTo, boolean thorough) {
  public static final double USUAL_LIMIT = 16;
  public static final double LOWEST_LIMIT = 0.1;
  public static final double HIGHEST_LIMIT = 100;
  public static final MarginOptions USUAL = new MarginOptions(USUAL_LIMIT, false);

  /** Only for the estimate of the time left, and the limit of a study's size. */
  public int usualRuns() {
    return thorough ? 50 : 20;
  }
}
