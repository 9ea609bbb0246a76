package org.kigumi.solver.run;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.lanes.Tile;

/**
 * Takes patches through their stages, on any threads. A patch may begin a stage once its neighbours
 * have ended the one before, so it can run several stages ahead of distant ones, while its data are
 * still in the cache.
 */
final class Progress {
  /** One stage of one patch. */
  @FunctionalInterface
  interface Work {
    void run(int patch, long stage, Tile tile);
  }

  /** Counters lie this far apart, each in cache lines of its own. */
  private static final int SPACING = 16;

  private final int[][] neighbours;
  private final Work work;

  /** For each patch, twice the stages that it has ended, plus one while it is in the next. */
  private final AtomicLongArray counters;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Progress(int[][] neighbours, Work work) {
    this.neighbours = neighbours;
    this.work = work;
    counters = new AtomicLongArray(SPACING * (neighbours.length + 1));
  }

  int patches() {
    return neighbours.length;
  }

  boolean hasReached(int patch, long goal) {
    return counter(patch) >= 2 * goal;
  }

  /**
   * Runs a range of patches toward a goal, as far as that takes no waiting and no other patch. Says
   * whether it ran any stage. Patches with near numbers lie together, and each half in turn goes as
   * far as it can alone, so whatever fits a cache takes several stages while it is there.
   */
  boolean sweep(int from, int to, long goal, Tile tile) {
    if (to - from == 1) {
      return advance(from, goal, from, to, tile);
    }
    int middle = (from + to) / 2;
    boolean ran = sweep(from, middle, goal, tile);
    while (sweep(middle, to, goal, tile)) {
      ran = true;
      if (!sweep(from, middle, goal, tile)) {
        break;
      }
    }
    return ran;
  }

  /**
   * Runs a patch toward a goal, and first the neighbours that it needs, as far as that takes no
   * waiting and no patch outside a range. Says whether it ran any stage.
   */
  boolean advance(int patch, long goal, int from, int to, Tile tile) {
    boolean ran = false;
    for (long seen = counter(patch); seen < 2 * goal && seen % 2 == 0; seen = counter(patch)) {
      long stage = seen / 2;
      for (int other : neighbours[patch]) {
        if (!hasReached(other, stage)) {
          ran |= other >= from && other < to && advance(other, stage, from, to, tile);
          if (!hasReached(other, stage)) {
            return ran;
          }
        }
      }
      if (counters.compareAndSet(SPACING * (patch + 1), seen, seen + 1)) {
        run(patch, stage, tile);
        ran = true;
      }
    }
    return ran;
  }

  /** Throws what a stage has thrown on any thread. */
  void requireSound() {
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void run(int patch, long stage, Tile tile) {
    try {
      work.run(patch, stage, tile);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
    counters.setRelease(SPACING * (patch + 1), 2 * stage + 2);
  }

  private long counter(int patch) {
    return counters.get(SPACING * (patch + 1));
  }
}
