package org.kigumi.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.io.Numbers;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.study.run.TrialDispatcher;
import org.kigumi.study.run.TrialJournal;

class MarginSearchTest {
  private static MarginSearch search(
      MarginOptions how, int slots, DoubleFunction<TrialOutcome> house) {
    AtomicInteger foreseen = new AtomicInteger(how.usualRuns());
    MarginSearch search = MarginSearch.withStoreys(how);
    try (TrialDispatcher dispatcher =
        new TrialDispatcher(
            Pretend.workers(slots, house), TrialJournal.inMemory(), StudyProgress.Listener.NONE)) {
      search.run(
          scale -> dispatcher.order(() -> Pretend.trial(scale)),
          () -> slots > 1,
          foreseen::addAndGet);
    }
    assertEquals(search.runs().size(), foreseen.get());
    return search;
  }

  /** It falls at one rung, and for twelve above that falls or sways far by chance. */
  private static DoubleFunction<TrialOutcome> fickle(int lowest, long seed) {
    return scale -> {
      int rung = ScaleSteps.reaching(scale);
      if (rung < lowest) {
        return Pretend.standing(0.1 * Math.pow(scale / ScaleSteps.scaleOf(lowest), 2));
      }
      boolean lucky =
          rung > lowest
              && rung <= lowest + 12
              && new SplittableRandom(1000 * seed + rung).nextInt(3) > 0;
      return lucky ? Pretend.standing(0.08) : Pretend.collapse();
    };
  }

  @Test
  void eachRungIsAtMostFivePerCentAboveTheLastAndReadsBackAsItIsPrinted() {
    for (int rung = ScaleSteps.LOWEST;
        ScaleSteps.scaleOf(rung) < MarginOptions.HIGHEST_LIMIT;
        rung++) {
      double ratio = ScaleSteps.scaleOf(rung + 1) / ScaleSteps.scaleOf(rung);
      assertTrue(ratio > 1.03 && ratio <= 1.05, rung + ": " + ratio);
      assertEquals(
          ScaleSteps.scaleOf(rung), Double.parseDouble(Numbers.brief(ScaleSteps.scaleOf(rung))));
    }
    assertEquals(1, ScaleSteps.scaleOf(0));
  }

  @Test
  void findsTheLowestCollapseBelowScalesThatStandAndUsesTheSameRunsOnAnyNumberOfCores() {
    Random random = new Random(8);
    for (int seed = 0; seed < 60; seed++) {
      int lowest = random.nextInt(-70, 60);
      MarginSearch alone = search(MarginOptions.USUAL, 1, fickle(lowest, seed));
      assertEquals(ScaleSteps.scaleOf(lowest), alone.margin().collapseScale());
      assertEquals(ScaleSteps.scaleOf(lowest - 1), alone.margin().standsUpTo());
      assertEquals(
          alone.runs(), search(MarginOptions.USUAL, 2 + seed % 7, fickle(lowest, seed)).runs());
    }
  }

  @Test
  void marginIsWhereAWingFallsAndTheStoreysOwnCollapseIsFoundBesideIt() {
    Random random = new Random(24);
    for (int seed = 0; seed < 30; seed++) {
      int storey = random.nextInt(-20, 50);
      int wing = storey - random.nextInt(0, 60);
      DoubleFunction<TrialOutcome> whole = fickle(storey, seed);
      DoubleFunction<TrialOutcome> house =
          scale ->
              whole.apply(scale).collapses() || scale < ScaleSteps.scaleOf(wing)
                  ? whole.apply(scale)
                  : Pretend.fallenWing(whole.apply(scale).response().drift());
      MarginSearch alone = search(MarginOptions.USUAL, 1, house);
      CollapseMargin margin = alone.margin();
      assertEquals(
          Stream.of(wing, wing - 1, storey, storey - 1).map(ScaleSteps::scaleOf).toList(),
          List.of(
              margin.collapseScale(),
              margin.standsUpTo(),
              margin.storeyCollapseScale(),
              margin.storeysStandUpTo()));
      assertEquals(alone.runs(), search(MarginOptions.USUAL, 3, house).runs());
    }
  }

  @Test
  void storeyThatNeverFallsBesideAFallenWingHasOnlyABound() {
    CollapseMargin margin =
        search(
                new MarginOptions(3, false),
                2,
                scale -> scale < 1 ? Pretend.standing(0.001) : Pretend.fallenWing(0.001))
            .margin();
    assertEquals(List.of(1.0, 2.96), List.of(margin.collapseScale(), margin.storeysStandUpTo()));
    assertNull(margin.storeyCollapseScale());
  }

  @Test
  void footThatFallsOffBelowScalesThatItSurvivesIsFound() {
    DoubleFunction<TrialOutcome> house =
        scale ->
            scale == 1.24 || scale >= 1.68
                ? Pretend.sliding(150, true)
                : Pretend.sliding(70 * scale, false);
    assertEquals(1.24, search(MarginOptions.USUAL, 2, house).margin().collapseScale());
  }

  @Test
  void onlyAThoroughSearchFindsALoneCollapseAmongSmallDrifts() {
    DoubleFunction<TrialOutcome> brittle =
        scale -> scale == 0.88 || scale >= 2 ? Pretend.collapse() : Pretend.standing(scale / 80);
    assertEquals(2, search(MarginOptions.USUAL, 2, brittle).margin().collapseScale());
    assertEquals(0.88, search(new MarginOptions(16, true), 2, brittle).margin().collapseScale());
  }

  @Test
  void houseThatNeverFallsHasABoundAndNoMargin() {
    CollapseMargin margin =
        search(new MarginOptions(3, false), 2, scale -> Pretend.standing(0.001)).margin();
    assertNull(margin.collapseScale());
    assertEquals(2.96, margin.standsUpTo());
  }

  @Test
  void houseThatAlwaysFallsStandsAtNothing() {
    assertEquals(
        new CollapseMargin(1.0 / 64, null, null, null, 1.0 / 64, null),
        search(MarginOptions.USUAL, 2, scale -> Pretend.collapse()).margin());
  }

  @Test
  void failedRunBelowACollapseLeavesTheMarginUnknown() {
    CollapseMargin margin =
        search(
                MarginOptions.USUAL,
                2,
                scale ->
                    scale >= 1.5
                        ? Pretend.collapse()
                        : scale == 1.3
                            ? TrialOutcome.failed("unstable")
                            : Pretend.standing(scale / 10))
            .margin();
    assertNull(margin.collapseScale());
    assertEquals(List.of(1.24, 1.3), List.of(margin.standsUpTo(), margin.failedScale()));
  }

  @Test
  void houseThatCannotRunIsNotTriedAtEveryScale() {
    assertEquals(
        2, search(MarginOptions.USUAL, 1, scale -> TrialOutcome.failed("no levels")).runs().size());
  }
}
