package org.kigumi.study.result;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a search found. Every scale that it tried up to {@code standsUpTo} left the house standing.
 *
 * @param collapseScale the lowest that collapsed it; absent if none did, or a lower run failed
 * @param standsUpTo the rung below that, or the limit of the search; absent if none stood
 * @param failedScale present if the search ended at a run that failed
 * @param unbrokenFrom every rung from this up to {@code standsUpTo} was run
 * @param storeyCollapseScale the lowest at which a whole storey collapsed; absent unless it was
 *     found
 * @param storeysStandUpTo the highest below that at which none did
 * @noinstantiate It may gain components.
 */
public record CollapseMargin(
    @Nullable Double collapseScale,
    @Nullable Double standsUpTo,
    @Nullable Double failedScale,
    @Nullable Double unbrokenFrom,
    @Nullable Double storeyCollapseScale,
    @Nullable Double storeysStandUpTo) {
  /** Neighbouring rungs are at most 5 % apart, and any others over 6 %. */
  private static final double NEIGHBOURS = 1.055;

  /**
   * @param runs of a search, in the order of their scales
   */
  public static CollapseMargin of(List<CaseTrial> runs) {
    int stood = (int) runs.stream().takeWhile(run -> run.outcome().stands()).count();
    int held = (int) runs.stream().takeWhile(run -> run.outcome().storeysStand()).count();
    int unbroken = stood - 1;
    while (areNeighbours(runs, unbroken)) {
      unbroken--;
    }
    boolean fell = stood < runs.size() && runs.get(stood).outcome().collapses();
    boolean storeyFell =
        held < runs.size()
            && runs.get(held).outcome().collapses()
            && (held == stood || areNeighbours(runs, held));
    return new CollapseMargin(
        fell ? scaleAt(runs, stood) : null,
        scaleAt(runs, stood - 1),
        fell ? null : scaleAt(runs, stood),
        scaleAt(runs, unbroken),
        storeyFell ? scaleAt(runs, held) : null,
        scaleAt(runs, held - 1));
  }

  /** A run and the one before it. */
  private static boolean areNeighbours(List<CaseTrial> runs, int index) {
    return index > 0 && runs.get(index).scale() < NEIGHBOURS * runs.get(index - 1).scale();
  }

  private static @Nullable Double scaleAt(List<CaseTrial> runs, int index) {
    return index < 0 || index >= runs.size() ? null : Double.valueOf(runs.get(index).scale());
  }
}
