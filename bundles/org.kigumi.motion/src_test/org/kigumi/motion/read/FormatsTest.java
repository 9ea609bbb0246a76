package org.kigumi.motion.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kigumi.motion.Axis;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.Waves;

/** Whole records in each source's format. */
class FormatsTest extends RecordFixture {
  private static String numbered(String lines, String format) {
    List<String> each = lines.lines().toList();
    return IntStream.range(0, each.size())
        .mapToObj(i -> String.format(Locale.ROOT, format + "\n", each.get(i), i + 1))
        .collect(Collectors.joining());
  }

  /** Each holds the north component, and states its unit and step. */
  static Stream<String> selfDescribing() {
    return Stream.of(
        Samplers.knet("TST001", "N-S", NORTH),
        Samplers.smc(ACCELEROGRAM, "360", NORTH),
        Samplers.peer("ACCELERATION TIME SERIES IN UNITS OF G", times(1 / 980.665, NORTH)),
        Samplers.peer(
            "ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC. FILTER POINTS: HP=0.1", NORTH),
        Samplers.jma(NORTH, EAST, UP),
        Samplers.jma(NORTH, EAST, UP).replace("\n", ",,,,,\n").replace("RATE= ", "RATE = "),
        "時間(秒),加速度(m/s²)\n" + Samplers.rows("%.2f,%.5f", TIMES, times(0.01, NORTH)),
        "t (ms)\tNS [gal]\n" + Samplers.rows("%.0f\t%.3f", times(1000, TIMES), NORTH),
        "No,time,acc (gal)\n" + Samplers.rows("%.0f,%.2f,%.3f", times(100, TIMES), TIMES, NORTH),
        "time,disp (cm),vel (cm/s),acc (gal)\n"
            + Samplers.rows("%.2f,%.5f,%.4f,%.3f", TIMES, integral(0), integral(1), NORTH),
        "単位：gal\n時間刻み：0.01 秒\nデータ数：1000\n" + Samplers.wrapped(NORTH, "%.3f", 1),
        "dt,0.01\nunit,gal\nNS,EW\n" + Samplers.rows("%.3f,%.3f", NORTH, EAST),
        "Acceleration (cm/s2), 2020-01-02\nsampling rate 100 Hz\n"
            + Samplers.wrapped(NORTH, "%10.3f", 8)
            + "END\n",
        "UNITS OF GAL\nNPTS= 1000, DT= .01 SEC\n" + Samplers.rows("%.2f %.3f", TIMES, NORTH));
  }

