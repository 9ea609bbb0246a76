package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;

class CheckCommandTest {
  private static final String INPUTS =
      """
      name,<b>Hut</b>
      area,A,,,0,0,0,3640,3640,0
      set,site,,zoneFactor,1
      set,site,,soilType,2
      set,site,,softGround,false
      set,site,,heavySnow,false
      set,design,,waves,1
      set,design,,rareDrift,1/60
      set,design,,veryRareDrift,1/100
      set,curve,plywood,multiplier,2.5
      """;

  @TempDir Path folder;

  @Test
  void aHouseWithNoInputsPassesNothingAndSaysWhatItNeeds() throws Exception {
    Call checked = Call.of(folder, "check", Call.file("examples/hut.csv"), "--lang", "ja");
    assertEquals(0, checked.status(), checked.err());
    assertTrue(checked.out().contains("不適合 0") && checked.out().contains("適合 0\n"), checked.out());
    assertTrue(
        checked.out().contains("plywood の壁倍率") && checked.out().contains("代わるものではありません"),
        checked.out());
  }

  @Test
  void hardwareIsAssignedEveryAnalysisIsRunAndTheReportOfARunTakesThem() throws Exception {
    Files.writeString(
        folder.resolve("hut.csv"),
        Files.readString(Path.of(Call.file("examples/hut.csv"))).replace("name,Hut\n", INPUTS));
    Call checked =
        Call.of(
            folder,
            "check",
            "hut.csv",
            "--assign",
            "fitted.kigumi",
            "--shake",
            "--motion",
            Call.file("examples/burst.csv"),
            "--out",
            "checks",
            "--json");
    assertEquals(0, checked.status(), checked.err());
    Map<String, String> verdicts =
        checked.json().getAsJsonArray("checks").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .collect(
                Collectors.toMap(
                    check -> check.get("id").getAsString(),
                    check -> check.get("verdict").getAsString()));
    assertEquals(
        List.of(
            "pass",
            "pass",
            "not_checked",
            "estimate",
            "fail",
            "fail",
            "not_checked",
            "not_applicable"),
        Stream.of(
                "walls",
                "n-value",
                "wind",
                "uplift",
                "limit-record",
                "history-very-rare",
                "history-rare",
                "sliding")
            .map(verdicts::get)
            .toList());
    assertEquals(checked.out(), Files.readString(folder.resolve("checks/check.json")));
    String page = Files.readString(folder.resolve("checks/check.html"));
    assertTrue(
        page.contains("&lt;b&gt;Hut")
            && !page.contains("<b>")
            && page.contains("href=\"#plan-1\""));
    onlyTheReportOfThatHouseTakesThem();
  }

  private void onlyTheReportOfThatHouseTakesThem() throws Exception {

    assertEquals(
        0,
        Call.of(
                folder,
                "run",
                "fitted.kigumi",
                "--motion",
                Call.file("examples/burst.csv"),
                "--window",
                "0:1",
                "--out",
                "run")
            .status());
    Call reported = Call.of(folder, "report", "run", "--checks", "checks");
    assertEquals(0, reported.status(), reported.err());
    assertTrue(
        Files.readString(folder.resolve("run/report.html"))
            .contains("Column joints (N value): pass"));
    assertEquals(
        2,
        Call.of(
                folder,
                "report",
                Call.file("tests/data/formats/1/hut-gauges.kigumi-result"),
                "--checks",
                "checks",
                "--out",
                "other.html")
            .status());
  }
}
