package org.kigumi.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.diagnostics.InputException;

class ResultFileTest {
  private static final RunHeader HEADER =
      new RunHeader(
          "<house/>",
          1,
          List.of(List.of(0.0, 0.0, 2.73)),
          List.of(new ElementPart("=1+1", "joint", "い-1 (0, 0, 0)", List.of(0))));
  private static final ShakeResult.Ranges RANGES =
      new ShakeResult.Ranges(List.of(-1.0, 2.0), List.of(-3.0, 4.0));
  private static final ShakeResult SUMMARY =
      new ShakeResult(
          "家",
          true,
          Assessment.of(
              new Assessment.Observations(
                  List.of(Collapse.of(Collapse.Cause.STOREY, 1, "+y", 5.5)), 0.4, 0, false, false),
              DriftLimits.USUAL,
              FallLimits.of(60)),
          List.of("注意"),
          ShakeResult.Ending.AT_REST,
          List.of(
              new ShakeResult.Storey(
                  "1F-RF", 2730, RANGES, RANGES, new ShakeResult.Pair(1, 2), 5.5)),
          null,
          5.5,
          null,
          RANGES,
          5.0,
          0,
          0,
          0,
          List.of(),
          List.of(),
          0.5,
          2,
          2e-4,
          0,
          1,
          1,
          0,
          new ShakeResult.Pair(0.01, 0));

  @TempDir Path folder;

  private Path write() throws Exception {
    try (RunRecording recording = new RunRecording(folder)) {
      record(recording);
      recording.commit();
    }
    return folder.resolve(ResultFolder.RESULT);
  }

  private static void record(RunRecording recording) throws Exception {
    try (ResultWriter writer = recording.writer()) {
      writer.start(HEADER);
      for (int i = 0; i < 3; i++) {
        writer.sample(
            new HistorySample(
                i / 100.0,
                new double[] {1, 2, 3},
                new double[4],
                new double[2],
                new double[] {i / 1000.0, -0.5}));
        writer.snapshot(new Snapshot(i, new float[] {i, 2, 3}, new float[] {0.6f, 0, -0.8f, 0}));
      }
      writer.damage(new DamageEvent(0.02, 0, DamageState.LOST));
      writer.finish(SUMMARY);
    }
  }

  @Test
  void readsBackWhatWasWritten() throws Exception {
    try (ResultReader result = new ResultReader(write())) {
      assertEquals(HEADER, result.header());
      assertEquals(Optional.of(SUMMARY), result.summary());
      assertEquals(List.of(new DamageEvent(0.02, 0, DamageState.LOST)), result.damage());
      assertArrayEquals(new float[] {2, 2, 3}, result.frame(2).positions());
      assertArrayEquals(new float[] {0.6f, 0, -0.8f, 0}, result.frame(1).quaternions(), 2e-5f);
    }
  }

  @Test
  void exportsInUsersUnitsWithNamesKeptAsText() throws Exception {
    write();
    assertEquals(
        "0.0200,2.000,-500.000", Files.readAllLines(folder.resolve("drift.csv")).getLast());
    assertEquals(
        "0.0200,100.000,200.000,300.000",
        Files.readAllLines(folder.resolve("ground.csv")).getLast());
    assertEquals(
        "0.0200,'=1+1,joint,\"い-1 (0, 0, 0)\",lost",
        Files.readAllLines(folder.resolve("damage.csv")).getLast());
  }

  @Test
  void runThatFailsLeavesTheLastOneWhole() throws Exception {
    byte[] whole = Files.readAllBytes(write());
    Set<String> files = Set.of(folder.toFile().list());
    try (RunRecording recording = new RunRecording(folder);
        ResultWriter writer = recording.writer()) {
      writer.start(HEADER);
    }
    assertEquals(files, Set.of(folder.toFile().list()));
    assertArrayEquals(whole, Files.readAllBytes(folder.resolve(ResultFolder.RESULT)));
  }

  @Test
  void secondRunAtOnceIsRefused() throws Exception {
    try (RunRecording first = new RunRecording(folder)) {
      assertThrows(InputException.class, () -> new RunRecording(folder).close());
      record(first);
      first.commit();
    }
  }

  @Test
  void anyFlippedBitIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(write());
    Random random = new Random(25);
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << random.nextInt(8));
      Path file = Files.write(folder.resolve("flipped"), flipped);
      assertThrows(InputException.class, () -> new ResultReader(file).close(), "byte " + at);
    }
  }

  @Test
  void fileCutOffAnywherePlaysAsFarAsItGoesWithNoVerdict() throws Exception {
    byte[] whole = Files.readAllBytes(write());
    int frames = 0;
    for (int length = 0; length < whole.length; length++) {
      try (ResultReader result =
          new ResultReader(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length)))) {
        assertTrue(result.summary().isEmpty() && result.frameCount() >= frames);
        frames = result.frameCount();
      } catch (InputException noHeaderYet) {
        assertEquals(0, frames);
      }
    }
    assertEquals(3, frames);
  }

  @Test
  void fileThatEndsInZerosFromAnywherePlaysWhatIsWhole() throws Exception {
    byte[] whole = Files.readAllBytes(write());
    int frames = 0;
    for (int length = 0; length < whole.length - Integer.BYTES; length++) {
      byte[] torn = Arrays.copyOf(Arrays.copyOf(whole, length), whole.length + 5000);
      try (ResultReader result = new ResultReader(Files.write(folder.resolve("torn"), torn))) {
        assertTrue(result.summary().isEmpty() && result.frameCount() >= frames);
        frames = result.frameCount();
        for (int frame = 0; frame < frames; frame++) {
          assertEquals(frame, result.frame(frame).positions()[0]);
        }
      } catch (InputException noHeaderYet) {
        assertEquals(0, frames, "from byte " + length);
      }
    }
    assertEquals(3, frames);
  }

  @Test
  void secondReadingAndCopyAreOfTheSameRunAfterItsFolderIsRunAgain() throws Exception {
    Path file = write();
    byte[] whole = Files.readAllBytes(file);
    ResultReader first = new ResultReader(file);
    try (RunRecording next = new RunRecording(folder)) {
      record(next);
      next.commit();
    }
    try (ResultReader second = first.again()) {
      first.close();
      assertEquals(Optional.of(SUMMARY), second.summary());
      second.copyTo(folder.resolve("copy"));
    }
    assertArrayEquals(whole, Files.readAllBytes(folder.resolve("copy")));
  }

  @ParameterizedTest
  @CsvSource({"0, not a Kigumi result", "19, Update Kigumi", "40, damaged"})
  void refusesAForeignNewerOrCorruptFile(int offset, String message) throws Exception {
    Path file = write();
    byte[] bytes = Files.readAllBytes(file);
    bytes[offset]++;
    Files.write(file, bytes);
    assertTrue(
        assertThrows(InputException.class, () -> new ResultReader(file).close())
            .getMessage()
            .contains(message));
  }
}