  /** Each holds the north component in gal, and needs to be told so. */
  static Stream<String> bare() {
    return Stream.of(
        "title\n321.000\n0.01\n1000\n(E16.7)\n" + Samplers.wrapped(NORTH, "%16.7e", 8),
        "; one\n; two\n0.01 0.50\n" + Samplers.wrapped(NORTH, "%10.3f", 5),
        "title\n1000 0.01\n" + Samplers.wrapped(NORTH, "%.3f", 1),
        "(8F9.2)\n" + numbered(Samplers.wrapped(NORTH, "%9.2f", 8), "%-72s%8d"),
        numbered(Samplers.wrapped(NORTH, "%10.3f", 7), "%2$5d0%1$s"),
        "1995 神戸 NS\n 1000 0.01 321.0 1.0\n" + Samplers.wrapped(NORTH, "%10.3f", 4),
        Samplers.rows("2020/01/02 03:04:%05.2f,%.3f,,ok", TIMES, NORTH),
        "title\n1000\n0.01\n" + Samplers.wrapped(NORTH, "%.3f", 1),
        "from KJM.DT2\n1000 0.01\n" + Samplers.rows("%.2f %.3f", TIMES, NORTH),
        Samplers.wrapped(NORTH, "%7.2f", 10),
        Samplers.wrapped(NORTH, "%12.5E", 6).replace('E', 'D'),
        Samplers.wrapped(NORTH, "%10.3f", 3),
        Samplers.wrapped(NORTH, "%10.3f", 2),
        Samplers.wrapped(NORTH, "%.3f,", 7),
        "(10F6.2)\n" + Samplers.wrapped(times(100, NORTH), "%6.0f", 10),
        Samplers.wrapped(SampleMath.of(2000, i -> (i % 2 == 0 ? TIMES : NORTH)[i / 2]), "%9.3f", 4),
        Samplers.rows("%.2f %.3f %.4f %.5f", TIMES, NORTH, integral(1), integral(0)),
        Samplers.rows("%.0f %.2f %.3f", times(100, TIMES), TIMES, NORTH));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("selfDescribing")
  void readsByContentHoweverItWasSaved(String text) throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-31j", "EUC-JP")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String saved =
            (charset.startsWith("UTF") ? text : text.replace("²", "2")).replace("\n", end);
        Path file = Files.write(folder.resolve("record.dat"), saved.getBytes(charset));
        Motion motion = RecordLoader.all(file, RecordHints.NONE);
        assertHolds(NORTH, motion, Axis.X);
        assertEquals(List.of(), motion.doubts());
      }
    }
    assertHolds(
        NORTH,
        RecordLoader.all(file("wide", text.replace('1', '１').replace('-', '－')), RecordHints.NONE),
        Axis.X);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("bare")
  void readsBareLayoutsOnlyWhenTold(String text) throws Exception {
    Motion motion = RecordLoader.all(file("record", text), TOLD);
    assertEquals(Set.of(Axis.X), motion.components().keySet());
    assertHolds(NORTH, motion, Axis.X);
    assertRefused(text, RecordHints.NONE, "--unit");
  }

  /** The columns are time, up, east and north. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,UD,EW,NS\\n,acc,acc,acc\\n,gal,gal,gal|,",
        "t,V(gal),E(gal),N(gal)|,",
        "t,上下,N90E,N00E|,",
        "TIME U-D E-W N-S\\n(SEC) (GAL) (GAL) (GAL)\\n-----|' '",
        "Time (s)   UD Acc (gal)   EW Acc (gal)   NS Acc (gal)|' '",
        "Kobe\\n# columns: time UD EW NS|' '"
      })
  void directionsFollowTheirTitles(String titles, String delimiter) throws Exception {
    String text =
        titles.translateEscapes()
            + "\n"
            + Samplers.rows("%.2f,%.3f,%.3f,%.3f".replace(",", delimiter), TIMES, UP, EAST, NORTH);
    Motion motion = RecordLoader.all(file("titled", text), TOLD);
    assertHolds(NORTH, motion, Axis.X);
    assertHolds(UP, motion, Axis.Z);
    assertEquals(List.of(), motion.doubts());
  }

  /** As a sheet for three components is saved with only two filled in. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,NS(gal),UD(gal),EW(gal)|%.2f,%.3f,,%.3f|column 3",
        "t,NS(gal),EW(gal),UD(gal)|%.2f,%.3f,%.3f,|column 4",
        "t;NS(gal);EW(gal);UD(gal);remarks;|%.2f;%.3f;%.3f;;;|column 4, 5"
      })
  void emptyColumnIsLeftOutAndNamed(String titles, String row, String named) throws Exception {
    RawRecord record =
        RawRecord.alone(file("sheet", titles + "\n" + Samplers.rows(row, TIMES, NORTH, EAST)));
    Motion motion = record.motion(RecordHints.NONE);
    assertEquals(Set.of(Axis.X, Axis.Y), motion.components().keySet());
    assertHolds(NORTH, motion, Axis.X);
    assertHolds(EAST, motion, Axis.Y);
    assertTrue(record.description().endsWith(named), record.description());
  }

  @Test
  void proseIsNoRowOfTitlesAndAResultantNoComponent() throws Exception {
    Motion prose =
        RecordLoader.all(
            file("prose", "JMA Kobe NS\n" + Samplers.rows("%.3f %.3f %.3f", NORTH, EAST, UP)),
            TOLD);
    assertHolds(NORTH, prose, Axis.X);
    Motion summed =
        RecordLoader.all(
            file("summed", "NS,EW,合成\n" + Samplers.rows("%.3f,%.3f,%.3f", NORTH, EAST, UP)), TOLD);
    assertEquals(Set.of(Axis.X, Axis.Y), summed.components().keySet());
    assertHolds(
        UP,
        RecordLoader.all(file("alone", "神戸 UD成分 1995\n" + Samplers.wrapped(UP, "%.3f", 1)), TOLD),
        Axis.Z);
  }

  @Test
  void sistersThatDoNotBelongTogetherAreDoubted() throws Exception {
    file("b_ud.txt", Samplers.rows("%.2f %.3f", SampleMath.of(1000, i -> 5 + TIMES[i]), UP));
    String doubts =
        RecordLoader.all(file("b_ns.txt", Samplers.rows("%.2f %.3f", TIMES, NORTH)), TOLD)
            .doubts()
            .toString();
    assertTrue(doubts.contains("starts at 5 s") && doubts.contains("no component along Y"), doubts);
  }

  @Test
  void cutsNumbersThatTouchWithNoSignBetween() throws Exception {
    double[] values = SampleMath.of(100, i -> 150 + 40 * Math.sin(i / 3.0));
    assertHolds(
        values,
        RecordLoader.all(file("reals", Samplers.wrapped(values, "%6.2f", 10)), TOLD),
        Axis.X);
    double[] whole = SampleMath.of(100, i -> Math.rint(950 + 400 * Math.sin(i / 3.0)));
    assertHolds(
        whole, RecordLoader.all(file("whole", Samplers.wrapped(whole, "%4.0f", 10)), TOLD), Axis.X);
  }

  @Test
  void untitledComponentsSideBySideStayApartAndMayEndEarly() throws Exception {
    String text =
        Samplers.rows("%.3f;%.3f;%.3f", NORTH, EAST, UP).replace('.', ',') + ";1,5;2\n;;3\n";
    Motion motion = RecordLoader.all(file("three", text), TOLD);
    assertHolds(NORTH, motion, Axis.X);
    assertEquals(
        List.of(1000, 1001, 1002),
        motion.components().values().stream().map(MotionComponent::size).toList());
  }

  @Test
  void kikNetGivesItsSurfaceSensorsWhicheverFileIsNamed() throws Exception {
    List<double[]> components = List.of(NORTH, EAST, UP);
    for (int i = 0; i < 6; i++) {
      file(
          "TSTH012001020304." + List.of("NS", "EW", "UD").get(i % 3) + (1 + i / 3),
          Samplers.knet(
              "TSTH01", String.valueOf(i + 1), times(i < 3 ? 0.2 : 1, components.get(i % 3))));
    }
    Path buried = folder.resolve("TSTH012001020304.EW1");
    Motion motion = RecordLoader.all(buried, RecordHints.NONE);
    Arrays.stream(Axis.values())
        .forEach(axis -> assertHolds(components.get(axis.ordinal()), motion, axis));
    assertEquals(List.of(), motion.doubts());
    assertTrue(
        RecordLoader.one(buried, Axis.X, RecordHints.NONE)
            .doubts()
            .getFirst()
            .contains("borehole"));
  }

  @Test
  void sistersMustBeOfTheSameRecording() throws Exception {
    file("a.EW", Samplers.knet("TST001", "E-W", EAST));
    file("a.UD", Samplers.knet("OTHER1", "U-D", UP));
    Motion knet =
        RecordLoader.all(file("a.NS", Samplers.knet("TST001", "N-S", NORTH)), RecordHints.NONE);
    assertEquals(Set.of(Axis.X, Axis.Y), knet.components().keySet());

    file("1234b_a.smc", Samplers.smc(ACCELEROGRAM, "DOWN", times(-1, UP)));
    file("1234c_a.smc", Samplers.smc(ACCELEROGRAM, "90", EAST));
    file("1234a_v.smc", Samplers.smc("3 VELOCITY", "360", integral(1)));
    Motion smc =
        RecordLoader.all(
            file("1234a_a.smc", Samplers.smc(ACCELEROGRAM, "360", NORTH)), RecordHints.NONE);
    assertHolds(EAST, smc, Axis.Y);
    assertHolds(UP, smc, Axis.Z);
  }

  @ParameterizedTest
  @CsvSource({
    "VELOCITY TIME SERIES IN UNITS OF CM/S, 1, 0.001",
    "DISPLACEMENT TIME SERIES IN UNITS OF CM, 0, 0.02"
  })
  void velocityAndDisplacementGiveTheirAcceleration(String quantity, int derivative, double share)
      throws Exception {
    MotionComponent read =
        RecordLoader.one(
            file("record", Samplers.peer(quantity, integral(derivative))),
            Axis.X,
            RecordHints.NONE);
    assertArrayEquals(
        Arrays.copyOfRange(integral(2), 5, 995),
        Arrays.copyOfRange(read.times(100).samples(), 5, 995),
        share * SampleMath.peak(NORTH));
    assertEquals(List.of(), read.doubts());
  }

  @ParameterizedTest
  @EnumSource(MotionQuantity.class)
  void ourOwnFileComesBackWithItsPathAndBearing(MotionQuantity quantity) throws Exception {
    MotionComponent whole =
        Waves.of(9.99, Samplers.STEP, Waves.quake(1, 4, 2)).pointing(Math.toRadians(100));
    MotionComponent part = IntegratedComponent.of(whole).cut(400, 900);
    Path file = folder.resolve("ours.csv");
    RecordFile.write(
        file,
        Waves.alongX(part),
        quantity,
        List.of("from dt=0.5, unit: g,=cmd()\n1,2", RecordFile.asWarning("a borehole")));
    MotionComponent read = RecordLoader.all(file, RecordHints.NONE).components().get(Axis.X);
    assertEquals(100, Math.toDegrees(read.azimuth().orElseThrow()), 1e-9);
    assertArrayEquals(
        IntegratedComponent.of(part).velocity(), IntegratedComponent.of(read).velocity(), 0.003);
    assertEquals(
        IntegratedComponent.of(part).displacement()[499]
            - IntegratedComponent.of(part).displacement()[0],
        IntegratedComponent.of(read).displacement()[499]
            - IntegratedComponent.of(read).displacement()[0],
        0.001);
    assertEquals(List.of("ours.csv: a borehole"), read.doubts());
    assertEquals("from dt=0.5, unit: g,=cmd() 1,2", RawRecord.alone(file).description());
    assertTrue(Files.readAllLines(file).get(1).matches("\"## [^\"]*\""));
    assertRefused(
        Files.readString(file).replace("motion 1", "motion 2"), RecordHints.NONE, "Update Kigumi");
  }
}
