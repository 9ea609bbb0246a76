package org.kigumi.ui;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kigumi.diagnostics.InputException;

/** Works in the background, and hands back only what was asked for last. */
public final class LatestJob {
  /** In ms, so that a number is not worked on at each of its digits. */
  private static final int PAUSE = 200;

  private final Control owner;
  private final Display display;
  private final AtomicReference<Runnable> waiting = new AtomicReference<>(() -> {});
  private final Job job;
  private long asked;

  /** Something that bad input can stop. */
  @FunctionalInterface
  public interface Work<T> {
    T run() throws InputException;
  }

  public LatestJob(Control owner) {
    this.owner = owner;
    display = owner.getDisplay();
    job =
        Job.createSystem(
            LatestJob.class.getName(),
            (ICoreRunnable) monitor -> waiting.getAndSet(() -> {}).run());
  }

  /** Both consumers are called on the display's thread. */
  public <T> void ask(Work<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
    long number = ++asked;
    waiting.set(
        () -> {
          try {
            T result = work.run();
            answer(number, () -> onResult.accept(result));
          } catch (InputException refusal) {
            answer(number, () -> onRefusal.accept(String.valueOf(refusal.getMessage())));
          }
        });
    job.schedule(PAUSE);
  }

  /** Nothing comes of what has been asked so far. */
  public void drop() {
    asked++;
  }

  private void answer(long number, Runnable reply) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (number == asked && !owner.isDisposed()) {
              reply.run();
            }
          });
    }
  }
}
