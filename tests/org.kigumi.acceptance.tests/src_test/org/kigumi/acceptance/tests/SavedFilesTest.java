package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.Roof;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.Axis;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.RunChart;
import org.kigumi.report.html.CheckReport;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.DamageState;
import org.kigumi.result.Json;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ShakeResult;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneStyle;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.report.StudyCharts;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;

/**
 * The files under tests/data/formats were saved by the release that brought in their format, and
 * are never rewritten.
 */
class SavedFilesTest {
  @Test
  void houseOfFormatOneOpensWhole() throws Exception {
    Path file = Checkout.data("formats/1/everything.kigumi");
    assertEquals(Files.readString(file), HouseFile.print(Runs.house(file)));
  }

  /** Saved with the example plug-in, which is not installed here. */
  @Test
  void houseOfAPluginOpensWholeInBothForms(@TempDir Path folder) throws Exception {
    for (String name : List.of("plugin.kigumi", "plugin.csv")) {
      Path file = Checkout.data("formats/1/" + name);
      assertEquals(List.of(), HouseFiles.write(HouseFiles.readWhole(file), folder.resolve(name)));
      assertEquals(withoutRemarks(file), withoutRemarks(folder.resolve(name)));
    }
  }

  @Test
  void catalogueWithSlackOpensWhole() throws Exception {
    Joint knee =
        (Joint) new UserCatalogue(Checkout.data("formats/1/catalogue-slack.xml")).read().getFirst();
    assertEquals(1 / 360.0, knee.getRotation().getPlay(), 1e-8);
    assertEquals(16 * 3400 * 0.18, knee.getRotation().getGrip(), 1e-6);
  }

  /** The second half of one sine of 100 gal and 0.2 s, with its rest, which ends a T² / 2π on. */
  @Test
  void motionOfFormatOneOpensWhole() throws Exception {
    MotionComponent pulse =
        RecordLoader.one(Checkout.data("formats/1/motion.csv"), Axis.X, RecordHints.NONE);
    double[] path = IntegratedComponent.of(pulse).displacement();
    assertEquals(0.04 / (2 * Math.PI), path[path.length - 1], 2e-5);
  }

  @Test
  void studyOfFormatOneAndItsResultsOpenWhole() throws Exception {
    assertEquals(
        List.of(6.0, 1.0, 2.0),
        StudyFile.read(Checkout.data("formats/1/study/study.csv")).series().stream()
            .map(StudySeries::caseCount)
            .toList());
    for (String name : List.of("study.json", "retrofit.json")) {
      Path file = Checkout.data("formats/1/study/" + name);
      StudyResult study = StudyFolder.read(file);
      StringWriter again = new StringWriter();
      StudyFolder.print(study, again);
      assertHolds(
          JsonParser.parseString(Files.readString(file)), JsonParser.parseString(again.toString()));
      assertTrue(StudyText.of(study, 10).text().contains("Collapse scale"));
      assertTrue(StudyCharts.of(study).stream().allMatch(chart -> chart.svg().contains("<path")));
    }
  }

