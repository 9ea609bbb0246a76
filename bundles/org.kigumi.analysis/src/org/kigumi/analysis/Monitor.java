package org.kigumi.analysis;

import java.util.concurrent.CancellationException;

/** Follows a long computation, and may stop it. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /**
   * @param simulated the time reached, which passes the total while the house comes to rest
   */
  default void progress(double simulated, double total) {}

  default boolean isCancelled() {
    return false;
  }

  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
