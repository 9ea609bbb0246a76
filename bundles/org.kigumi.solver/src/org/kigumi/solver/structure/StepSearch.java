package org.kigumi.solver.structure;

import java.util.function.IntFunction;
import java.util.stream.LongStream;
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
    long[] stepsPerTick =
        LongStream.iterate(
                Math.round(TICK / Damping.USUAL_STEP),
                steps -> TICK / steps >= SHORTEST_STEP,
                steps -> steps + steps / 10)
            .toArray();
    IntFunction<StepPlan> plan =
        index -> new StepPlan(structure, new Damping(TICK / stepsPerTick[index], beta, capped));
    StepPlan usual = plan.apply(0);
    return usual.distortsAtMost(movedShare)
        ? usual
        : plan.apply(
            Bisection.first(
                1, stepsPerTick.length - 1, index -> plan.apply(index).distortsAtMost(movedShare)));
  }
}
