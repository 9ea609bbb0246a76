package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.study.run.StudyProgress;

/** Shows how far a long run has got and the time left. */
final class ProgressLine implements ProgressMonitor, StudyProgress.Listener, AutoCloseable {
  private static final Messages TEXT = Messages.of(ProgressLine.class);

  /** In s: the time left is judged from at least this much work. */
  private static final double LEAST_BASIS = 0.5;

  /** Set by the start script: a terminal can redraw one line, while a log needs few. */
  private final boolean terminal = Boolean.getBoolean("kigumi.terminal");

  private final double interval = terminal ? 0.25 : 5;
  private final Console console;
  private final Supplier<Path> houseFile;
  private final InterruptHandler interruption;
  private final long started = System.nanoTime();
  private double nextShown = 1.5;
  private boolean showing;

  // When progress was first reported, and how much.
  private double firstAt = Double.NaN;
  private double firstDone;

  ProgressLine(Console console, InterruptHandler interruption) {
    this(console, interruption, () -> Path.of(""));
  }

  ProgressLine(Console console, InterruptHandler interruption, Supplier<Path> houseFile) {
    this.console = console;
    this.interruption = interruption;
    this.houseFile = houseFile;
  }

  @Override
  public void warned(Problem warning) {
    noted(ProblemText.list(houseFile.get(), List.of(warning)).stripTrailing());
  }

  @Override
  public void doubted(String doubt) {
    noted(TEXT.get("problem.warning", doubt));
  }

  @Override
  public void noted(String note) {
    close();
    console.tell(note);
  }

  @Override
  public void progress(double done, double total) {
    if (Double.isNaN(firstAt)) { // reading and settling are no guide to the rest
      firstAt = elapsed();
      firstDone = done;
    }
    if (done <= firstDone || elapsed() < firstAt + LEAST_BASIS || !isDue()) {
      return;
    }
    showLine(
        done >= total
            ? TEXT.get("progress.resting")
            : TEXT.get(
                "progress",
                (int) (100 * done / total),
                (long) Math.ceil((elapsed() - firstAt) * (total - done) / (done - firstDone))));
  }

  @Override
  public void advanced(StudyProgress progress) {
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
    showing = terminal;
    show(terminal ? "\r" + line + "\033[K" : line + "\n");
  }

  @Override
  public boolean isCancelled() {
    return interruption.isCancelled();
  }

  @Override
  public void close() {
    if (showing) {
      showing = false;
      show("\r\033[K");
    }
  }

  private void show(String text) {
    console.err().print(text);
    console.err().flush();
  }
}
