package org.kigumi.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.kigumi.diagnostics.ProgressMonitor;

/**
 * Lets a command that is interrupted, as by Ctrl+C, close its files and say so before the JVM ends.
 */
final class InterruptHandler implements ProgressMonitor {
  private static final int GRACE_SECONDS = 2;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile int status = KigumiCommand.FAILED;

  void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand));
  }

  @Override
  public boolean isCancelled() {
    return requested;
  }

  void commandEnded(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  private void awaitCommand() {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
