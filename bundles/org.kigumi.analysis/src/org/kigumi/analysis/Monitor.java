package org.kigumi.analysis;

import java.util.concurrent.CancellationException;

/** Follows a long computation, and may stop it. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** In any unit. At the total, a run may still be following the house after its record. */
  default void progress(double done, double total) {}

  default boolean isCancelled() {
    return false;
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
