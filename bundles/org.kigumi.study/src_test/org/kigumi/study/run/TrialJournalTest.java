package org.kigumi.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.diagnostics.InputException;
import org.kigumi.study.Pretend;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.TrialOutcome;

class TrialJournalTest {
  @TempDir Path folder;

  private final List<Double> made = new CopyOnWriteArrayList<>();

  /** Five runs, of which the last fails. */
  private List<TrialOutcome> study(TrialJournal journal) {
    TrialExecutor workers =
        Pretend.workers(
            2,
            scale -> {
              made.add(scale);
              return scale == 5 ? TrialOutcome.failed("unstable") : Pretend.standing(scale / 100);
            });
    made.clear();
    try (TrialDispatcher dispatcher =
        new TrialDispatcher(workers, journal, StudyProgress.Listener.NONE)) {
      return IntStream.rangeClosed(1, 5)
          .mapToObj(scale -> dispatcher.order(() -> Pretend.trial(scale)))
          .toList()
          .stream()
          .map(ticket -> ticket.await().outcome())
          .toList();
    }
  }

  private List<TrialOutcome> study(String build, boolean fresh) throws Exception {
    try (TrialJournal journal = TrialJournal.open(folder, build, fresh)) {
      return study(journal);
    }
  }

  @Test
  void cutOffAnywhereItRepeatsJustTheRunsThatWereNotWritten() throws Exception {
    List<TrialOutcome> whole = study("a", false);
    Path file = folder.resolve(StudyFolder.JOURNAL);
    String text = Files.readString(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      int cut = trial < 3 ? 8 * trial : random.nextInt(text.length());
      Files.writeString(file, text.substring(0, cut));
      long kept =
          Math.max(
              0, text.substring(0, cut + 1).chars().filter(letter -> letter == '\n').count() - 1);
      assertEquals(whole, study("a", false));
      assertEquals(5 - kept, made.size(), "cut at " + cut);
      assertEquals(whole, study("a", false));
      assertEquals(List.of(5.0), made);
    }
  }

  @Test
  void damagedNumberIsNotBelieved() throws Exception {
    List<TrialOutcome> whole = study("a", false);
    Path file = folder.resolve(StudyFolder.JOURNAL);
    Files.writeString(
        file, Files.readString(file).replace("\"along_x_mm\":60.0", "\"along_x_mm\":61.0"));
    assertEquals(whole, study("a", false));
    assertEquals(Set.of(2.0, 5.0), Set.copyOf(made));
  }

  @Test
  void runsOfOtherCodeAreMadeAgain() throws Exception {
    study("a", false);
    try (TrialJournal journal = TrialJournal.open(folder, "b", false)) {
      study(journal);
      assertEquals(List.of(0, 5), List.of(journal.reused(), made.size()));
    }
    study("b", false);
    assertEquals(List.of(5.0), made);
  }

  @Test
  void freshStartForgetsEveryRun() throws Exception {
    study("a", false);
    study("a", true);
    assertEquals(5, made.size());
  }

  @Test
  void answerOfAnotherShapeIsPassedOver() throws Exception {
    String json = "{\"key\":\"k\",\"build\":\"0.1.0\",\"answer\":{\"outcome\":[1]}}";
    CRC32 check = new CRC32();
    check.update(json.getBytes(StandardCharsets.UTF_8));
    Files.writeString(
        folder.resolve(StudyFolder.JOURNAL),
        "kigumi-journal 1\n%08x %s\n".formatted(check.getValue(), json));
    study("a", false);
    assertEquals(5, made.size());
  }

  @Test
  void secondStudyInTheFolderIsRefusedAndSpoilsNothing() throws Exception {
    try (TrialJournal first = TrialJournal.open(folder, "a", false)) {
      study(first);
      assertTrue(
          assertThrows(InputException.class, () -> TrialJournal.open(folder, "a", true))
              .getMessage()
              .contains("another study"));
    }
    study("a", false);
    assertEquals(List.of(5.0), made);
  }

  @Test
  void someoneElsesFileIsLeftAlone() throws Exception {
    Path file =
        Files.writeString(folder.resolve(StudyFolder.JOURNAL), "\nMonday: surveyed the house\n");
    assertThrows(InputException.class, () -> TrialJournal.open(folder, "a", true));
    assertEquals("\nMonday: surveyed the house\n", Files.readString(file));
  }
}
