package org.kigumi.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.result.Assessment.Verdict;

class AssessmentTest {
  private static final FallLimits FALLS = FallLimits.of(200);

  private static Assessment of(
      DriftLimits limits,
      double columns,
      double posts,
      boolean fell,
      boolean broke,
      Collapse... events) {
    return Assessment.of(
        new Assessment.Observations(List.of(events), columns, posts, fell, broke), limits, FALLS);
  }

  @ParameterizedTest
  @CsvSource({
    "121, 999, false, false, SLIGHT",
    "119, 999, false, false, DAMAGED",
    "999, 119, false, false, DAMAGED",
    "999, 999, false, true, DAMAGED",
    "31, 31, false, true, DAMAGED",
    "29, 999, false, false, SEVERE",
    "999, 29, false, true, SEVERE",
    "100, 999, true, false, SEVERE"
  })
  void verdictIsThatOfTheGravestReason(
      int columns, int posts, boolean fell, boolean broke, Verdict expected) {
    assertEquals(
        expected, of(DriftLimits.USUAL, 1.0 / columns, 1.0 / posts, fell, broke).verdict());
  }

  @Test
  void moreDriftOrAStricterLimitNeverBettersTheVerdict() {
    Random random = new Random(24);
    for (int i = 0; i < 2000; i++) {
      DriftLimits limits =
          new DriftLimits(random.nextDouble(0.001, 0.02), random.nextDouble(0.005, 0.1), 0.3);
      double columns = random.nextDouble(0.05);
      double posts = random.nextDouble(0.02);
      boolean broke = random.nextBoolean();
      double factor = random.nextDouble(1, 3);
      Verdict before = of(limits, columns, posts, false, broke).verdict();
      DriftLimits stricter =
          new DriftLimits(limits.damageRad() / factor, limits.safetyRad() / factor, 0.3);
      Verdict after = of(stricter, columns, posts, false, broke).verdict();
      assertTrue(after.compareTo(before) >= 0);
      assertEquals(after, of(limits, factor * columns, factor * posts, false, broke).verdict());
      assertEquals(Math.max(columns, posts) > limits.safetyRad(), before == Verdict.SEVERE);
    }
  }

  @Test
  void firstEventIsTheCollapseAndTheFirstOfAStoreyStandsBesideIt() {
    Collapse wing = Collapse.of(Collapse.Cause.PART_FELL, 1, Collapse.DOWN, 3.0);
    Collapse upper = Collapse.of(Collapse.Cause.STOREY, 2, "+x", 5.0);
    Collapse lower = Collapse.of(Collapse.Cause.STOREY, 1, "+x", 6.0);
    Assessment all = of(DriftLimits.USUAL, 0, 0, true, true, lower, upper, wing);
    assertEquals(
        List.of(Verdict.COLLAPSES, wing, upper),
        List.of(all.verdict(), all.collapse(), all.storeyCollapse()));
    assertNull(of(DriftLimits.USUAL, 0, 0, true, true, wing).storeyCollapse());
  }

  @Test
  void threeKilonewtonsCountInAnyHouseAndATenthInALightOne() {
    assertTrue(FallLimits.of(5000).areReachedBy(3, 3));
    assertFalse(FallLimits.of(5000).areReachedBy(1, 40));
    assertTrue(FallLimits.of(100).areReachedBy(1, 10));
    assertTrue(FallLimits.of(15).areReachedBy(1.5, 1.5));
    assertFalse(FallLimits.of(15).areReachedBy(1.4, 1.4));
  }

  @ParameterizedTest
  @CsvSource({
    "joint, 16, false, COLLAPSES",
    "joint, 1, false, SEVERE",
    "skin, 16, false, SEVERE",
    "wall, 0, true, COLLAPSES",
    "wall, 0, false, DAMAGED"
  })
  void runOfAnEarlierReleaseIsJudgedByWhatItHolds(
      String lost, double fallenKn, boolean moving, Verdict expected) {
    assertEquals(
        expected,
        new EarlierRun(List.of(), 0.001, 0, Set.of(lost), fallenKn, moving)
            .assess(1, DriftLimits.USUAL, FALLS)
            .verdict());
  }
}
