package org.kigumi.solver.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.StepSearch;
import org.kigumi.solver.structure.Structure;

/**
 * Makes the tuned kernels ready. Until the JIT has compiled them they are a hundred times slower
 * than the scalar ones, so they rehearse on a small frame, on a thread of their own. The rehearsal
 * also holds them against the scalar kernels, since the vector module is still incubating: if they
 * fail, they are never used.
 */
public final class KernelWarmUp {
  /**
   * Before it gives up, as it must where there are no vector instructions or no optimising
   * compiler. In ns.
   */
  private static final long PATIENCE = 20_000_000_000L;

  /**
   * A run waits this long, in ms. Going on without them gives the JIT the scalar kernels to compile
   * first.
   */
  private static final long WORTH_WAITING = 3000;

  /** Between strides, in ns, to leave the JIT a core. */
  private static final long REST = 20_000_000;

  private static final AtomicBoolean BEGUN = new AtomicBoolean();
  private static final CompletableFuture<Boolean> PASSED = new CompletableFuture<>();
  private static final CompletableFuture<Boolean> PASSED_IN_TIME = PASSED.copy();

  /** How a few strides ended, and the time of the quickest in ns. */
  private record Take(EnergyBalance energy, long quickest) {}

  private KernelWarmUp() {}

  /**
   * Does nothing after the first call. A run calls it by itself, but a command that knows of one
   * can be earlier.
   */
  public static void begin() {
    if (BEGUN.compareAndSet(false, true)) {
      PASSED_IN_TIME.completeOnTimeout(false, WORTH_WAITING, TimeUnit.MILLISECONDS);
      Thread.ofPlatform().daemon().name("kigumi-tuning").start(KernelWarmUp::tune);
    }
  }

  /** Waits for the rehearsal, and says whether runs will use the tuned kernels. */
  public static boolean await() {
    begin();
    return PASSED.join();
  }

  /** For a few seconds at most. */
  public static void awaitIfBegun() {
    if (BEGUN.get()) {
      PASSED_IN_TIME.join();
    }
  }

  static boolean isReady() {
    return PASSED.getNow(false);
  }

  private static void tune() {
    try {
      if (!Boolean.getBoolean("kigumi.scalar") && VectorModule.load()) {
        rehearse();
      }
    } catch (LinkageError | RuntimeException | UnstableException unusable) {
      System.getLogger(KernelWarmUp.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "The tuned kernels failed, so the scalar ones are used.",
              unusable);
    } finally {
      PASSED.complete(false); // unless they have passed
    }
  }

  private static void rehearse() throws UnstableException {
    long start = System.nanoTime();
    Structure frame = WarmUpFrame.frame();
    StepPlan plan = StepSearch.longest(frame, WarmUpFrame.BETA, true, 0);
    ExecutionOptions tunedEffort = new ExecutionOptions(1, ExecutionOptions.Kernels.TUNED);
    Take scalar =
        take(
            new Simulation(frame, plan, new ExecutionOptions(1, ExecutionOptions.Kernels.SCALAR)),
            Long.MAX_VALUE);
    while (System.nanoTime() - start < PATIENCE) {
      Take tuned = take(new Simulation(frame, plan, tunedEffort), scalar.quickest());
      if (!tuned.energy().equals(scalar.energy())) {
        throw new IllegalStateException(tuned.energy() + " is not " + scalar.energy());
      }
      if (tuned.quickest() < scalar.quickest()) {
        PASSED.complete(true);
        // They win before the last of them is compiled, and the JIT drops from its queue what is
        // not being called.
        take(new Simulation(frame, plan, tunedEffort), 0);
        return;
      }
    }
  }

  /**
   * @param toBeat in ns; it rests after each stride until one has been as quick
   */
  private static Take take(Simulation simulation, long toBeat) throws UnstableException {
    long quickest = Long.MAX_VALUE;
    for (int stride = 0; stride < WarmUpFrame.STRIDES; stride++) {
      long start = System.nanoTime();
      simulation.advance(WarmUpFrame.STEPS_A_STRIDE, WarmUpFrame.SHAKING);
      quickest = Math.min(quickest, System.nanoTime() - start);
      if (quickest > toBeat) {
        LockSupport.parkNanos(REST);
      }
    }
    return new Take(simulation.energy(), quickest);
  }
}
