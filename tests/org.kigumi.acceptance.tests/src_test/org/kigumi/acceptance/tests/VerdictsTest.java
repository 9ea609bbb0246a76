package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.HouseLimits;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.report.chart.RunChart;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.Provenance;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.ShakeText;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;

/** What counts as a collapse, and that everything tells of a run alike. */
class VerdictsTest {
  private static final String LINTEL =
      """
      joint,brittle,0.5,0.1,-1,0.5,1,20,1,0.5,-1,0.001,0.002
      member,LINTEL,910,0,2000,2730,0,2000,105,105,sugi,brittle,brittle
      """;

  @TempDir Path folder;

  private static House fault(String name) throws Exception {
    return Runs.house(Checkout.data("faults/verdicts/" + name + ".csv"));
  }

  private static House hut(String rows) throws Exception {
    return Runs.with(Runs.reference("hut"), rows);
  }

  private static Motion burst(double scale) throws Exception {
    return Runs.burst().window(0, 5).scaled(scale);
  }

  private static ShakeResult shake(House house, Motion motion) throws Exception {
    return Runs.shake(house, motion, StepOptions.AUTOMATIC);
  }

  private static void assertOnlyAPart(Collapse.Cause cause, ShakeResult run) {
    assertTrue(run.collapsed());
    assertEquals(cause, run.assessment().collapse().cause());
    assertNull(run.assessment().storeyCollapse());
    assertNull(run.storeys().getFirst().collapsedAtS());
    String text = ShakeText.of(run).text();
    assertTrue(text.contains("COLLAPSES") && text.contains("\nNo storey "), text);
  }

  /** From the frames alone: the furthest that any of some nodes moves, or that their mean does. */
  private static double peakInFrames(
      ResultReader result, Predicate<List<Double>> where, boolean mean, double until)
      throws Exception {
    List<List<Double>> built = result.header().nodes();
    float[] first = result.frame(0).positions();
    float[] last = result.frame(result.frameCount() - 1).positions();
    int[] nodes =
        IntStream.range(0, built.size())
            .filter(node -> where.test(built.get(node)) && last[3 * node + 2] > 2.5)
            .toArray();
    double peak = 0;
    for (int frame = 0; frame <= result.frameAt(until); frame++) {
      float[] now = result.frame(frame).positions();
      for (int axis : new int[] {0, 1}) {
        double[] moved =
            Arrays.stream(nodes)
                .mapToDouble(node -> now[3 * node + axis] - first[3 * node + axis])
                .toArray();
        peak =
            Math.max(
                peak,
                mean
                    ? Math.abs(Arrays.stream(moved).average().orElseThrow())
                    : Arrays.stream(moved).map(Math::abs).max().orElseThrow());
      }
    }
    return 1000 * peak;
  }

