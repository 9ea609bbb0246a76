package org.kigumi.solver.threads;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * Takes patches through their stages, on any threads. A patch may begin a stage once its neighbours
 * have ended the one before, so it can run several stages ahead of distant ones, while its data are
 * still in the cache.
 */
public final class PatchScheduler {
  /** One stage of one patch. */
  @FunctionalInterface
  public interface Work {
    void run(int patch, long stage, ScratchRows tile);
  }

  /** Counters lie this far apart, each in cache lines of its own. */
  private static final int SPACING = 16;

  /**
   * The stages of one pass. A patch is fetched from memory about once a pass, but only while the
   * patches within so many borders of it fit the cache. Timed on 32 MB, 6 does as well, and both 4
   * and 11 do worse.
   */
  private static final int DEPTH = 7;

  private final int[][] neighbours;

  /** For each patch, the first later one from which on none has a neighbour before it. */
  private final int[] islandEnd;

  private final Work work;

  /** For each patch, twice the stages that it has ended, plus one while it is in the next. */
  private final AtomicLongArray counters;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  public PatchScheduler(int[][] neighbours, Work work) {
    this.neighbours = neighbours;
    this.work = work;
    counters = new AtomicLongArray(SPACING * (neighbours.length + 1));
    islandEnd = new int[neighbours.length];
    int end = neighbours.length;
    int lowest = end;
    for (int patch = neighbours.length - 1; patch >= 0; patch--) {
      islandEnd[patch] = end;
      lowest = Arrays.stream(neighbours[patch]).reduce(Math.min(lowest, patch), Math::min);
      end = lowest == patch ? patch : end;
    }
  }

  int patches() {
    return neighbours.length;
  }

  boolean hasReached(int patch, long goal) {
    return counter(patch) >= 2 * goal;
  }

  /**
   * Runs a range of patches toward a goal, as far as that takes no waiting and no other patch. Says
   * whether it ran any stage.
   */
  boolean sweep(int from, int to, long goal, ScratchRows tile) {
    boolean ran = false;
    for (int first = from; first < to; first = islandEnd[first]) {
      int end = Math.min(to, islandEnd[first]);
      // Each pass begins where the last ended, with the patches that are still in the cache.
      for (boolean back = false; pass(first, end, back, goal, tile); back = !back) {
        ran = true;
      }
    }
    return ran;
  }

  /** Runs a patch toward a goal, with any others that it needs. Says whether it ran any stage. */
  boolean help(int patch, long goal, ScratchRows tile) {
    return advance(patch, goal, goal, 0, patches(), tile);
  }

  /** Takes a range a few stages past the hindmost of its patches. */
  private boolean pass(int from, int to, boolean back, long goal, ScratchRows tile) {
    long needed = goal;
    for (int patch = from; patch < to; patch++) {
      needed = Math.min(needed, counter(patch) / 2 + DEPTH);
    }
    boolean ran = false;
    for (int i = from; i < to; i++) {
      ran |= advance(back ? from + to - 1 - i : i, needed, goal, from, to, tile);
    }
    return ran;
  }

  /**
   * Runs a patch toward a goal while its neighbours are ready. Until it has ended the stages that
   * are needed, it also runs those of them that lie in a range.
   */
  private boolean advance(int patch, long needed, long goal, int from, int to, ScratchRows tile) {
    boolean ran = false;
    for (long seen = counter(patch); seen < 2 * goal && seen % 2 == 0; seen = counter(patch)) {
      long stage = seen / 2;
      for (int other : neighbours[patch]) {
        if (stage < needed && other >= from && other < to && !hasReached(other, stage)) {
          ran |= advance(other, stage, goal, from, to, tile);
        }
        if (!hasReached(other, stage)) {
          return ran;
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

  private void run(int patch, long stage, ScratchRows tile) {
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
