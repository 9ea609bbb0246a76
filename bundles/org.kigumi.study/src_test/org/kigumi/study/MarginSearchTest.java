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
import org.kigumi.study.plan.Search;
import org.kigumi.study.result.Margin;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.run.Dispatcher;
import org.kigumi.study.run.Journal;
import org.kigumi.study.run.Progress;
import org.kigumi.text.Numbers;

class MarginSearchTest {
  private static MarginSearch search(Search how, int slots, DoubleFunction<Outcome> house) {
    AtomicInteger foreseen = new AtomicInteger(how.usualRuns());
    MarginSearch search = MarginSearch.withStoreys(how);
    try (Dispatcher dispatcher =
        new Dispatcher(Pretend.workers(slots, house), Journal.inMemory(), Progress.Listener.NONE)) {
      search.run(
          scale -> dispatcher.order(() -> Pretend.trial(scale)),
          () -> slots > 1,
          foreseen::addAndGet);
    }
    assertEquals(search.runs().size(), foreseen.get());
    return search;
  }

  /** It falls at one rung, and for twelve above that falls or sways far by chance. */
  private static DoubleFunction<Outcome> fickle(int lowest, long seed) {
    return scale -> {
      int rung = Ladder.reaching(scale);
      if (rung < lowest) {
        return Pretend.standing(0.1 * Math.pow(scale / Ladder.scaleOf(lowest), 2));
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
    for (int rung = Ladder.LOWEST; Ladder.scaleOf(rung) < Search.HIGHEST_LIMIT; rung++) {
      double ratio = Ladder.scaleOf(rung + 1) / Ladder.scaleOf(rung);
      assertTrue(ratio > 1.03 && ratio <= 1.05, rung + ": " + ratio);
      assertEquals(Ladder.scaleOf(rung), Double.parseDouble(Numbers.brief(Ladder.scaleOf(rung))));
    }
    assertEquals(1, Ladder.scaleOf(0));
  }

  @Test
  void findsTheLowestCollapseBelowScalesThatStandAndUsesTheSameRunsOnAnyNumberOfCores() {
    Random random = new Random(8);
    for (int seed = 0; seed < 60; seed++) {
      int lowest = random.nextInt(-70, 60);
      MarginSearch alone = search(Search.USUAL, 1, fickle(lowest, seed));
      assertEquals(Ladder.scaleOf(lowest), alone.margin().collapseScale());
      assertEquals(Ladder.scaleOf(lowest - 1), alone.margin().standsUpTo());
      assertEquals(alone.runs(), search(Search.USUAL, 2 + seed % 7, fickle(lowest, seed)).runs());
    }
  }

  @Test
  void marginIsWhereAWingFallsAndTheStoreysOwnCollapseIsFoundBesideIt() {
    Random random = new Random(24);
    for (int seed = 0; seed < 30; seed++) {
      int storey = random.nextInt(-20, 50);
      int wing = storey - random.nextInt(0, 60);
      DoubleFunction<Outcome> whole = fickle(storey, seed);
      DoubleFunction<Outcome> house =
          scale ->
              whole.apply(scale).collapses() || scale < Ladder.scaleOf(wing)
                  ? whole.apply(scale)
                  : Pretend.fallenWing(whole.apply(scale).response().drift());
      MarginSearch alone = search(Search.USUAL, 1, house);
      Margin margin = alone.margin();
      assertEquals(
          Stream.of(wing, wing - 1, storey, storey - 1).map(Ladder::scaleOf).toList(),
          List.of(
              margin.collapseScale(),
              margin.standsUpTo(),
              margin.storeyCollapseScale(),
              margin.storeysStandUpTo()));
      assertEquals(alone.runs(), search(Search.USUAL, 3, house).runs());
    }
  }

  @Test
  void storeyThatNeverFallsBesideAFallenWingHasOnlyABound() {
    Margin margin =
        search(
                new Search(3, false),
                2,
                scale -> scale < 1 ? Pretend.standing(0.001) : Pretend.fallenWing(0.001))
            .margin();
    assertEquals(List.of(1.0, 2.96), List.of(margin.collapseScale(), margin.storeysStandUpTo()));
    assertNull(margin.storeyCollapseScale());
  }

  @Test
  void footThatFallsOffBelowScalesThatItSurvivesIsFound() {
    DoubleFunction<Outcome> house =
        scale ->
            scale == 1.24 || scale >= 1.68
                ? Pretend.sliding(150, true)
                : Pretend.sliding(70 * scale, false);
    assertEquals(1.24, search(Search.USUAL, 2, house).margin().collapseScale());
  }

  @Test
  void onlyAThoroughSearchFindsALoneCollapseAmongSmallDrifts() {
    DoubleFunction<Outcome> brittle =
        scale -> scale == 0.88 || scale >= 2 ? Pretend.collapse() : Pretend.standing(scale / 80);
    assertEquals(2, search(Search.USUAL, 2, brittle).margin().collapseScale());
    assertEquals(0.88, search(new Search(16, true), 2, brittle).margin().collapseScale());
  }

  @Test
  void houseThatNeverFallsHasABoundAndNoMargin() {
    Margin margin = search(new Search(3, false), 2, scale -> Pretend.standing(0.001)).margin();
    assertNull(margin.collapseScale());
    assertEquals(2.96, margin.standsUpTo());
  }

  @Test
  void houseThatAlwaysFallsStandsAtNothing() {
    assertEquals(
        new Margin(1.0 / 64, null, null, null, 1.0 / 64, null),
        search(Search.USUAL, 2, scale -> Pretend.collapse()).margin());
  }

  @Test
  void failedRunBelowACollapseLeavesTheMarginUnknown() {
    Margin margin =
        search(
                Search.USUAL,
                2,
                scale ->
                    scale >= 1.5
                        ? Pretend.collapse()
                        : scale == 1.3 ? Outcome.failed("unstable") : Pretend.standing(scale / 10))
            .margin();
    assertNull(margin.collapseScale());
    assertEquals(List.of(1.24, 1.3), List.of(margin.standsUpTo(), margin.failedScale()));
  }

  @Test
  void houseThatCannotRunIsNotTriedAtEveryScale() {
    assertEquals(2, search(Search.USUAL, 1, scale -> Outcome.failed("no levels")).runs().size());
  }
}