  @Test
  void fallenWingIsACollapseAndTheDriftsAreThoseOfTheRest() throws Exception {
    Motion motion = Runs.burst().scaled(0.125);
    try (Playback run = Runs.record(fault("fallen-wing"), motion, folder)) {
      ShakeResult summary = run.result().summary().orElseThrow();
      assertOnlyAPart(Collapse.Cause.PART_FELL, summary);
      Collapse fall = summary.assessment().collapse();
      assertEquals(0.27 * 60, fall.weightKn(), 2);
      assertTrue(fall.element().startsWith("L"));

      // Frames 0.04 s apart may miss the peak of a period of 0.3 s by 9 %.
      Predicate<List<Double>> rest = at -> at.get(0) < 3.7 && Math.abs(at.get(2) - 2.73) < 0.01;
      ShakeResult.Storey storey = summary.storeys().getFirst();
      assertEquals(
          1, storey.driftMm().peak() / peakInFrames(run.result(), rest, true, fall.timeS()), 0.09);
      assertEquals(
          1,
          storey.worstDriftMm().peak() / peakInFrames(run.result(), rest, false, fall.timeS()),
          0.09);
      assertEquals(
          1,
          2730 * summary.restDriftRad() / peakInFrames(run.result(), rest, true, run.duration()),
          0.09);
      assertTrue(summary.assessment().driftRad() < 1.0 / 120);

      assertEquals(
          2.73 * summary.restDriftRad(),
          run.result().samples().stream()
              .flatMapToDouble(sample -> Arrays.stream(sample.drifts()))
              .map(Math::abs)
              .max()
              .orElseThrow(),
          1e-4);
      for (RunChart chart : List.of(RunChart.PEAK_X, RunChart.PEAK_Y, RunChart.SHEAR_Y)) {
        var series = chart.of(run, run.duration()).orElseThrow().series().getFirst();
        assertTrue(
            Arrays.stream(chart == RunChart.SHEAR_Y ? series.x() : series.y())
                .allMatch(drift -> Math.abs(drift) <= storey.worstDriftMm().peak() + 0.01),
            chart.name());
      }

      ShakeResult stopped = Runs.untilCollapse(fault("fallen-wing"), motion);
      assertEquals(ShakeResult.Ending.STOPPED_AT_COLLAPSE, stopped.ending());
      assertEquals(summary.assessment(), stopped.assessment());
      assertTrue(stopped.simulatedS() < summary.simulatedS());
    }
  }

  @Test
  void marginAndFragilityAreThoseOfTheWing() throws Exception {
    StudyResult study =
        Studies.run(
            folder,
            "house,"
                + Checkout.data("faults/verdicts/fallen-wing.csv")
                + "\nmotion,BURST\nseries,margin\nfind,margin,up-to=0.5\nseries,samples\nscale,0.25\nscatter,strength,0.05\nsamples,2");
    CaseResult found = study.series().getFirst().cases().getFirst();
    CollapseMargin margin = found.margin();
    // It is 0.125 with joints that are free to twist, and the storey takes some twenty times that.
    assertEquals(0.125, margin.collapseScale(), 0.04);
    assertEquals(0.5, margin.storeysStandUpTo());
    assertTrue(found.at(margin.collapseScale()).orElseThrow().response().worstDrift() < 1.0 / 149);
    assertEquals(
        2, study.series().getLast().fragilities().getFirst().points().getFirst().collapsed());
    String text = StudyText.of(study, 10).text();
    assertTrue(text.contains("> 0.5") && text.contains("3 kN of the frame in one piece"), text);
    assertEquals(study, StudyFolder.read(folder.resolve("out")));
  }

  @Test
  void smallWingOfALargeHouseCountsToo() throws Exception {
    House large =
        Runs.with(
            Runs.parse(Checked.twoStoreys()),
            """
            member,L1,12000,0,0,12000,0,3000,105,105,sugi,brittle,brittle
            member,L2,12000,1000,0,12000,1000,3000,105,105,sugi,brittle,brittle
            member,L3,12000,0,3000,12000,1000,3000,105,105,sugi,,
            member,L4,10000,0,3000,12000,0,3000,105,105,sugi,brittle,brittle
            member,L5,10000,1000,3000,12000,1000,3000,105,105,sugi,brittle,brittle
            joint,brittle,0.5,0.1,-1,0.5,1,20,60,30,-100,0.002,0.004
            """);
    ShakeResult run = Runs.untilCollapse(large, Runs.burst().window(1, 4).scaled(0.3));
    assertOnlyAPart(Collapse.Cause.PART_FELL, run);
    assertTrue(run.assessment().collapse().weightKn() < 0.07 * 200);
  }

  @Test
  void droppedLintelIsNoCollapseUnlessItBringsALoadDown() throws Exception {
    ShakeResult light = shake(hut(LINTEL + "weight,Q,1820,0,2000,0.5\n"), burst(0.4));
    assertTrue(light.fallenWeightKn() > 0.5);
    assertFalse(light.collapsed());
    assertEquals(Assessment.Reason.PIECE_FELL, light.assessment().reasons().getFirst());

    ShakeResult loaded =
        shake(
            hut(
                LINTEL
                        .replace("20,1,0.5,-1,0.001,0.002", "20,1,0.5,-1,0.012,0.014")
                        .replace("105,105", "105,150")
                    + "weight,Q,1820,0,2000,4\n"),
            burst(0.8));
    assertOnlyAPart(Collapse.Cause.PART_FELL, loaded);
  }

