package org.kigumi.solver.inertia;

import java.util.stream.DoubleStream;

/**
 * Follows the share of a run's kinetic energy that is the added inertia's, and says what step the
 * run should take. The share is over the largest energy of the masses so far, since errors count
 * against a run's peaks.
 */
public final class StepControl {
  /** Both energies are averaged over about this time, in s, so that one blow does not decide. */
  private static final double MEMORY = 0.5;

  /** In m/s. Shaking that moves a house more slowly is judged by its first modes alone. */
  private static final double LEAST_SPEED = 0.3;

  /** In s, or half of a first step that is nearly as short. */
  private static final double SHORTENED_AT_MOST = 2e-4;

  /** How much more added inertia will do for a wreck. */
  private static final double FOR_A_WRECK = 4;

  /** A change of step about halves the added inertia, or doubles it. */
  private static final double CHANGE = 0.76;

  /** The step grows back once the share is under this part of its limit. */
  private static final double CALM = 0.1;

  /** Those that it may take, from the first to the shortest. */
  private final double[] steps;

  private int index;
  private double limit = Double.POSITIVE_INFINITY;
  private double own;
  private double added;
  private double largestOwn;
  private double largestShare;
  private double shortest;

  public StepControl(double firstStep, double mass) {
    DoubleStream.Builder all = DoubleStream.builder().add(firstStep);
    double least = StepSearch.stepUpTo(Math.min(SHORTENED_AT_MOST, firstStep / 2));
    for (double step = firstStep; step > least; ) {
      step = Math.max(least, StepSearch.stepUpTo(CHANGE * step));
      all.add(step);
    }
    steps = all.build().toArray();
    shortest = firstStep;
    largestOwn = mass * LEAST_SPEED * LEAST_SPEED / 2;
  }

  /** The share above which the step is shortened. Until it is set, the step stays. */
  public void setLimit(double share) {
    limit = share;
  }

  /** To be called once, when only the way in which it comes down is left to find. */
  public void relax() {
    limit *= FOR_A_WRECK;
  }

  /** Takes the energies after an interval, and gives the step to go on with. */
  public double read(double ownNow, double addedNow, double interval) {
    own += (ownNow - own) * interval / MEMORY;
    added += (addedNow - added) * interval / MEMORY;
    largestOwn = Math.max(largestOwn, own);
    double share = added / largestOwn;
    largestShare = Math.max(largestShare, share);
    double before = steps[index];
    if (share > limit && index < steps.length - 1) {
      shortest = Math.min(shortest, steps[++index]);
    } else if (share < CALM * limit && index > 0) {
      index--;
    }
    added *= steps[index] * steps[index] / (before * before);
    return steps[index];
  }

  /** So far. */
  public double largestShare() {
    return largestShare;
  }

  /** So far. */
  public double shortestStep() {
    return shortest;
  }
}