  /** Every stored value is still there. Opening adds the assessment, and a warning that says so. */
  private static void assertHolds(JsonElement stored, JsonElement opened) {
    if (stored instanceof JsonObject fields) {
      if (fields.has("warnings")) {
        fields
            .getAsJsonArray("warnings")
            .add(opened.getAsJsonObject().getAsJsonArray("warnings").asList().getLast());
      }
      fields
          .asMap()
          .forEach((name, value) -> assertHolds(value, opened.getAsJsonObject().get(name)));
    } else if (stored instanceof JsonArray items) {
      assertEquals(items.size(), opened.getAsJsonArray().size());
      for (int i = 0; i < items.size(); i++) {
        assertHolds(items.get(i), opened.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(stored, opened);
    }
  }

  @Test
  void checksOfFormatOneOpenWhole(@TempDir Path folder) throws Exception {
    Path file = Checkout.data("formats/1/checks/check.json");
    CheckResult checks = CheckResult.read(file);
    assertEquals(Files.readString(file), Json.pretty(checks));
    House house = Runs.house(Checkout.data("formats/1/checks/hut.kigumi"));
    assertEquals(
        Files.readString(Checkout.data("formats/1/checks/hut.kigumi")), HouseFile.print(house));
    new CheckReport(checks, house).write(folder.resolve("check.html"));
    assertTrue(Files.readString(folder.resolve("check.html")).contains("id=\"plan-1\""));
  }

  @Test
  void everyFormatHasItsSavedFiles() {
    for (int format = 1; format <= HouseFile.FORMAT; format++) {
      assertTrue(Files.exists(Checkout.data("formats/" + format + "/everything.kigumi")));
    }
  }

  @Test
  void filesOfALaterReleaseAskForIt(@TempDir Path folder) throws Exception {
    Path checks =
        Files.writeString(
            folder.resolve("check.json"),
            Files.readString(Checkout.data("formats/1/checks/check.json"))
                .replaceFirst("\"format\": ?1", "\"format\": 99"));
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            Files.readString(Checkout.data("formats/1/study/study.json"))
                .replaceFirst("\"format\": ?1", "\"format\": 99"));
    for (Executable opening :
        List.<Executable>of(
            () -> Runs.parse("kigumi-house,99\nnew-row,1\n"),
            () -> CheckResult.read(checks),
            () -> StudyFolder.read(study))) {
      assertTrue(
          assertThrows(InputException.class, opening).getMessage().contains("Update Kigumi"));
    }
  }

  @Test
  void resultOfFormatOneOpensWhole() throws Exception {
    try (ResultReader result = new ResultReader(Checkout.data("formats/1/hut.kigumi-result"))) {
      ShakeResult summary = result.summary().orElseThrow();
      assertHolds(
          JsonParser.parseString(Files.readString(Checkout.data("formats/1/hut-summary.json"))),
          Json.gson().toJsonTree(summary));
      assertEquals(
          31,
          HouseFile.parse(result.header().house(), new ProblemCollector()).getElements().size());
      assertEquals(summary.simulatedS(), result.samples().getLast().time(), 0.01);
      assertEquals(summary.simulatedS(), result.frame(result.frameCount() - 1).time(), 0.04);
      assertTrue(result.damage().stream().anyMatch(event -> event.state() == DamageState.LOST));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-storey", "old-two-storey"})
  void exampleIsItsReferenceTableUnderARoofThatOnlyShows(String name) throws Exception {
    House example = Runs.house(Checkout.example(name + ".kigumi"));
    HouseStructure roofed = Runs.build(example);
    HouseStructure bare = Runs.build(Runs.reference(name));
    assertEquals(bare.structure().nodes(), roofed.structure().nodes());
    assertEquals(bare.parts().size(), roofed.parts().size());
    assertTrue(example.getElements().removeIf(Roof.class::isInstance));
    assertEquals(HouseFile.print(Runs.reference(name)), HouseFile.print(example));
  }

  @Test
  void resultFromBeforeGaugesPlaysAndIsReported(@TempDir Path folder) throws Exception {
    try (Playback run = Playback.open(Checkout.data("formats/1/hut.kigumi-result"))) {
      assertTrue(run.stillAt(run.duration(), SceneStyle.PLAIN).count() > 0);
      assertEquals(List.of(), LoopCharts.of(run, "W1"));
      assertTrue(RunChart.SHEAR_X.of(run, 1).isEmpty());
      new RunReport(
              run, DamageColours.USUAL, false, Optional.empty(), Optional.empty(), Optional.empty())
          .write(folder.resolve("report.html"));
      assertTrue(Files.readString(folder.resolve("report.html")).contains("Storey drift"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void resultWithGaugesOpensWhole(int format) throws Exception {
    try (Playback run =
        Playback.open(Checkout.data("formats/" + format + "/hut-gauges.kigumi-result"))) {
      assertEquals(
          HouseFingerprint.of(Runs.reference("hut")),
          run.result().provenance().fingerprint(),
          "or every saved result would call its house changed");
      ShakeResult.Storey storey = run.result().summary().orElseThrow().storeys().getFirst();
      assertEquals(
          storey.driftMm().x().getLast(),
          Arrays.stream(RunChart.SHEAR_X.of(run, 0).orElseThrow().series().getFirst().x())
              .max()
              .orElseThrow(),
          0.5);
      assertEquals(1, LoopCharts.of(run, "W1").size());
      float[] last = run.result().frame(run.result().frameCount() - 1).positions();
      assertEquals(
          2.73,
          IntStream.range(0, last.length / 3).mapToDouble(i -> last[3 * i + 2]).max().orElseThrow(),
          0.01);
      assertTrue(RunChart.JOINTS.of(run, run.duration()).isPresent());
    }
  }

  /** A table's remarks list the columns that rows may have, which grow. */
  private static List<String> withoutRemarks(Path file) throws Exception {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }
}
