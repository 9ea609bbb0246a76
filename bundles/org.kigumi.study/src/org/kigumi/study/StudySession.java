package org.kigumi.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.CodeDigest;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.study.run.TrialDispatcher;
import org.kigumi.study.run.TrialExecutor;
import org.kigumi.study.run.TrialJournal;

/**
 * One attempt at an inquiry, which goes on from where any earlier one in its folder stopped.
 *
 * @param folder for the journal and the results; empty to keep nothing
 * @param fresh makes every run anew
 */
public record StudySession(Optional<Path> folder, boolean fresh) {
  private static final Messages TEXT = Messages.of(StudySession.class);

  /**
   * @param notes how much was taken from earlier attempts, which is no part of the result
   */
  public record Finished(StudyResult result, List<String> notes) {}

  /**
   * The inquiry must have been checked.
   *
   * @throws CancellationException if the listener stops it
   */
  public Finished carryOut(
      StudyProcedure inquiry, TrialExecutor workers, StudyProgress.Listener listener)
      throws InputException, IOException {
    if (folder.isPresent()) {
      new StudyFolder(folder.get()).requireFree();
    }
    try (TrialJournal journal =
        folder.isPresent()
            ? TrialJournal.open(folder.get(), CodeDigest.ofInstalled(), fresh)
            : TrialJournal.inMemory()) {
      StudyResult result;
      try (TrialDispatcher dispatcher = new TrialDispatcher(workers, journal, listener)) {
        result = inquiry.answer(dispatcher);
      } catch (UncheckedIOException lost) {
        throw Objects.requireNonNull(lost.getCause());
      }
      if (folder.isPresent()) {
        new StudyFolder(folder.get()).write(result);
      }
      return new Finished(result, notesOf(journal));
    }
  }

  /**
   * On this machine's cores. A monitor that listens to studies is told of runs, and not of a share.
   */
  public StudyResult carryOut(
      StudyProcedure inquiry, ElementTypes types, int threads, ProgressMonitor monitor)
      throws InputException, IOException {
    inquiry.check(types);
    StudyProgress.Listener listener =
        monitor instanceof StudyProgress.Listener own
            ? own
            : new StudyProgress.Listener() {
              @Override
              public void advanced(StudyProgress progress) {
                monitor.progress(progress.finished(), progress.expected());
              }

              @Override
              public boolean isCancelled() {
                return monitor.isCancelled();
              }
            };
    try {
      Finished finished = carryOut(inquiry, TrialExecutor.local(threads, types), listener);
      finished.notes().forEach(monitor::noted);
      return finished.result();
    } catch (CancellationException stopped) {
      folder.ifPresent(kept -> monitor.noted(TEXT.get("note.resume", kept)));
      throw stopped;
    }
  }

  private static List<String> notesOf(TrialJournal journal) {
    return journal.reused() == 0 ? List.of() : List.of(TEXT.get("note.reused", journal.reused()));
  }
}
