package org.kigumi.diagnostics;

import java.util.concurrent.CancellationException;

/** Follows a long computation, and may stop it. It may be called from any thread. */
public interface ProgressMonitor {
  ProgressMonitor NONE = new ProgressMonitor() {};

  /** In any unit. At the total, a run may still be following the house after its record. */
  default void progress(double done, double total) {}

  /** Of a doubtful house, before the long part begins. */
  default void warned(Problem warning) {}

  /** Likewise of a doubtful ground motion. */
  default void doubted(String doubt) {}

  /** Of something that is no part of the result, such as a file that was removed. */
  default void noted(String note) {}

  default boolean isCancelled() {
    return false;
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