  @Test
  void roofFrameThatLeansIsJudgedByRunReportAndChecks() throws Exception {
    House attic = fault("leaning-attic");
    Motion motion = Runs.burst().scaled(0.5);
    try (Playback run = Runs.record(attic, motion, folder)) {
      ShakeResult summary = run.result().summary().orElseThrow();
      assertEquals(1.0 / 7, summary.worstPost().angle(), 0.03);
      assertTrue(summary.storeys().getFirst().worstAngle() < 1.0 / 30);
      assertEquals(Assessment.Verdict.SEVERE, summary.assessment().verdict());
      new RunReport(
              run, DamageColours.USUAL, false, Optional.empty(), Optional.empty(), Optional.empty())
          .write(folder.resolve("report.html"));
      String page = Files.readString(folder.resolve("report.html"));
      assertTrue(
          page.contains("verdict severe") && page.contains("past the safety limit of 1/30: P"));
      assertFalse(page.contains("leans by less"));
    }
    assertEquals(
        List.of(CheckVerdict.PASS, CheckVerdict.PASS, CheckVerdict.FAIL),
        history(attic, motion).lines().stream().map(line -> line.verdict()).toList());
  }

  @Test
  void fallenRoofIsACollapseOverAStoreyThatStands() throws Exception {
    ShakeResult run = shake(fault("leaning-attic"), burst(1.5));
    assertOnlyAPart(Collapse.Cause.POSTS_LEANED, run);
    assertEquals(run.assessment().collapse().timeS(), run.peaksUntilS());
  }

  @Test
  void houseOffItsStonesDoesNotStandAndFailsItsCheck() throws Exception {
    House house =
        hut(
            """
            set,house,,base,sliding
            set,house,,staticFriction,0.15
            set,house,,kineticFriction,0.1
            set,house,,stoneSize,120
            terrace,G,ground,,,0,0,-150
            """);
    ShakeResult run = shake(house, burst(1));
    assertOnlyAPart(Collapse.Cause.FOOT_FELL, run);
    assertEquals(150, run.footDropMm(), 5);
    assertEquals(CheckVerdict.FAIL, history(house, burst(1)).verdict());
  }

  /** Once it has been shaken loose, a slope of 0.05 outdoes a friction of 0.04. */
  @Test
  void houseThatIsStillGoingAtTheEndDoesNotStand() throws Exception {
    String rows =
        "set,house,,base,sliding\nset,house,,staticFriction,0.3\nset,house,,stoneSize,0\nset,house,,groundTiltX,0.05\nset,house,,kineticFriction,";
    ShakeResult run = shake(hut(rows + "0.04\n"), Runs.burst().window(1, 3));
    assertEquals(ShakeResult.Ending.TIME_LIMIT, run.ending());
    assertOnlyAPart(Collapse.Cause.STILL_MOVING, run);
    assertFalse(shake(hut(rows + "0.2\n"), Runs.burst().window(1, 3)).collapsed());
  }

  @Test
  void peaksOfAStoreyThatCollapsesEndThere() throws Exception {
    ShakeResult whole = shake(hut(""), burst(4));
    ShakeResult stopped = Runs.untilCollapse(hut(""), burst(4));
    assertEquals(stopped.assessment(), whole.assessment());
    assertEquals(whole.assessment().collapse(), whole.assessment().storeyCollapse());
    assertEquals(
        stopped.storeys().getFirst().worstDriftMm(), whole.storeys().getFirst().worstDriftMm());
    assertEquals(stopped.shocks(), whole.shocks());
    assertTrue(whole.storeys().getFirst().driftMm().peak() < 1.01 * 2730 / 3);
  }

