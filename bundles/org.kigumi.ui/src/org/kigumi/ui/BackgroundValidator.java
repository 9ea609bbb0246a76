package org.kigumi.ui;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.edit.HouseCopy;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.io.Messages;
import org.kigumi.model.check.FixableFault;

/** Checks a copy of a house in the background after each edit. */
public final class BackgroundValidator {
  private static final Messages TEXT = Messages.of(BackgroundValidator.class);

  /** In ms: a run of undos is checked once. */
  private static final int DELAY = 120;

  private final OpenHouse open;
  private final Display display = Display.getCurrent();
  private final Runnable start = this::start;
  private AtomicBoolean outdated = new AtomicBoolean();

  public BackgroundValidator(OpenHouse open) {
    this.open = open;
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MODEL) {
            stop();
            display.timerExec(DELAY, start);
          }
        });
    display.timerExec(DELAY, start);
  }

  public void stop() {
    outdated.set(true);
    display.timerExec(-1, start);
  }

  private void start() {
    if (open.house().getElements().isEmpty()) {
      open.reviewed(HouseReview.NONE); // an empty sheet is not yet wrong
      return;
    }
    AtomicBoolean stopped = new AtomicBoolean();
    outdated = stopped;
    HouseCopy copy = HouseCopy.of(open.house());
    Consumer<HouseReview> report =
        review ->
            display.asyncExec(
                () -> {
                  if (!stopped.get()) {
                    open.reviewed(review);
                  }
                });
    Job job =
        Job.createSystem(
            TEXT.get("checking"), (ICoreRunnable) progress -> review(copy, stopped, report));
    job.setPriority(Job.DECORATE);
    job.schedule();
  }

  /** A check that fails must not leave the house looking sound. */
  private void review(HouseCopy copy, AtomicBoolean stopped, Consumer<HouseReview> report) {
    try {
      HouseReview.make(
          copy,
          new ProgressMonitor() {
            @Override
            public boolean isCancelled() {
              return stopped.get();
            }
          },
          report);
    } catch (RuntimeException failure) {
      if (!stopped.get()) {
        ILog.get().error(TEXT.get("checking"), failure);
        report.accept(
            new HouseReview(
                List.of(
                    new LocatedProblem(
                        new Problem(
                            Problem.Severity.ERROR, "", 0, ObjectLabels.internalFault(failure)),
                        FixableFault.OTHER,
                        open.house())),
                List.of(),
                true));
      }
    }
  }
}
