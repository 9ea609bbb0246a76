package org.kigumi.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;

/** Hands runs to workers in the order asked, unless the journal has them. */
public final class TrialDispatcher implements AutoCloseable {
  /** Makes a trial when its turn comes, so that those that wait take no memory. */
  @FunctionalInterface
  public interface Recipe {
    Trial make() throws InputException;
  }

  /** A run that has been asked for. */
  public final class Ticket implements ProgressMonitor {
    private final CompletableFuture<Trial.Answer> answer = new CompletableFuture<>();

    /**
     * Counts it as finished, so call it once.
     *
     * @throws CancellationException if the study is stopped
     * @throws UncheckedIOException if the journal or the workers are lost
     */
    public Trial.Answer await() {
      Trial.Answer ended = joined(answer);
      count();
      return ended;
    }

    /** Gives its core to another, if it has not ended. */
    public void withdraw() {
      answer.cancel(false);
    }

    @Override
    public boolean isCancelled() {
      return answer.isCancelled() || closed || listener.isCancelled();
    }
  }

  private final TrialExecutor workers;
  private final TrialJournal journal;
  private final StudyProgress.Listener listener;
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          1,
          Integer.MAX_VALUE,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().daemon().name("kigumi-run-", 1).factory());
  private volatile boolean closed;
  private int finished;
  private int expected;
  private int timed;
  private double timedSeconds;

  public TrialDispatcher(
      TrialExecutor workers, TrialJournal journal, StudyProgress.Listener listener) {
    this.workers = workers;
    this.journal = journal;
    this.listener = listener;
  }

  /** The value of a future, or what it threw, unwrapped. */
  public static <T> T joined(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  public int slots() {
    return Math.max(1, workers.slots());
  }

  public Ticket order(Recipe recipe) {
    Ticket ticket = new Ticket();
    ticket.stopIfCancelled();
    fitPool();
    pool.execute(() -> serve(recipe, ticket));
    return ticket;
  }

  /** Adds to the number of runs that progress is measured against; it may be negative. */
  public synchronized void expect(int more) {
    expected += more;
    listener.advanced(progress());
  }

  /** Starts the estimate anew, from here. */
  public synchronized void expectOnly(int more) {
    expect(finished + more - expected);
  }

  /** Stops the runs under way, and waits for them, so that none writes to a closed journal. */
  @Override
  public void close() {
    closed = true;
    pool.close();
  }

  private void fitPool() {
    int slots = slots();
    if (pool.getCorePoolSize() != slots) {
      pool.setCorePoolSize(slots);
    }
  }

  private void serve(Recipe recipe, Ticket ticket) {
    try {
      ticket.stopIfCancelled();
      ticket.answer.complete(answerTo(recipe, ticket));
      fitPool();
    } catch (IOException lost) {
      ticket.answer.completeExceptionally(new UncheckedIOException(lost));
    } catch (RuntimeException | Error failure) {
      ticket.answer.completeExceptionally(failure);
    }
  }

  private Trial.Answer answerTo(Recipe recipe, Ticket ticket) throws IOException {
    long started = System.nanoTime();
    Trial trial;
    try {
      trial = recipe.make();
    } catch (InputException refusal) {
      return Trial.Answer.failed(String.valueOf(refusal.getMessage()));
    }
    String key = trial.key();
    Optional<Trial.Answer> known = journal.find(key);
    if (known.isPresent()) {
      return known.get();
    }
    Trial.Answer answer = workers.run(trial, ticket);
    journal.add(key, answer);
    synchronized (this) {
      timed++;
      timedSeconds += (System.nanoTime() - started) / 1e9;
    }
    return answer;
  }

  private synchronized void count() {
    finished++;
    listener.advanced(progress());
  }

  private StudyProgress progress() {
    int left = Math.max(0, expected - finished);
    return new StudyProgress(
        finished,
        finished + left,
        timed == 0 || left == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.ceilDiv(left, slots()) * timedSeconds / timed));
  }
}
