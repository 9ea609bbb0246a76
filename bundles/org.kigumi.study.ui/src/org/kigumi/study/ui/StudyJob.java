package org.kigumi.study.ui;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.StudySession;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.study.run.TrialExecutor;
import org.kigumi.ui.ObjectLabels;

/** Runs an errand in the background. Its watcher is called on the display's thread. */
final class StudyJob implements StudyProgress.Listener {
  /** Exactly one of the last three is called, once. */
  interface Watcher {
    void advanced(StudyProgress progress);

    void finished(StudySession.Finished finished);

    void stopped();

    void refused(String reason);
  }

  private final Control owner;
  private final Display display;
  private final Watcher watcher;
  private final Job job;
  private volatile IProgressMonitor monitor = new NullProgressMonitor();
  private volatile Runnable ending;

  StudyJob(Control owner, String title, StudyTask task, boolean fresh, Watcher watcher) {
    this.owner = owner;
    this.watcher = watcher;
    display = owner.getDisplay();
    ending = watcher::stopped;
    job =
        Job.create(
            title,
            (ICoreRunnable)
                given -> {
                  monitor = given;
                  ending = run(task, fresh);
                });
    // Also called for a job that is cancelled before it has begun.
    job.addJobChangeListener(IJobChangeListener.onDone(event -> later(ending)));
    job.schedule();
  }

  void cancel() {
    job.cancel();
  }

  @Override
  public void advanced(StudyProgress progress) {
    later(() -> watcher.advanced(progress));
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  private Runnable run(StudyTask task, boolean fresh) {
    try {
      StudyProcedure inquiry = task.maker().make();
      inquiry.check(EditContext.TYPES);
      StudySession.Finished finished =
          new StudySession(Optional.of(task.folder()), fresh)
              .carryOut(
                  inquiry,
                  TrialExecutor.local(
                      Runtime.getRuntime().availableProcessors(), EditContext.TYPES),
                  this);
      return () -> watcher.finished(finished);
    } catch (CancellationException cancelled) {
      return watcher::stopped;
    } catch (InputException | IOException refusal) {
      return () -> watcher.refused(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      ILog.get().error(task.identity(), failure);
      return () -> watcher.refused(ObjectLabels.internalFault(failure));
    }
  }

  private void later(Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }
}
