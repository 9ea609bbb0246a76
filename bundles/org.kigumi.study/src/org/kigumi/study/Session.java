package org.kigumi.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kigumi.study.result.Maybe;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.Dispatcher;
import org.kigumi.study.run.Journal;
import org.kigumi.study.run.Progress;
import org.kigumi.study.run.Workers;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.osgi.framework.FrameworkUtil;

/**
 * One attempt at an inquiry, which goes on from where any earlier one in its folder stopped.
 *
 * @param folder for the journal and the results; empty to keep nothing
 * @param build names this build of the program
 * @param fresh makes every run anew
 */
public record Session(Optional<Path> folder, String build, boolean fresh) {
  private static final Messages TEXT = Messages.of(Session.class);

  /**
   * @param notes how much was taken from earlier attempts, which is no part of the result
   */
  public record Finished(StudyResult result, List<String> notes) {}

  /** The version of this bundle, which ends in the time of its build. */
  public static String thisBuild() {
    return Maybe.of(FrameworkUtil.getBundle(Session.class))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("");
  }

  /**
   * The inquiry must have been checked.
   *
   * @throws CancellationException if the listener stops it
   */
  public Finished carryOut(Inquiry inquiry, Workers workers, Progress.Listener listener)
      throws InputException, IOException {
    if (folder.isPresent()) {
      new StudyFolder(folder.get()).requireFree();
    }
    try (Journal journal =
        folder.isPresent() ? Journal.open(folder.get(), build, fresh) : Journal.inMemory()) {
      if (folder.isPresent()) {
        new StudyFolder(folder.get()).clear();
      }
      StudyResult result;
      try (Dispatcher dispatcher = new Dispatcher(workers, journal, listener)) {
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

  private static List<String> notesOf(Journal journal) {
    List<String> notes = new ArrayList<>();
    if (journal.reused() > 0) {
      notes.add(TEXT.get("note.reused", journal.reused()));
    }
    if (journal.reusedFromOtherBuilds() > 0) {
      notes.add(TEXT.get("note.otherBuild", journal.reusedFromOtherBuilds()));
    }
    return notes;
  }
}
