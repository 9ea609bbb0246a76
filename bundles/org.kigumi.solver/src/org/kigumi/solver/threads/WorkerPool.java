package org.kigumi.solver.threads;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * Threads that help their caller to take every patch to a goal. Each keeps to its own share, whose
 * data are in its cache, and takes from the others only when it is held up, so nobody waits for a
 * helper that is asleep. A helper ends by itself when there has been no work for a while.
 */
public final class WorkerPool {
  // In ns: about two stages of a patch; many times the wait between two goals; and long enough to
  // keep a thread.
  private static final long HELD_UP = 40_000;
  private static final long WATCHING = 500_000;
  private static final long SLEEPING = 1_000_000_000;

  private final PatchScheduler progress;
  private final ScratchRows ownTile = new ScratchRows();
  private final Helper[] helpers;
  private volatile long sharedGoal;

  public WorkerPool(int threads, PatchScheduler progress) {
    this.progress = progress;
    helpers =
        IntStream.range(1, Math.min(threads, progress.patches()))
            .mapToObj(Helper::new)
            .toArray(Helper[]::new);
  }

  public boolean hasHelpers() {
    return helpers.length > 0;
  }

  /** Returns when every patch has ended so many stages. */
  public void reach(long goal, boolean together) {
    if (together) {
      sharedGoal = goal;
      for (Helper helper : helpers) {
        helper.rouse();
      }
      takePart(0, goal, ownTile);
    } else {
      progress.sweep(0, progress.patches(), goal, ownTile);
    }
    progress.requireSound();
  }

  private void takePart(int member, long goal, ScratchRows tile) {
    int count = progress.patches();
    int from = member * count / (helpers.length + 1);
    int to = (member + 1) * count / (helpers.length + 1);
    long idleSince = System.nanoTime();
    for (int lagging = lastShortOf(goal, count);
        lagging >= 0;
        lagging = lastShortOf(goal, lagging + 1)) {
      boolean ran = progress.sweep(from, to, goal, tile);
      long now = System.nanoTime();
      if (ran) {
        idleSince = now;
      } else if (now - idleSince < HELD_UP) {
        Thread.onSpinWait();
      } else if (!progress.help(lagging, goal, tile)) {
        Thread.yield(); // the thread that is waited for may need this core
      }
    }
  }

  /** Negative if all before a patch have reached the goal. */
  private int lastShortOf(long goal, int before) {
    int patch = before - 1;
    while (patch >= 0 && progress.hasReached(patch, goal)) {
      patch--;
    }
    return patch;
  }

  private final class Helper implements Runnable {
    private final int member;
    private Thread thread = new Thread(this);
    private volatile boolean watching;

    Helper(int member) {
      this.member = member;
    }

    /** If this is missed, the helper only sits one goal out. */
    void rouse() {
      if (watching) {
        return;
      }
      if (thread.isAlive()) {
        LockSupport.unpark(thread);
      } else {
        thread = Thread.ofPlatform().daemon().name("kigumi-solver-" + member).start(this);
      }
    }

    @Override
    public void run() {
      ScratchRows tile = new ScratchRows();
      long seen = 0;
      do {
        watching = true;
        seen = watch(seen, tile);
        watching = false;
        LockSupport.parkNanos(SLEEPING);
      } while (sharedGoal != seen);
    }

    /** Takes part until goals stop coming, and returns the last. */
    private long watch(long last, ScratchRows tile) {
      long seen = last;
      for (long since = System.nanoTime();
          System.nanoTime() - since < WATCHING;
          Thread.onSpinWait()) {
        if (sharedGoal != seen) {
          seen = sharedGoal;
          takePart(member, seen, tile);
          since = System.nanoTime();
        }
      }
      return seen;
    }
  }
}
