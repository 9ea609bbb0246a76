package org.kigumi.cli;

import java.io.PrintWriter;
import org.kigumi.analysis.Monitor;
import org.kigumi.study.run.Progress;
import org.kigumi.text.Messages;

/** Shows how far a long run has got and the time left. */
final class ProgressLine implements Monitor, Progress.Listener, AutoCloseable {
  private static final Messages TEXT = Messages.of(ProgressLine.class);

  /** Set by the start script: a terminal can redraw one line, while a log needs few. */
  private final boolean terminal = Boolean.getBoolean("kigumi.terminal");

  private final double interval = terminal ? 0.25 : 5;
  private final PrintWriter err;
  private final Interruption interruption;
  private final long started = System.nanoTime();
  private double nextShown = 1.5;

  ProgressLine(PrintWriter err, Interruption interruption) {
    this.err = err;
    this.interruption = interruption;
  }

  @Override
  public void progress(double done, double total) {
    if (done <= 0 || !isDue()) {
      return;
    }
    showLine(
        done >= total
            ? TEXT.get("progress.resting")
            : TEXT.get(
                "progress",
                (int) (100 * done / total),
                (long) Math.ceil(elapsed() * (total - done) / done)));
  }

  @Override
  public void advanced(Progress progress) {
    if (terminal || isDue()) {
      showLine(progress.words());
    }
  }

  private double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  private boolean isDue() {
    boolean due = elapsed() >= nextShown;
    nextShown = due ? elapsed() + interval : nextShown;
    return due;
  }

  private void showLine(String line) {
    show(terminal ? "\r" + line + "\033[K" : line + "\n");
  }

  @Override
  public boolean isCancelled() {
    return interruption.isCancelled();
  }

  @Override
  public void close() {
    if (terminal) {
      show("\r\033[K");
    }
  }

  private void show(String text) {
    err.print(text);
    err.flush();
  }
}
