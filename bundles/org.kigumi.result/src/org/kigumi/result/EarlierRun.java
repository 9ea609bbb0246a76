package org.kigumi.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What an earlier release, which made no assessment, kept of a run in a result or a study.
 *
 * @param collapses those that it names: of storeys, and of feet
 * @param lostKinds of the parts that broke
 * @param fallenKn the sum of what ended a third of a storey lower, skins included
 * @noreference It is no API.
 */
public record EarlierRun(
    List<Collapse> collapses,
    double columnsRad,
    double postsRad,
    Set<String> lostKinds,
    double fallenKn,
    boolean stillMoving) {

  /**
   * @param storey that which drifted most, counted from 1, since the place of a fall is not known
   */
  public Assessment assess(int storey, DriftLimits drifts, FallLimits falls) {
    List<Collapse> all = new ArrayList<>(collapses);
    boolean onlySkins =
        lostKinds.contains("skin")
            && Set.of("member", "joint", "crossing", "splice").stream()
                .noneMatch(lostKinds::contains);
    if (!onlySkins && falls.asOnePiece().areReachedBy(fallenKn, fallenKn)) {
      all.add(
          Collapse.of(Collapse.Cause.PART_FELL, storey, Collapse.DOWN, null).weighing(fallenKn));
    }
    if (stillMoving) {
      all.add(Collapse.of(Collapse.Cause.STILL_MOVING, storey, Collapse.DOWN, null));
    }
    return Assessment.of(
        new Assessment.Observations(all, columnsRad, postsRad, fallenKn > 0, !lostKinds.isEmpty()),
        drifts,
        falls.asOnePiece());
  }
}
