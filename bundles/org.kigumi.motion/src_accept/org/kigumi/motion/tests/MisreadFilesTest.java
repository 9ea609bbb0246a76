package org.kigumi.motion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Lab;
import org.kigumi.diagnostics.InputException;
import org.kigumi.lab.LabResult;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;

/** Records and test logs as their sources write them. */
class MisreadFilesTest {
  @TempDir Path folder;

  private static String text(String name) throws Exception {
    return Files.readString(Checkout.data("faults/records/" + name));
  }

  /** Each axis with its peak in gal. */
  private String peaks(String text) throws Exception {
    Motion motion =
        RecordLoader.all(Files.writeString(folder.resolve("record"), text), RecordHints.NONE);
    assertEquals(0.01, motion.finestStep(), 1e-9);
    return motion.components().entrySet().stream()
        .map(each -> each.getKey() + "" + Math.round(100 * each.getValue().peak()))
        .collect(Collectors.joining(" "));
  }

  private void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> peaks(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "order-in-header.dat, X400 Y300 Z60",
    "stated-offset.csv, X400 Y300 Z60",
    "unit-in-title.dat, X400",
    "step-in-header.asc, Y300",
    "blocks.v2, X400"
  })
  void whatAFileStatesIsRead(String name, String peaks) throws Exception {
    assertEquals(peaks, peaks(text(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Columns: time, up, north, east",
        "t Z N E",
        "Channels HNZ HNN HNE",
        "order = U-D N-S E-W",
        "CH1: UD\n#CH2: NS\n#CH3: EW"
      })
  void anOrderMayBeWordedOtherwise(String order) throws Exception {
    assertEquals(
        "X400 Y300 Z60", peaks(text("order-in-header.dat").replaceFirst("DataSequence.*", order)));
  }

  @Test
  void anOffsetIsTakenOffOnceAScaleIsRefusedAndNotesAreLeft() throws Exception {
    String plain =
        text("stated-offset.csv")
            .replaceFirst("(?s).*#Time,", "")
            .replaceAll("(?m)^2030[^,]*,", "")
            .replace("Relative", "");
    assertEquals("X400 Y300 Z60", peaks("offset,19,-14,2.5\n" + plain));
    assertEquals("X400", peaks("offset = 19\n" + text("unit-in-title.dat")));
    assertEquals("X419 Y314 Z63", peaks(plain.replaceFirst("(?m)^(0\\.01,.*)$", "$1,,max,419")));
    assertRefused("scale factor = 0.1\n" + plain, "scale factor");
  }

  @Test
  void ofKikNetsSixChannelsThoseAtTheSurfaceAreTaken() throws Exception {
    String kik =
        text("stated-offset.csv")
            .replace("N-S(gal),E-W(gal),U-D(gal)", "1(gal),2(gal),3(gal),4(gal),5(gal),6(gal)")
            .replace("#19.00,", "#1.00,2.00,3.00,19.00,")
            .replaceAll("(?m)^(2030[^,]*,[^,]*,)", "$11.00,2.00,3.00,");
    assertEquals("X400 Y300 Z60", peaks(kik));
    assertEquals(
        "X400 Y300 Z60",
        peaks(
            kik.replaceAll("2030/01/02 03:04:\\d+\\.\\d+", "04:10.0")
                .replace(',', ';')
                .replace('.', ',')));
    assertRefused(kik.substring(0, kik.lastIndexOf("2030/01/02 03:04:15.00")), "promises 600");
  }

  @Test
  void eachChannelOfAV2FileGoesItsOwnWayAndOtherBlocksAreNotJoined() throws Exception {
    String blocks = text("blocks.v2");
    assertEquals("Y400 Z400", peaks("Chan  1:  90 Deg\n" + blocks + "/&\nChan  2:  Up\n" + blocks));
    assertRefused(blocks.replace("600 points of accel", "700 points of accel"), "promises 700");
    assertRefused(
        blocks.replace("points of accel data equally", "values, evenly"), "another quantity");
  }

  @Test
  void driftBeforeTheShakingIsNotTheGroundsDisplacement() {
    // d = 0.24 sin²(πt/4) sin(2πt + π/2) m for 4 s, after a minute in which the zero is 0.04 gal
    // off.
    DoubleUnaryOperator path =
        t ->
            t < 0 || t > 4
                ? 0
                : 0.24 * Math.pow(Math.sin(Math.PI * t / 4), 2) * Math.cos(2 * Math.PI * t);
    double[] samples =
        IntStream.range(0, 12000)
            .mapToDouble(i -> i / 100.0 - 60)
            .map(
                t ->
                    (t < 0 ? 0.0004 : t < 6 ? -0.004 : 0)
                        + (path.applyAsDouble(t + 0.01)
                                - 2 * path.applyAsDouble(t)
                                + path.applyAsDouble(t - 0.01))
                            / 1e-4)
            .toArray();
    GroundPath ground = GroundPath.of(new MotionComponent("", 0.01, samples));
    assertTrue(ground.filtered());
    assertEquals(0.24, ground.peak(MotionQuantity.DISPLACEMENT), 0.02);
  }

  private static LabResult curve(String name, String options) throws Exception {
    return Lab.bare()
        .run("curve", "length=1820|files=" + Checkout.data("faults/logs/" + name) + options);
  }

  @Test
  void aStrayReadingIsNamedAndChangesNoRating() throws Exception {
    LabResult spiked = curve("gauge-spike.csv", "");
    assertEquals(
        Lab.number(curve("clean.csv", ""), "rating.multiplier"),
        Lab.number(spiked, "rating.multiplier"));
    assertTrue(spiked.warnings().stream().anyMatch(warning -> warning.contains("line 42")));
  }

  @Test
  void notesBesideTheReadingsDoNoHarm() throws Exception {
    assertEquals(
        12,
        Lab.number(
            curve(
                "side-notes.csv",
                "|load-column=2|deformation-column=3|load-unit=kN|deformation-unit=rad"),
            "envelopes.0.peak_load_kn"),
        0.01);
  }
}
