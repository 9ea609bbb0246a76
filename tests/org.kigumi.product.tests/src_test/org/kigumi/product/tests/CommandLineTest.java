package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the product that Tycho built, through its start script and Equinox. */
class CommandLineTest {
  private static final String HUT = Launch.file("examples/hut.csv");
  private static final String BURST = Launch.file("examples/burst.csv");

  @TempDir Path folder;

  @Test
  void readmeCommandGivesAVerdict() throws Exception {
    Launch run =
        Launch.of(
            folder, "run", Launch.file("examples/two-storey.kigumi"), "--motion", "very-rare");
    assertEquals(0, run.status(), run.err());
    assertTrue(
        Pattern.compile(
                "\\ATwo-storey house: (STANDS|COLLAPSES).*1 \\(1F-2F\\) +X .* 1/\\d.*very-rare Y",
                Pattern.DOTALL)
            .matcher(run.out())
            .find(),
        run.out());
  }

  @Test
  void tunedKernelsLoadWithoutAWordAndWriteWhatTheScalarOnesDo() throws Exception {
    List<String> files = new ArrayList<>();
    for (boolean scalar : List.of(true, false)) {
      Map<String, String> variables =
          Map.of(
              "DISPLAY",
              "",
              "KIGUMI_VMARGS",
              "-Xmx256m -Xlog:class+load:file=loaded.log -Dkigumi.scalar=" + scalar);
      String[] arguments = {
        "run",
        Launch.file("examples/two-storey.kigumi"),
        "--motion",
        BURST,
        "--scale",
        "6",
        "--window",
        "0:5",
        "--stop-at-collapse",
        "--threads",
        scalar ? "1" : "2",
        "--out",
        "out"
      };
      Launch run = Launch.finish(folder, Launch.start(folder, "C", variables, arguments));
      assertTrue(run.out().contains("COLLAPSES"), run.out() + run.err());
      assertFalse(run.err().contains("WARNING"), run.err());
      String loaded = Files.readString(folder.resolve("loaded.log"));
      assertEquals(!scalar, loaded.contains("BeamLanes"));
      assertFalse(loaded.contains("org.eclipse.e4") || loaded.contains("org.apache.felix.scr"));
      String result =
          Files.readString(folder.resolve("out/run.kigumi-result"), StandardCharsets.ISO_8859_1);
      files.add(
          result
              .substring(0, result.lastIndexOf("solver_wall_s"))
              .replaceFirst("(?s)DONE....\\{", ""));
    }
    assertTrue(files.getFirst().equals(files.getLast()), "the result files differ");
  }

  @Test
  void jsonHasTheFixedFieldsAndMatchesTheFolder() throws Exception {
    Launch run =
        Launch.of(
            folder,
            "run",
            HUT,
            "--motion",
            BURST,
            "--scale",
            "0.7",
            "--first-frequency",
            "2",
            "--threads",
            "2",
            "--json",
            "--out",
            "out dir");
    JsonObject json = run.json();
    assertTrue(
        json.keySet()
            .containsAll(
                List.of(
                    "collapsed",
                    "storeys",
                    "sliding_mm",
                    "first_period_s",
                    "step_s",
                    "simulated_s",
                    "solver_wall_s",
                    "energy_error")),
        run.out());
    assertEquals(90.4, run.peakDriftX(), 0.08 * 90.4);
    assertEquals(run.out(), Files.readString(folder.resolve("out dir/summary.json")));
    assertEquals(
        Set.of(
            "summary.json",
            "drift.csv",
            "ground.csv",
            "energy.csv",
            "damage.csv",
            "run.kigumi-result"),
        Set.of(folder.resolve("out dir").toFile().list()));
  }

