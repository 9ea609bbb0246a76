package org.kigumi.solver.run;

/**
 * What a run may use of the machine. It changes how long the run takes, and nothing else.
 *
 * @param threads at most
 */
public record ExecutionOptions(int threads, Kernels kernels) {
  public static final ExecutionOptions ONE_THREAD = on(1);

  /** Which of the solver's two paths to take. */
  public enum Kernels {
    SCALAR,
    /** From the first step, however slow they are until compiled. Needs the vector module. */
    TUNED,
    /** Scalar until {@link KernelWarmUp} is ready. */
    QUICKEST
  }

  boolean isTunedNow() {
    return kernels == Kernels.TUNED || kernels == Kernels.QUICKEST && KernelWarmUp.isReady();
  }

  public static ExecutionOptions on(int threads) {
    return new ExecutionOptions(threads, Kernels.QUICKEST);
  }
}
