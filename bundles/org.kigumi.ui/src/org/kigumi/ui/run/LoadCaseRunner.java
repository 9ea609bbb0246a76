package org.kigumi.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.io.Messages;
import org.kigumi.model.LoadCase;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.result.PushResult;
import org.kigumi.result.ResultFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.PushInput;
import org.kigumi.ui.file.ResultInput;
import org.kigumi.ui.form.PendingInput;

/** Runs one load case of an open house at a time, on a copy, so that editing can go on. */
public final class LoadCaseRunner {
  private static final Messages TEXT = Messages.of(LoadCaseRunner.class);
  private static final String RESULT_VIEW = "org.kigumi.views.result";
  private static final int STEPS = 1000;

  /**
   * A run that has been started.
   *
   * @param revision that of the house when it was copied
   * @param progress from 0 to 1
   * @param outcome absent while it runs
   */
  public record Run(
      String caseId, long revision, double progress, Optional<Outcome<RunAccount>> outcome) {}

  private final OpenHouse open;
  private Optional<LoadCase> chosen = Optional.empty();
  private Optional<Run> last = Optional.empty();
  private Optional<Job> job = Optional.empty();

  private Optional<Path> recording = Optional.empty();

  /** The last pushover, under the fingerprint of its house. */
  private Map<String, PushResult> pushed = Map.of();

  private Map<Long, CheckResult> lastChecks = Map.of();
  private Optional<StudyResult> lastStudy = Optional.empty();
  private int started;

  private LoadCaseRunner(OpenHouse open) {
    this.open = open;
  }

  public static LoadCaseRunner of(OpenHouse open) {
    return open.attached(LoadCaseRunner.class, LoadCaseRunner::new);
  }

  /** The house's, or the very rare earthquake if it has none. */
  public List<LoadCase> cases() {
    return open.house().getLoadCases().isEmpty()
        ? List.of(LoadCases.veryRare())
        : List.copyOf(open.house().getLoadCases());
  }

  public LoadCase chosen() {
    return chosen
        .filter(each -> each.eContainer() == open.house())
        .orElseGet(() -> cases().getFirst());
  }

  public void choose(LoadCase loadCase) {
    chosen = Optional.of(loadCase);
    open.fire(OpenHouse.Aspect.RUN);
  }

  public Optional<Run> last() {
    return last;
  }

  public boolean isRunning() {
    return job.isPresent();
  }

  public boolean isWriting(Path resultFile) {
    return recording.equals(Optional.of(resultFile));
  }

  /** The last pushover, if it was of that very house. */
  public Optional<PushResult> pushOf(String fingerprint) {
    return Optional.ofNullable(pushed.get(fingerprint));
  }

  /** Takes the design checks of the house as it is now. */
  public void checked(CheckResult checks) {
    lastChecks = Map.of(open.revision(), checks);
  }

  /** The design checks, if the house has not been edited since and is that very one. */
  public Optional<CheckResult> checksOf(String fingerprint) {
    return Optional.ofNullable(lastChecks.get(open.revision()))
        .filter(checks -> checks.fingerprint().equals(fingerprint));
  }

  public void studied(StudyResult study) {
    lastStudy = Optional.of(study);
  }

  /** The last study, if it was of that very house. */
  public Optional<StudyResult> studyOf(String fingerprint) {
    return lastStudy.filter(study -> study.houses().contains(fingerprint));
  }

  public void cancel() {
    job.ifPresent(Job::cancel);
  }

  /** Shows the view of results, and starts the chosen case unless one is running. */
  public void start(IWorkbenchPage page) {
    if (isRunning() || !PendingInput.commit()) {
      return;
    }
    Run begun = new Run(String.valueOf(chosen().getId()), open.revision(), 0, Optional.empty());
    Display display = Display.getCurrent();
    Path folder = TemporaryResults.newFolder();
    Path file = folder.resolve(ResultFolder.RESULT);
    String title = TEXT.get("tab", begun.caseId(), ++started);
    CaseRun run =
        new CaseRun(
            EcoreUtil.copy(open.house()),
            EcoreUtil.copy(chosen()),
            open.source().folder(),
            open.source().file(),
            folder,
            () ->
                later(
                    display,
                    () ->
                        new EditorOpener(page)
                            .open(new ResultInput(file, title, Optional.of(open), ""))));
    recording = Optional.of(file);
    AtomicReference<Outcome<RunAccount>> outcome = new AtomicReference<>(new Outcome.Cancelled<>());
    Job task =
        Job.create(
            TEXT.get("job", open.source().name(), begun.caseId()),
            (ICoreRunnable) monitor -> outcome.set(guarded(run, follow(monitor, display, begun))));
    // Also called for a job that is cancelled before it has begun.
    task.addJobChangeListener(
        IJobChangeListener.onDone(
            event ->
                later(
                    display,
                    () -> {
                      job = Optional.empty();
                      recording = Optional.empty();
                      TemporaryResults.release(file);
                      report(
                          new Run(begun.caseId(), begun.revision(), 1, Optional.of(outcome.get())));
                      if (outcome.get() instanceof Outcome.Completed<RunAccount> finished) {
                        finished
                            .result()
                            .push()
                            .ifPresent(
                                curves -> {
                                  pushed = Map.of(HouseFingerprint.of(run.house()), curves);
                                  new EditorOpener(page).open(new PushInput(curves, title, open));
                                });
                      }
                    })));
    job = Optional.of(task);
    report(begun);
    task.schedule();
    try {
      page.showView(RESULT_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private static void later(Display display, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
              action.run();
            }
          });
    }
  }

  private static Outcome<RunAccount> guarded(CaseRun run, ProgressMonitor monitor) {
    try {
      return run.run(monitor);
    } catch (RuntimeException | OutOfMemoryError failure) {
      ILog.get().error(String.valueOf(run.loadCase().getId()), failure);
      return new Outcome.Failed<>(ObjectLabels.internalFault(failure));
    }
  }

  private ProgressMonitor follow(IProgressMonitor progress, Display display, Run begun) {
    progress.beginTask(begun.caseId(), STEPS);
    return new ProgressMonitor() {
      private int told;

      @Override
      public void progress(double done, double total) {
        int steps = (int) (STEPS * done / total);
        if (steps >= told + STEPS / 100 && !display.isDisposed()) {
          progress.worked(steps - told);
          told = steps;
          display.asyncExec(
              () ->
                  report(
                      new Run(begun.caseId(), begun.revision(), done / total, Optional.empty())));
        }
      }

      @Override
      public boolean isCancelled() {
        return progress.isCanceled();
      }
    };
  }

  private void report(Run run) {
    last = Optional.of(run);
    open.fire(OpenHouse.Aspect.RUN);
  }
}