  @Test
  void collapseIsAResultAndIsToldInJapaneseUnderAJapaneseLocale() throws Exception {
    Launch run =
        Launch.finish(
            folder,
            Launch.start(
                folder,
                "ja_JP.UTF-8",
                "run",
                HUT,
                "--x",
                BURST,
                "--scale",
                "5",
                "--stop-at-collapse"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("Hut: 倒壊しました。"), run.out());
  }

  @Test
  void pushGivesASignedCurveAndItsFiles() throws Exception {
    Launch push =
        Launch.of(
            folder,
            "push",
            HUT,
            "--direction",
            "-x",
            "--pattern",
            "mass",
            "--to",
            "60",
            "--json",
            "--out",
            "out");
    JsonArray last = push.json().getAsJsonArray("curve").asList().getLast().getAsJsonArray();
    assertEquals(-60.5, last.get(0).getAsDouble(), 0.6);
    assertEquals(-36.1, last.get(1).getAsDouble(), 0.05 * 36.1);
    assertEquals(
        "storey1_drift_mm,storey1_shear_kn",
        Files.readAllLines(folder.resolve("out/push.csv")).getFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "modes hut.csv|Period, s.*1 +0.48|周期",
        "weights modern-house.kigumi|Live.*as design loads|設計用",
        "cycle hut.csv --wall W1 --angles 1/100 --repeats 1|1/100 +5.2|変形角",
        "push hut.csv --direction +y --pattern displacement --to 30|Peak shear.*1/120|最大層せん断力",
        "catalogue 構造用合板|curve,plywood,0.85,10,3|設計用",
        "run hut.csv --motion rare --motion 極稀 --window 4:6 --scale 1 --scale 0.5 --bearing 90|toward 90°.*peak drift in it.*peak drift in it|この間の最大変形角"
      })
  void commandSpeaksBothLanguages(String command, String english, String japanese)
      throws Exception {
    String[] arguments = command.split(" ");
    arguments[1] =
        arguments[1].contains(".") ? Launch.file("examples/" + arguments[1]) : arguments[1];
    Launch first = Launch.of(folder, arguments);
    assertTrue(
        Pattern.compile(english, Pattern.DOTALL).matcher(first.out()).find(), first.toString());
    Launch second = Launch.finish(folder, Launch.start(folder, "ja_JP.UTF-8", arguments));
    assertTrue(second.status() == 0 && second.out().contains(japanese), second.toString());
  }

  @Test
  void savedCaseFindsItsRecordBesideTheHouse() throws Exception {
    Path job = Files.createDirectory(folder.resolve("job"));
    Files.copy(Path.of(BURST), job.resolve("record.csv"));
    Files.writeString(
        job.resolve("hut.csv"),
        Files.readString(Path.of(HUT))
            + "shock,pair,record.csv,0.2,0,4\nshock,pair,record.csv,0.5,0,4\n");
    assertEquals(
        2,
        Launch.of(folder, "run", "job/hut.csv", "--case", "pair", "--json")
            .json()
            .getAsJsonArray("shocks")
            .size());
  }

  @Test
  void savedCaseWithNoRecordIsNamed() throws Exception {
    Files.writeString(
        folder.resolve("hut.csv"), Files.readString(Path.of(HUT)) + "shock,lost,nowhere.AT2\n");
    JsonObject problem =
        Launch.of(folder, "validate", "hut.csv", "--json")
            .json()
            .getAsJsonArray("problems")
            .get(0)
            .getAsJsonObject();
    assertEquals("lost", problem.get("element").getAsString());
    assertTrue(problem.get("message").getAsString().contains("nowhere.AT2"));
  }

  @Test
  void convertedHouseValidatesWithTheSameCounts() throws Exception {
    assertEquals(0, Launch.of(folder, "convert", HUT, "hut.kigumi").status());
    assertEquals(
        JsonParser.parseString(
            "{problems: [], counts: {members: 21, walls: 8, braces: 0, floors: 2}}"),
        Launch.of(folder, "validate", "hut.kigumi", "--json").json());
  }

  @Test
  void houseWithErrorsExitsWithTwoAndGivesNoNumbers() throws Exception {
    Files.writeString(
        folder.resolve("bad.csv"),
        Files.readString(Path.of(HUT)).replace("W3,0,3640,0,910", "W3,0,3640,0,5000"));
    Launch validate = Launch.of(folder, "validate", "bad.csv", "--json", "--lang", "ja");
    JsonObject problem = validate.json().getAsJsonArray("problems").get(0).getAsJsonObject();
    assertEquals(
        List.of(2, "error", "W3"),
        List.of(
            validate.status(),
            problem.get("severity").getAsString(),
            problem.get("element").getAsString()));
    assertTrue(problem.get("message").getAsString().contains("軸組から外れています"));
    Launch run = Launch.of(folder, "run", "bad.csv", "--motion", "rare", "--json");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().startsWith("bad.csv: error: Wall W3"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "--motion kobe, rare and very-rare",
    "--motion rare --scale NaN, --scale",
    "--motion rare --window 5, FROM:TO",
    "--motoin rare, Did you mean --motion",
    "--motion rare --x rare, either"
  })
  void misuseExitsWithTwoAndSaysWhy(String options, String cause) throws Exception {
    Launch run =
        Launch.of(
            folder,
            Stream.concat(Stream.of("run", HUT), Stream.of(options.split(" ")))
                .toArray(String[]::new));
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
  }

  @Test
  void longRunShowsTheTimeLeftAndCanBeInterrupted() throws Exception {
    Process process =
        Launch.start(folder, "C", "run", HUT, "--motion", BURST, "--step", "1e-6", "--out", "out");
    for (int waited = 0;
        waited < 1200
            && process.isAlive()
            && !Files.readString(folder.resolve("stderr")).contains("s left");
        waited++) {
      Thread.sleep(100);
    }
    process.destroy();
    Launch run = Launch.finish(folder, process);
    assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("s left") && run.err().contains("Interrupted"), run.err());
    assertArrayEquals(new String[] {"run.kigumi-result"}, folder.resolve("out").toFile().list());
  }
}
