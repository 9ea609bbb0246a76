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
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;

class RecordLoaderTest {
  private static final RecordHints GAL =
      new RecordHints(Optional.of(RecordUnit.GAL), OptionalDouble.empty());
  private static final String COLUMNS =
      "time (s),NS (gal),EW (gal)\n0.00,10,1\n0.02,-20.5,2\n0.04,30,-3\n0.06,0,0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String peer(String component, String countLine) {
    return "PEER NGA STRONG MOTION DATABASE RECORD\nSomewhere, 1/2/2003, Station, "
        + component
        + "\nACCELERATION TIME SERIES IN UNITS OF G\n"
        + countLine
        + "\n  .1000000E+00 -.2000000E+00-.3000000E+00\n  0.0   \n";
  }

  private static void assertSamples(MotionComponent component, double step, double... expected) {
    assertEquals(step, component.step(), 1e-12);
    assertArrayEquals(
        expected,
        IntStream.range(0, component.size()).mapToDouble(component::sample).toArray(),
        1e-9);
  }

  private void assertRefused(String text, RecordHints hints, String cause) throws IOException {
    Path file = file("record.txt", text);
    String message =
        assertThrows(InputException.class, () -> RecordLoader.all(file, hints)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NPTS=   4, DT=   .0100 SEC,",
        "NPTS=  4, DT=   0.01 SEC",
        "4    0.0100    NPTS, DT",
        "NPTS=   4  DT=   .0100 SEC,",
        "NPTS =   4 , DT =   .010 SEC ,"
      })
  void readsEachPeerHeader(String countLine) throws Exception {
    assertSamples(
        RecordLoader.one(file("any.name", peer("0", countLine)), Axis.X, RecordHints.NONE),
        0.01,
        0.980665,
        -1.96133,
        -2.941995,
        0);
  }

  @Test
  void findsPeerSistersAndNoStrangers() throws Exception {
    file("STA111.AT2", peer("111", "NPTS=4, DT=.01"));
    file("STA-UP.AT2", peer("UP", "NPTS=4, DT=.01"));
    file("STA270.AT2", peer("270", "NPTS=4, DT=.01").replace("Somewhere", "Elsewhere"));
    Motion motion =
        RecordLoader.all(file("STA021.AT2", peer("21", "NPTS=4, DT=.01")), RecordHints.NONE);
    assertEquals(
        List.of("STA021.AT2", "STA111.AT2", "STA-UP.AT2"),
        motion.components().values().stream().map(MotionComponent::name).toList());
  }

  @Test
  void findsColumnSistersByCompassPoint() throws Exception {
    file("kobe.ns", "0 1\n0.5e-1 -2\n");
    Motion motion = RecordLoader.all(file("kobe.ew", "0 3\n0.05 -4\n0.1 1\n"), GAL);
    assertSamples(motion.components().get(Axis.X), 0.05, 0.01, -0.02);
    assertSamples(motion.components().get(Axis.Y), 0.05, 0.03, -0.04, 0.01);
  }

  static Stream<String> sameColumns() {
    return Stream.of(
        COLUMNS,
        COLUMNS.replace(',', '\t'),
        COLUMNS.replace(",", "   "),
        COLUMNS.replace(",", ", "),
        COLUMNS.replace(',', ';').replace('.', ','),
        COLUMNS.replace(',', ' ').replace('.', ','),
        "Station 5\n\n" + COLUMNS.replace("\n", ",,\n") + "\n",
        "# " + COLUMNS,
        COLUMNS.replaceAll("(?m)^([^,]*),(.*)$", "$2,$1"),
        COLUMNS.replace("0.0", "29.0").replace('3', '３'),
        "時間,東西(cm/s²),南北[ガル]\n0.00,1,10\n0.02,2,-20.5\n0.04,-3,30\n0.06,0,0\n",
        COLUMNS.replace("time (s),NS (gal),EW (gal)", "t,N-S,E-W\ns,gal,gal"));
  }

  @ParameterizedTest
  @MethodSource("sameColumns")
  void readsColumnsHoweverTheyWereSaved(String text) throws Exception {
    Motion motion = RecordLoader.all(file("record.csv", text), RecordHints.NONE);
    assertSamples(motion.components().get(Axis.X), 0.02, 0.1, -0.205, 0.3, 0);
    assertSamples(motion.components().get(Axis.Y), 0.02, 0.01, 0.02, -0.03, 0);
  }

  @Test
  void takesUnitAndStepFromTheUserWhereTheFileHasNone() throws Exception {
    RecordHints hints = new RecordHints(Optional.of(RecordUnit.M_S2), OptionalDouble.of(0.01));
    assertSamples(
        RecordLoader.one(file("bare", "title\n1\n-2\n0.5\n"), Axis.Y, hints), 0.01, 1, -2, 0.5);
  }

  @Test
  void neverGuesses() throws Exception {
    assertRefused("0 1\n0.01 -2\n", RecordHints.NONE, "--unit");
    assertRefused("1\n-2\n0.5\n", GAL, "--dt");
    assertRefused(
        "16,170\n-17,104\n3,5\n", new RecordHints(GAL.unit(), OptionalDouble.of(0.01)), "commas");
    assertRefused(COLUMNS.replace("gal", "m/s2"), GAL, "--unit says gal");
    assertRefused(COLUMNS, new RecordHints(GAL.unit(), OptionalDouble.of(0.01)), "--dt says 0.01");
    assertRefused(COLUMNS.replace("gal", "cm/s"), GAL, "cm/s");
    assertRefused(COLUMNS.replace("gal", "g"), RecordHints.NONE, "30 g");
    assertRefused(COLUMNS.replace("EW", "NS"), GAL, "both shake along X");
  }

  @Test
  void locatesDamage() throws Exception {
    assertRefused(COLUMNS + "0.10,1,1\n", GAL, "line 6: time goes from 0.06 to 0.1");
    assertRefused(COLUMNS + "0.08,1", GAL, "line 6 has 2 values");
    assertRefused(COLUMNS.replace("30", "3O"), GAL, "line 4: \"3O\"");
    assertRefused(COLUMNS.replace("0.00,", "n/a,"), GAL, "line 2");
    assertRefused("1\n#DIV/0!\n-2\n", GAL, "row 2: a formula");
    assertRefused(peer("0", "NPTS=5, DT=.01"), RecordHints.NONE, "promises 5 values, but 4");
    assertRefused(
        peer("0", "NPTS=4, DT=.01").replace("ACCELERATION", "VELOCITY"),
        RecordHints.NONE,
        "holds velocity");
  }

  @Test
  void randomlyDamagedFilesAreReadOrRefusedButNeverCrash() throws Exception {
    Random random = new Random(11);
    String letters = "0123456789.,-+eE \t\n\";#(g";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text =
          new StringBuilder(trial % 2 == 0 ? COLUMNS : peer("90", "NPTS=4, DT=.01"));
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(6),
            String.valueOf(letters.charAt(random.nextInt(letters.length()))));
      }
      try {
        assertTrue(
            RecordLoader.all(file("fuzzed", text.toString()), RecordHints.NONE).duration() > 0);
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertTrue(refused > 500);
  }
}
