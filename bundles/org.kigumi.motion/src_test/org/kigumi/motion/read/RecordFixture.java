package org.kigumi.motion.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.Waves;

/** A motion to write in any format, and a folder to write it in. */
abstract class RecordFixture {
  static final double[] NORTH = Samplers.gal(1);
  static final double[] EAST = Samplers.gal(2);
  static final double[] UP = Samplers.gal(3);
  static final double[] TIMES = Samplers.times();
  static final RecordHints TOLD =
      new RecordHints(Optional.of(RecordUnit.GAL), OptionalDouble.of(Samplers.STEP));
  static final String ACCELEROGRAM = "2 CORRECTED ACCELEROGRAM";

  @TempDir Path folder;

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static void assertHolds(double[] gal, Motion motion, Axis axis) {
    MotionComponent component = motion.components().get(axis);
    assertEquals(Samplers.STEP, component.step(), 1e-12);
    assertArrayEquals(gal, component.times(100).samples(), 0.011);
  }

  static double[] times(double factor, double[] values) {
    return SampleMath.of(values.length, i -> factor * values[i]);
  }

  static double[] integral(int derivative) {
    return Waves.of(9.99, Samplers.STEP, Waves.quake(1, 4, derivative)).times(100).samples();
  }

  void assertDoubted(String text, RecordHints hints, String cause) throws Exception {
    List<String> doubts = RecordLoader.all(file("doubted", text), hints).doubts();
    assertTrue(doubts.size() == 1 && doubts.getFirst().contains(cause), doubts.toString());
  }

  void assertRefused(String text, RecordHints hints, String cause) throws IOException {
    Path file = file("refused", text);
    String message =
        assertThrows(InputException.class, () -> RecordLoader.all(file, hints), cause).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }
}
