package org.kigumi.checks.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.kigumi.analysis.service.AnalysisService;
import org.kigumi.checks.request.CheckRequest;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.run.LoadCaseRunner;

/**
 * Keeps the checks of one open house up to date. An edit drops what was analysed, and the quick
 * checks are made again. It belongs to the display's thread.
 */
final class CheckScheduler {
  private static final Messages TEXT = Messages.of(CheckScheduler.class);

  /** In ms: a run of edits is checked once. */
  private static final int DELAY = 250;

  private final OpenHouse open;
  private final Display display = Display.getCurrent();
  private final Runnable refresh = () -> start(CheckDepth.QUICK);
  private AtomicBoolean outdated = new AtomicBoolean();
  private Optional<CheckResult> result = Optional.empty();
  private boolean current;
  private String refusal = "";
  private OptionalInt percent = OptionalInt.empty();

  private CheckScheduler(OpenHouse open) {
    this.open = open;
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MODEL) {
            current = false;
            stop();
          }
        });
    display.timerExec(0, refresh);
  }

  static CheckScheduler of(OpenHouse open) {
    return open.attached(CheckScheduler.class, CheckScheduler::new);
  }

  /** The latest, which for a moment after an edit is not current. */
  Optional<CheckResult> result() {
    return result;
  }

  boolean isCurrent() {
    return current;
  }

  /** Why the last attempt gave nothing; empty if it did. */
  String refusal() {
    return refusal;
  }

  /** Of the analyses, while they run. */
  OptionalInt percent() {
    return percent;
  }

  void stop() {
    outdated.set(true);
    percent = OptionalInt.empty();
    if (!current) {
      display.timerExec(DELAY, refresh);
    }
    open.fire(OpenHouse.Aspect.CHECKS);
  }

  void start(CheckDepth depth) {
    display.timerExec(-1, refresh);
    outdated.set(true);
    AtomicBoolean stopped = new AtomicBoolean();
    outdated = stopped;
    percent = depth == CheckDepth.QUICK ? OptionalInt.empty() : OptionalInt.of(0);
    House copy = EcoreUtil.copy(open.house());
    Path folder = open.source().folder();
    String name =
        copy.getName() == null || copy.getName().isBlank() ? open.source().name() : copy.getName();
    Job.createSystem(
            TEXT.get("job"),
            (ICoreRunnable)
                progress -> {
                  try {
                    CheckResult found =
                        AnalysisService.run(
                                copy,
                                CheckRequest.of(depth).named(name, folder),
                                following(stopped))
                            .orElseThrow();
                    later(stopped, () -> finish(Optional.of(found), ""));
                  } catch (InputException refused) {
                    later(
                        stopped,
                        () -> finish(Optional.empty(), String.valueOf(refused.getMessage())));
                  } catch (RuntimeException | OutOfMemoryError failure) {
                    if (!stopped.get() && !display.isDisposed()) {
                      ILog.get().error(TEXT.get("job"), failure);
                      later(
                          stopped,
                          () -> finish(Optional.empty(), ObjectLabels.internalFault(failure)));
                    }
                  }
                })
        .schedule();
    open.fire(OpenHouse.Aspect.CHECKS);
  }

  /** A refused analysis leaves the checks that are still current. */
  private void finish(Optional<CheckResult> found, String reason) {
    result = found.isEmpty() && current ? result : found;
    current = true;
    refusal = reason;
    percent = OptionalInt.empty();
    result.ifPresent(LoadCaseRunner.of(open)::checked);
  }

  private ProgressMonitor following(AtomicBoolean stopped) {
    return new ProgressMonitor() {
      private int told;

      @Override
      public void progress(double done, double total) {
        int reached = (int) (100 * done / total);
        if (reached > told) {
          told = reached;
          later(stopped, () -> percent = OptionalInt.of(reached));
        }
      }

      @Override
      public boolean isCancelled() {
        return stopped.get() || display.isDisposed();
      }
    };
  }

  private void later(AtomicBoolean stopped, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!stopped.get()) {
              action.run();
              open.fire(OpenHouse.Aspect.CHECKS);
            }
          });
    }
  }
}
