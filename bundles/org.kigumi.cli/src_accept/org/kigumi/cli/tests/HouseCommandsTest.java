package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Call;

/** The commands that analyse, convert and validate a house. */
class HouseCommandsTest {
  private static final String HUT = Call.file("examples/hut.csv");
  private static final String BURST = Call.file("examples/burst.csv");

  @TempDir Path folder;

  @Test
  void pushGivesASignedCurveAndItsFiles() throws Exception {
    Call push =
        Call.of(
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
        arguments[1].contains(".") ? Call.file("examples/" + arguments[1]) : arguments[1];
    Call first = Call.of(folder, arguments);
    assertTrue(
        Pattern.compile(english, Pattern.DOTALL).matcher(first.out()).find(), first.toString());
    Call second =
        Call.of(
            folder,
            Stream.concat(Stream.of(arguments), Stream.of("--lang", "ja")).toArray(String[]::new));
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
        Call.of(folder, "run", "job/hut.csv", "--case", "pair", "--json")
            .json()
            .getAsJsonArray("shocks")
            .size());
  }

  @Test
  void savedCaseWithNoRecordIsNamed() throws Exception {
    Files.writeString(
        folder.resolve("hut.csv"), Files.readString(Path.of(HUT)) + "shock,lost,nowhere.AT2\n");
    JsonObject problem =
        Call.of(folder, "validate", "hut.csv", "--json")
            .json()
            .getAsJsonArray("problems")
            .get(0)
            .getAsJsonObject();
    assertEquals("lost", problem.get("element").getAsString());
    assertTrue(problem.get("message").getAsString().contains("nowhere.AT2"));
  }

  @Test
  void convertedHouseValidatesWithTheSameCounts() throws Exception {
    assertEquals(0, Call.of(folder, "convert", HUT, "hut.kigumi").status());
    assertEquals(
        JsonParser.parseString(
            "{problems: [], counts: {members: 21, walls: 8, braces: 0, floors: 2}}"),
        Call.of(folder, "validate", "hut.kigumi", "--json").json());
  }

  @Test
  void houseWithErrorsExitsWithTwoAndGivesNoNumbers() throws Exception {
    Files.writeString(
        folder.resolve("bad.csv"),
        Files.readString(Path.of(HUT)).replace("W3,0,3640,0,910", "W3,0,3640,0,5000"));
    Call validate = Call.of(folder, "validate", "bad.csv", "--json", "--lang", "ja");
    JsonObject problem = validate.json().getAsJsonArray("problems").get(0).getAsJsonObject();
    assertEquals(
        List.of(2, "error", "W3"),
        List.of(
            validate.status(),
            problem.get("severity").getAsString(),
            problem.get("element").getAsString()));
    assertTrue(problem.get("message").getAsString().contains("軸組から外れています"));
    Call run = Call.of(folder, "run", "bad.csv", "--motion", "rare", "--json");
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
    Call run =
        Call.of(
            folder,
            Stream.concat(Stream.of("run", HUT), Stream.of(options.split(" ")))
                .toArray(String[]::new));
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
  }

  @ParameterizedTest
  @CsvSource({"'', false", "'set,joint,hold-down,basis,assumed', true"})
  void tablesOfVerdictsSayWhetherHardwareWasAssumed(String row, String assumed) throws Exception {
    Files.writeString(folder.resolve("hut.csv"), Files.readString(Path.of(HUT)) + row + "\n");
    for (String command :
        List.of("margin --up-to 0.1", "fragility --samples 2 --strength 0.1 --up-to 0.1")) {
      List<String> words = new ArrayList<>(List.of(command.split(" ")));
      words.add(1, "hut.csv");
      words.addAll(List.of("--motion", BURST, "--window", "0:1", "--out", words.getFirst()));
      Call call = Call.of(folder, words.toArray(String[]::new));
      assertEquals(0, call.status(), call.err());
    }
    for (String table :
        List.of("margin/runs.csv", "margin/margins.csv", "fragility/fragility.csv")) {
      List<String> lines = Files.readAllLines(folder.resolve(table));
      assertEquals(
          assumed,
          lines.get(1)
              .split(",", -1)[List.of(lines.getFirst().split(",")).indexOf("assumed_joints")],
          table);
    }
  }
}
