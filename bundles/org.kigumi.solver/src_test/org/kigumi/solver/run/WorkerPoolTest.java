package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.SequencedSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.threads.PatchScheduler;
import org.kigumi.solver.threads.ThreadCountTrial;
import org.kigumi.solver.threads.WorkerPool;

class WorkerPoolTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void everyStageRunsOnceAndNeverTwoAheadOfANeighbour(int threads) {
    Random random = new Random(threads);
    int patches = 12;
    int[][] ring =
        IntStream.range(0, patches)
            .mapToObj(
                patch ->
                    new int[] {
                      (patch + 1) % patches, (patch + 11) % patches, (patch + 6) % patches
                    })
            .toArray(int[][]::new);
    AtomicLongArray ended = new AtomicLongArray(patches);
    PatchScheduler.Work work =
        (patch, stage, tile) -> {
          for (int other : ring[patch]) {
            long lead = ended.get(other) - stage;
            assertTrue(lead == 0 || lead == 1);
          }
          LockSupport.parkNanos(stage % 50 == patch ? 100_000 : 0);
          assertEquals(stage, ended.getAndIncrement(patch));
        };
    WorkerPool pool = new WorkerPool(threads, new PatchScheduler(ring, work));
    long goal = 0;
    while (goal < 2000) {
      goal += 1 + random.nextInt(11);
      pool.reach(goal, random.nextInt(4) > 0);
      for (int patch = 0; patch < patches; patch++) {
        assertEquals(goal, ended.get(patch));
      }
    }
  }

  /** Two in a row is the most that neighbours allow, and each change of patch costs a cache. */
  @Test
  void oneThreadFinishesEachPairOfNeighboursInTurnsOfTwoStages() {
    StringBuilder order = new StringBuilder();
    int[][] pairs = {{1}, {0}, {3}, {2}};
    new WorkerPool(1, new PatchScheduler(pairs, (patch, stage, tile) -> order.append(patch)))
        .reach(5, false);
    assertEquals("0110011001" + "2332233223", order.toString());
  }

  /** In single steps down a row, each patch would be fetched once in every two stages. */
  @Test
  void longRowIsFetchedOnceInSeveralStages() {
    int patches = 200;
    int stages = 40;
    int cached = 12;
    int[][] row =
        IntStream.range(0, patches)
            .mapToObj(
                patch ->
                    IntStream.of(patch - 1, patch + 1)
                        .filter(other -> other >= 0 && other < patches)
                        .toArray())
            .toArray(int[][]::new);
    SequencedSet<Integer> cache = new LinkedHashSet<>();
    AtomicInteger fetches = new AtomicInteger();
    PatchScheduler.Work work =
        (patch, stage, tile) -> {
          fetches.addAndGet(cache.contains(patch) ? 0 : 1);
          cache.addLast(patch);
          if (cache.size() > cached) {
            cache.removeFirst();
          }
        };
    new WorkerPool(1, new PatchScheduler(row, work)).reach(stages, false);
    assertTrue(fetches.get() <= patches * stages / 4, fetches + " fetches");
  }

  @Test
  void faultOnAnyThreadReachesTheCaller() {
    WorkerPool pool =
        new WorkerPool(
            2,
            new PatchScheduler(
                new int[][] {{1}, {0}},
                (patch, stage, tile) -> {
                  if (patch == 1 && stage == 9000) {
                    throw new ArithmeticException();
                  }
                }));
    assertThrows(ArithmeticException.class, () -> pool.reach(10_000, true));
  }

  @ParameterizedTest
  @CsvSource({"120000, true", "500000, false"})
  void helpersAreKeptOnlyWhileTheyPay(long together, boolean kept) {
    ThreadCountTrial pace = new ThreadCountTrial();
    long alone = 200_000;
    long now = 0;
    int strides = 50_000;
    // The other case comes first, so that it has to change its mind.
    for (int stride = 0; stride < strides / 5; stride++) {
      now += pace.goesTogether(10, now) ? 620_000 - together : alone;
    }
    long start = now;
    for (int stride = 0; stride < strides; stride++) {
      now += pace.goesTogether(10, now) ? together : alone;
    }
    assertEquals(1, (double) (now - start) / strides / (kept ? together : alone), 0.06);
  }
}
