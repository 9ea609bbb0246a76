package org.kigumi.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
          2e-3,
          1e-3,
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
    try (ResultWriter writer = recording.writer(true)) {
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
      assertArrayEquals(new float[] {0.6f, 0, -0.8f, 0}, result.frame(1).quaternions(), 1.3e-4f);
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
        ResultWriter writer = recording.writer(true)) {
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

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void seriesOfAnyLengthAndWidthComeBackExactly(long seed) {
    Random random = new Random(seed);
    for (int trial = 0; trial < 400; trial++) {
      int reach = 1 << random.nextInt(28);
      int[] series = random.ints(1 + random.nextInt(60), -reach, reach).toArray();
      for (int sums = reach < 1e4 ? random.nextInt(3) : 0; sums > 0; sums--) {
        Arrays.parallelPrefix(series, Integer::sum);
      }
      ByteBuffer bytes = ByteBuffer.allocate(PackedSeries.mostBytes(series.length));
      PackedSeries.write(series.clone(), PackedSeries.form(series), trial % 2 == 0, bytes);
      int[] read = new int[series.length];
      assertEquals(trial % 2 == 0, PackedSeries.read(bytes.flip(), read));
      assertArrayEquals(series, read);
      assertEquals(0, bytes.remaining());
    }
  }

  /** To the steps that the manual gives. */
  @ParameterizedTest
  @CsvSource({"0, 0.001", "0, 900", "12, 0.001", "12, 5", "12, 4000"})
  void gaugesComeBackWithinHalfAStep(double strength, float size) {
    Random random = new Random(7);
    float[] values = new float[100];
    IntStream.range(0, 100).forEach(i -> values[i] = size * random.nextFloat(-1, 1));
    GaugeBlock read =
        GaugePacking.unpack(
            GaugePacking.pack(
                new GaugeBlock(0, new float[50], values),
                List.of(new Instruments.Gauge(Instruments.Kind.SHEAR, 0, strength))),
            true,
            1);
    for (int i = 0; i < 100; i++) {
      double step =
          strength == 0
              ? Math.max(1e-6, size / 8192.0)
              : Math.max(size / 256.0, i < 50 ? 1 / 64.0 : strength / 1000);
      assertEquals(values[i], read.values()[i], 0.6 * step);
    }
  }

  @Test
  void manyFramesOfManyNodesComeBackToATenthOfAMillimetre() throws Exception {
    Random random = new Random(8);
    List<List<Double>> nodes =
        IntStream.range(0, 30).mapToObj(i -> List.of(i / 3 * 0.91, 35.0, 2.73)).toList();
    List<Snapshot> frames = new ArrayList<>();
    Path file = folder.resolve("many");
    try (ResultWriter writer = new ResultWriter(file, true)) {
      writer.start(new RunHeader("<house/>", 1, nodes, List.of()));
      for (int frame = 0; frame < 60; frame++) {
        float[] positions = new float[90];
        float[] turns = new float[120];
        for (int i = 0; i < 90; i++) {
          positions[i] =
              (float)
                  (nodes.get(i / 3).get(i % 3)
                      + Math.sin(frame / 3.0)
                      + (i % 2) * random.nextGaussian());
          turns[i] = random.nextFloat(-1, 1);
        }
        frames.add(new Snapshot(frame * 0.04, positions, turns));
        writer.snapshot(frames.getLast());
      }
    }
    try (ResultReader result = new ResultReader(file)) {
      for (int frame : new int[] {59, 0, 26, 25, 1, 51}) {
        assertEquals(frames.get(frame).time(), result.frameTime(frame));
        assertArrayEquals(frames.get(frame).positions(), result.frame(frame).positions(), 6e-5f);
        assertArrayEquals(
            frames.get(frame).quaternions(), result.frame(frame).quaternions(), 1.3e-4f);
      }
    }
  }
}
