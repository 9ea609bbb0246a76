package org.kigumi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;

/** Runs that do not depend on each other, one to a core, with one progress between them. */
final class ParallelRuns implements AutoCloseable {
  /** One run. */
  @FunctionalInterface
  interface Task<T> {
    T run(ProgressMonitor monitor) throws InputException, UnsoundRunException;
  }

  private final ProgressMonitor whole;
  private final double total;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private volatile boolean closed;
  private double done;

  /**
   * @param total the sum of the sizes of its tasks
   */
  ParallelRuns(ProgressMonitor whole, double total) {
    this.whole = whole;
    this.total = total;
  }

  <T> Future<T> start(double size, Task<T> task) {
    ProgressMonitor part =
        new ProgressMonitor() {
          private double told;

          @Override
          public void progress(double reached, double of) {
            double share = size * Math.min(0.999, reached / of);
            advance(share - told);
            told = share;
          }

          @Override
          public boolean isCancelled() {
            return closed || whole.isCancelled();
          }
        };
    return threads.submit(
        () -> {
          part.stopIfCancelled();
          T result = task.run(part);
          part.progress(1, 1);
          return result;
        });
  }

  /** In their order. */
  static <T> List<T> resultsOf(List<Future<T>> started) throws InputException, UnsoundRunException {
    List<T> results = new ArrayList<>();
    try {
      for (Future<T> future : started) {
        results.add(future.get());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      switch (Objects.requireNonNull(failed.getCause())) {
        case InputException refusal -> throw refusal;
        case UnsoundRunException unsound -> throw unsound;
        case RuntimeException fault -> throw fault;
        case Error error -> throw error;
        default -> throw new IllegalStateException(failed);
      }
    }
    return results;
  }

  /** Stops what still runs. */
  @Override
  public void close() {
    closed = true;
    threads.close();
  }

  private synchronized void advance(double by) {
    done += by;
    whole.progress(done, total);
  }
}
