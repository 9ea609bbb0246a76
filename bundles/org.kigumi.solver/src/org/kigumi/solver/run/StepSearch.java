package org.kigumi.solver.run;

import org.kigumi.solver.Damping;

/** Finds the longest time step that leaves a structure's masses nearly where they are. */
public final class StepSearch {
  /** Steps divide this time, in s, so that histories fall on round times. */
  public static final double TICK = 0.002;

  /** No step shorter than this is tried, in s: a run would take hours. */
  public static final double SHORTEST_STEP = 1e-6;

  private StepSearch() {}

  /**
   * @param movedShare the share of the mass that may be borrowed
   * @return the plan at the shortest step tried if none is good enough
   */
  public static StepPlan longest(
      Structure structure, double beta, boolean capped, double movedShare) {
    long stepsPerTick = Math.round(TICK / Damping.USUAL_STEP);
    while (true) {
      StepPlan plan = new StepPlan(structure, new Damping(TICK / stepsPerTick, beta, capped));
      stepsPerTick += stepsPerTick / 10;
      if (plan.distortsAtMost(movedShare) || TICK / stepsPerTick < SHORTEST_STEP) {
        return plan;
      }
    }
  }
}
