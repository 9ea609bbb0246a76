package org.kigumi.motion.read;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;

/** What is doubted, and what is refused. */
class BadRecordsTest extends RecordFixture {
  @Test
  void warnsOfWhatItCannotRuleOut() throws Exception {
    RecordHints centimetres = new RecordHints(Optional.of(RecordUnit.CM), TOLD.step());
    assertDoubted(Samplers.wrapped(integral(0), "%.2f", 1), centimetres, "so few digits");
    assertDoubted(Samplers.wrapped(Arrays.copyOf(NORTH, 400), "%.3f", 1), TOLD, "may be cut off");
    assertDoubted(
        Samplers.wrapped(SampleMath.of(1000, i -> NORTH[i] + 60), "%.3f", 1),
        TOLD,
        "mean is 60 gal");
    assertDoubted(
        "A,B,C\n" + Samplers.rows("%.3f,%.3f,%.3f", NORTH, EAST, UP), TOLD, "titles A, B, C");
    assertDoubted(Samplers.wrapped(NORTH, "%.3f", 1) + "\n1.5\n", TOLD, "before line 1002");
    assertDoubted("1000 0.02\n" + Samplers.wrapped(NORTH, "%.3f", 1), TOLD, "has the number 0.02");
  }

  @Test
  void refusesAHeaderThatContradictsItsData() throws Exception {
    String knet = Samplers.knet("TST001", "N-S", NORTH);
    assertRefused(knet.replace("7845(gal)", "3920(gal)"), RecordHints.NONE, "line 15 gives a peak");
    assertRefused(
        knet.replace("100Hz", "50Hz"), RecordHints.NONE, "line 12 promises 500 values, but 1000");
    assertRefused(knet.replace("8223790", "0"), RecordHints.NONE, "line 14");
    assertRefused(
        Samplers.peer("UNITS OF G", NORTH), RecordHints.NONE, "no earthquake has reached");
    assertRefused(
        "dt = 0.02\n" + Samplers.rows("%.2f %.3f", TIMES, NORTH),
        TOLD,
        "line 1 gives a step of 0.02");
    assertRefused(
        "unit: g\nt,NS (gal)\n" + Samplers.rows("%.2f,%.3f", TIMES, NORTH),
        RecordHints.NONE,
        "but the title");
    assertRefused(
        "t,acc (cm/s)\n" + Samplers.rows("%.2f,%.3f", TIMES, NORTH),
        RecordHints.NONE,
        "unit of velocity");
    assertRefused(
        "t,velocity\n" + Samplers.rows("%.2f,%.3f", TIMES, NORTH), TOLD, "holds velocity");
  }

  @Test
  void refusesWhatIsCutOff() throws Exception {
    for (String text :
        List.of(
            Samplers.knet("TST001", "N-S", NORTH),
            Samplers.smc(ACCELEROGRAM, "360", NORTH),
            Samplers.peer("UNITS OF GAL", NORTH),
            "title\n0.01\n1000\n(E16.7)\n" + Samplers.wrapped(NORTH, "%16.7e", 8),
            "1000\n" + Samplers.wrapped(NORTH, "%.3f", 1))) {
      assertRefused(text.substring(0, text.indexOf('\n', text.length() / 2) + 1), TOLD, "cut off");
    }
    String peer = Samplers.peer("UNITS OF GAL", NORTH);
    assertRefused(
        peer.substring(0, peer.length() - 2), TOLD, "line 204 ends in the middle of a number");
    String jma = Samplers.jma(NORTH, EAST, UP);
    assertRefused(jma.substring(0, jma.lastIndexOf(',')), TOLD, "line 1007");
    assertRefused(Samplers.knet("TST001", "N-S", NORTH).substring(0, 300), TOLD, "cut off");
    assertRefused(Samplers.smc(ACCELEROGRAM, "360", NORTH).substring(0, 500), TOLD, "cut off");
  }

  @Test
  void refusesWhatIsNotOneRecord() throws Exception {
    assertRefused("加速度(×0.1gal)\n" + Samplers.wrapped(NORTH, "%.0f", 1), TOLD, "×0.1gal");
    assertRefused(
        Samplers.rows("03:04:%05.2f,%.3f", TIMES, NORTH).replaceFirst("03:04:05.00.*\n", ""),
        TOLD,
        "line 501: time goes");
    String block = Samplers.wrapped(NORTH, "%10.3f", 8);
    assertRefused(
        "# NS\n" + block + "# EW\n" + block, TOLD, "line 127 seems to begin another component");
    assertRefused(
        block + "**********" + "     1.000".repeat(7) + "\n" + block, TOLD, "line 126: \"*****");
    assertRefused(
        Samplers.rows(
            "%.3f %.3f %.3f %.3f %.3f", NORTH, EAST, UP, Samplers.gal(4), Samplers.gal(5)),
        TOLD,
        "5 columns");
  }

  @Test
  void refusesPastItsLimits() throws Exception {
    assertRefused("1\n-1\n".repeat(260_000), TOLD, "more lines than the limit");
    assertRefused(
        "1 2 3 4 5 6 7 8\n8 7 6 5 4 3 2 1\n".repeat(35_000), TOLD, "more samples than the limit");
    assertRefused("1 ".repeat(150_000), TOLD, "line 1 is longer than the limit");
    assertRefused(
        "1\n-1\n".repeat(10_000),
        new RecordHints(TOLD.unit(), OptionalDouble.of(0.2)),
        "the limit is 3600 s");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws Exception {
    List<String> samples =
        Stream.concat(FormatsTest.selfDescribing(), FormatsTest.bare())
            .map(text -> text.lines().limit(70).collect(Collectors.joining("\n", "", "\n")))
            .map(
                text ->
                    text.replace("(s)  10", "(s)  4.24")
                        .replace("1000,", "330,")
                        .replace("      1000", "       328"))
            .toList();
    List<String> junk =
        List.of(
            "",
            "",
            "0",
            "9e999",
            "1e308",
            "-",
            ".",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "#",
            "*",
            "(",
            " ",
            "999999999",
            "NaN",
            "０",
            "dt=",
            "(8F0.0)",
            "ns");
    Random random = new Random(7);
    int[] outcomes = new int[2];
    for (int trial = 0; trial < 4000; trial++) {
      StringBuilder text = new StringBuilder(samples.get(trial % samples.size()));
      for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
        int at = (int) (text.length() * Math.pow(random.nextDouble(), 3));
        text.replace(
            at,
            at + random.nextInt(random.nextInt(20) == 0 ? 9999 : 8),
            junk.get(random.nextInt(junk.size())));
      }
      Path file = file("fuzzed", text.toString());
      try {
        for (MotionComponent component : RawRecord.alone(file).motion(TOLD).components().values()) {
          assertTrue(component.size() > 1 && component.peak() < 50, text::toString);
        }
        outcomes[0]++;
      } catch (InputException refusal) {
        assertTrue(
            refusal.getMessage().startsWith(file.toString()) && refusal.getMessage().length() < 600,
            refusal::getMessage);
        outcomes[1]++;
      }
    }
    assertTrue(outcomes[0] > 200 && outcomes[1] > 200, Arrays.toString(outcomes));
  }
}