  @Test
  void housesOwnLimitsJudgeItAndAChangedOneLeavesNoStaleVerdict() throws Exception {
    assertEquals(DriftLimits.USUAL, HouseLimits.of(hut("set,design,,windSpeed,34\n")));
    assertEquals(DriftLimits.USUAL, HouseLimits.of(KigumiFactory.eINSTANCE.createHouse()));
    House strict = hut("set,design,,veryRareDrift,0.01\n");
    Path file = folder.resolve("hut.kigumi-result");
    try (ResultWriter writer = new ResultWriter(file)) {
      writer.note(new Provenance("", HouseFingerprint.of(hut("")), "", List.of(), List.of()));
      new ShakeAnalysis(burst(0.4), false)
          .run(Runs.settle(hut(""), StepOptions.AUTOMATIC), writer, ProgressMonitor.NONE);
    }
    try (Playback run = Playback.open(file)) {
      assertEquals(
          Assessment.Verdict.DAMAGED, run.result().summary().orElseThrow().assessment().verdict());
      assertTrue(run.isOutdatedBy(strict));
      assertFalse(run.isOutdatedBy(hut("set,design,,windSpeed,34\n")));
    }
    // The same folder, and so the same journal, serves both.
    for (House house : List.of(hut(""), strict)) {
      HouseFiles.write(house, folder.resolve("hut.kigumi"));
      StudyResult study =
          Studies.run(folder, "house,hut.kigumi\nmotion,BURST,window=0:5\nscale,0.4");
      Assessment found = study.runs().findFirst().orElseThrow().outcome().response().assessment();
      assertEquals(
          house == strict ? Assessment.Verdict.SEVERE : Assessment.Verdict.DAMAGED,
          found.verdict());
      assertEquals(house != strict, study.hasOtherLimitsThan(strict));
    }
  }

  @Test
  void resultOfTheFirstReleaseIsJudgedByItsRoofFrameAndItsOwnLimit() throws Exception {
    try (ResultReader result = new ResultReader(Checkout.data("formats/1/ridge.kigumi-result"))) {
      ShakeResult summary = result.summary().orElseThrow();
      assertEquals(
          List.of(Assessment.Reason.POSTS_PAST_SAFETY_LIMIT), summary.assessment().reasons());
      assertEquals(0.02, summary.assessment().driftLimits().safetyRad());
      assertEquals(
          peakInFrames(result, at -> at.get(2) > 4, false, 99),
          1470 * summary.worstPost().angle(),
          4);
      assertTrue(summary.warnings().getFirst().contains("earlier release"));
    }
  }

  @Test
  void studyOfTheFirstReleaseGetsItsMarginAndFragilityByTheSameRule() throws Exception {
    StudyResult study = StudyFolder.read(Checkout.data("formats/1/study/fallen-wing.json"));
    CollapseMargin margin = study.series().getFirst().cases().getFirst().margin();
    assertEquals(
        List.of(0.125, 0.12, 0.13625),
        List.of(margin.collapseScale(), margin.standsUpTo(), margin.storeysStandUpTo()));
    assertEquals(
        List.of(0, 2),
        study.series().getLast().fragilities().getFirst().points().stream()
            .map(FragilityCurve.Point::collapsed)
            .toList());
    assertEquals(
        0, study.series().getLast().fragilities().getFirst().points().getLast().storeyCollapsed());
    assertTrue(StudyText.of(study, 10).text().contains("a part falls"));
  }

  private static Check history(House house, Motion motion) throws Exception {
    return Checked.of(
            Runs.with(house, Checked.SITE),
            CheckDepth.QUICK,
            List.of(
                new DesignEarthquake(
                    "burst", CodeSpectrum.Level.VERY_RARE, List.of(motion), StepOptions.AUTOMATIC)))
        .check("history-very-rare");
  }
}
