package org.kigumi.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.acceptance.tests.Studies;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Csv;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.model.Foot;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Wall;
import org.kigumi.motion.Motion;
import org.kigumi.report.html.StudyReport;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

class StudiesTest {
  @TempDir Path folder;

  private static List<TrialResponse> responses(StudyResult study) {
    return study.runs().map(run -> run.outcome().response()).toList();
  }

  private List<TableRow> table(String name) throws Exception {
    return Csv.rows(TextFile.read(folder.resolve("out").resolve(name)), ',');
  }

  @Test
  void marginIsTheLowestCollapseOfSingleRunsThoughTheHutStandsAgainAboveIt() throws Exception {
    House hut = Runs.house(Checkout.example("hut.csv"));
    CaseResult found =
        Studies.run(folder, "house,HUT\nmotion,BURST\nfind,margin")
            .series()
            .getFirst()
            .cases()
            .getFirst();
    double margin = found.margin().collapseScale();

    ShakeResult falls = Runs.untilCollapse(hut, Runs.burst().scaled(margin));
    assertTrue(falls.collapsed());
    assertEquals(
        TrialResponse.of(falls).storeys(), found.at(margin).orElseThrow().response().storeys());
    assertFalse(
        Runs.untilCollapse(hut, Runs.burst().scaled(found.margin().standsUpTo())).collapsed());
    assertTrue(margin <= 1.05 * found.margin().standsUpTo());
    assertTrue(
        found.runs().stream().noneMatch(run -> run.scale() < margin && !run.outcome().stands()));
    assertTrue(
        found.runs().stream().anyMatch(run -> run.scale() > margin && run.outcome().stands()));
  }

  @Test
  void periodGoesAsTheRootOfWeightOverStiffness() throws Exception {
    HouseFiles.write(
        Runs.box(2730, 2730, "wall,w%d,%s,0,%s,H,linear\n"), folder.resolve("box.kigumi"));
    List<TrialResponse> runs =
        responses(
            Studies.run(
                folder,
                "house,box.kigumi\nmotion,BURST,window=0:0.1\nvary,level,RF,weight,30,x0.25\nvary,curve,linear,force,x1,x4"));
    // ω² = k/m − g/h, with k = 2 walls × 3 panels × 100 N/mm.
    double[][] weightsAndFactors = {{30e3, 1}, {30e3, 4}, {7.5e3, 1}, {7.5e3, 4}};
    for (int i = 0; i < 4; i++) {
      double omega =
          Math.sqrt(
              6e5 * weightsAndFactors[i][1] * 9.80665 / weightsAndFactors[i][0] - 9.80665 / 2.73);
      assertEquals(1, runs.get(i).firstPeriodS() * omega / (2 * Math.PI), 0.03);
    }
  }

  @Test
  void bearingAndSequenceAreThoseOfASingleRun() throws Exception {
    House hut = Runs.house(Checkout.example("hut.csv"));
    Motion turned = Runs.burst().scaled(0.7).forBearing(Math.toRadians(30));
    ShakeResult single =
        new ShakeAnalysis(List.of(turned.window(0, 3), turned.window(1, 4)), true)
            .run(Runs.settle(hut, StepOptions.AUTOMATIC), RunListener.NONE, ProgressMonitor.NONE);
    TrialResponse studied =
        responses(
                Studies.run(
                    folder,
                    "house,HUT\nmotion,BURST,window=0:3\nthen,BURST,window=1:4\nbearing,30\nscale,0.7"))
            .getFirst();
    assertEquals(TrialResponse.of(single).storeys(), studied.storeys());
  }

  @Test
  void badHouseAndBadValueFailTheirOwnRunsAndNoOthers() throws Exception {
    Files.writeString(folder.resolve("=bad.csv"), "kigumi-house,1\nlevel,1F,zero\n");
    StudyResult study =
        Studies.run(
            folder,
            "house,=bad.csv,HUT\nmotion,BURST,window=0:1\nvary,wall,W1,strengthFactor,1,99");
    assertEquals(
        List.of(
            TrialOutcome.Verdict.FAILED,
            TrialOutcome.Verdict.FAILED,
            TrialOutcome.Verdict.STANDS,
            TrialOutcome.Verdict.FAILED),
        study.runs().map(run -> run.outcome().verdict()).toList());
    assertTrue(
        StudyFile.read(folder.resolve("study.csv"))
            .faultsOfSomeRuns(ElementTypes.installed())
            .getFirst()
            .contains("=bad.csv"));
    List<TableRow> rows = table(StudyFolder.RUNS);
    int error = rows.getFirst().cells().indexOf("error");
    assertTrue(rows.get(1).cell(error).contains("zero") && rows.get(4).cell(error).contains("W1"));
    assertEquals("", rows.get(4).cell(rows.getFirst().cells().indexOf("drift_rad")));
    assertTrue(Files.readString(folder.resolve("out/runs.csv")).contains(",'=bad.csv,"));
    assertTrue(StudyText.cautionsOf(study).getFirst().contains(": 3."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vary,curve,mud,force,x1,x2       | line 4: the house has no curve "mud"
          vary,curve,plywood,force,5,6     | Give a factor on them all
          vary,joint,hold-down,K1,x2       | freeTwist, k1, k2
          set,house,,base,loose            | is not one of fixed, uplift, sliding
          vary,wall,W*,curve,gypsum,gipsum | nor the catalogue has
          set,feet,X9,stoneSize,300        | the house has no feet "X9"
          set,house,,kineticFriction,0.9   | must be from 0 to 0.5
          vary,house,,dampingRatio,2,5     | must be from 0 to 0.2
          motion,missing.AT2               | Motion missing.AT2:
          motion,case=twice                | no load case "twice"
          """)
  void slipThatEveryRunWouldMeetIsRefusedBeforeAnyIsMade(String row, String words) {
    String message =
        assertThrows(
                InputException.class, () -> Studies.run(folder, "house,HUT\nmotion,BURST\n" + row))
            .getMessage();
    assertTrue(message.contains(words), message);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void jointWithinAMemberGetsTheHousesScatterOnce() throws Exception {
    StudySeries series =
        Studies.study(
                folder,
                "house,"
                    + Checkout.example("temple-hall.kigumi")
                    + "\nmotion,rare\nscatter,strength,0.3\nsamples,2")
            .series()
            .getFirst();
    InnerJoint joint =
        ElementPoints.placed(Studies.houseOf(series, 0), InnerJoint.class).getFirst();
    assertEquals(
        series.scatter().orElseThrow().sharedFactors(1).get("strength"),
        joint.getStrengthFactor() * joint.getMember().getStrengthFactor());
  }

  @Test
  void starGivesWayToANarrowerIdAndFactorsMultiplyBoth() throws Exception {
    StudySeries series =
        Studies.study(
                folder,
                "house,HUT\nmotion,rare\nset,wall,*,strengthFactor,x0.5\nset,wall,W1,strengthFactor,0.1\nvary,wall,W*,strengthFactor,1,1.2")
            .series()
            .getFirst();
    List<Wall> walls = ElementPoints.placed(Studies.houseOf(series, 1), Wall.class);
    assertEquals(
        List.of(0.05, 0.6),
        List.of(walls.get(0).getStrengthFactor(), walls.get(1).getStrengthFactor()));
  }

  @Test
  void factorThatChangesNothingIsWarnedOf() throws Exception {
    StudyResult study =
        Studies.run(
            folder,
            "house,HUT\nmotion,BURST,window=0:3\nvary,house,,kineticFriction,0.2,0.3\nvary,wall,W*,curve,plywood,mud");
    assertEquals(
        1, study.warnings().stream().filter(warning -> warning.contains("no difference")).count());
    assertTrue(study.warnings().getFirst().contains("kineticFriction"));
  }

  @Test
  void exampleHasTheCasesOfTheThesissFourTables() throws Exception {
    Study study = StudyFile.read(Checkout.example("sliding-study.csv"));
    study.check(new InputCache(), ElementTypes.installed());
    // Table 4.3.4 prints three of the five factors that its text lists.
    assertEquals(
        List.of(25.0, 35.0, 20.0, 5.0),
        study.series().stream().map(StudySeries::caseCount).toList());

    for (int pattern = 0; pattern < 4; pattern++) {
      House house = Studies.houseOf(study.series().get(2), pattern);
      List<Foot> feet = ElementPoints.placed(house, Foot.class);
      assertEquals(Runs.build(house).mesh().frame().feet().length, feet.size());
      Foot origin =
          feet.stream()
              .filter(foot -> Geometry.point(foot.getAt()).length() == 0)
              .findFirst()
              .orElseThrow();
      assertEquals(pattern % 2 == 0 ? 0.3 : 0.5, origin.getKineticFriction());
      feet.forEach(
          foot -> assertEquals(0.1, foot.getStaticFriction() - foot.getKineticFriction(), 1e-12));
    }
  }

  @Test
  void eachFootDrawsItsOwnFrictionOnTopOfTheHouses() throws Exception {
    StudySeries series =
        Studies.study(folder, "house,STONE\nmotion,rare\nscatter,friction,0.3,0.05\nsamples,2")
            .series()
            .getFirst();
    double shared = series.scatter().orElseThrow().sharedFactors(2).get("friction");
    DoubleSummaryStatistics feet =
        ElementPoints.placed(Studies.houseOf(series, 1), Foot.class).stream()
            .mapToDouble(Foot::getKineticFriction)
            .summaryStatistics();
    assertEquals(1, feet.getAverage() / (0.4 * shared), 0.03);
    assertTrue(feet.getMax() > 1.1 * feet.getMin());
  }

  @Test
  void weakAndHeavySamplesFallFirstAndTheReportShowsUsersTextAsText() throws Exception {
    StudyResult study =
        Studies.run(
            folder,
            "name,<b>hut</b>\nhouse,HUT\nmotion,BURST,window=0:4\nscale,1.5,2.5,4\nscatter,strength,0.3\nscatter,weight,0.2\nsamples,8");
    List<CaseResult> samples = new ArrayList<>(study.series().getFirst().cases());
    samples.sort(
        Comparator.comparingDouble(
            each -> each.scatter().get("strength") / each.scatter().get("weight")));
    assertTrue(samples.getFirst().at(2.5).orElseThrow().collapses());
    assertTrue(samples.getLast().at(2.5).orElseThrow().stands());
    assertEquals(1 + 3, table(StudyFolder.FRAGILITY).size());
    assertEquals(study, StudyFolder.read(folder.resolve("out")));

    new StudyReport(study).write(folder.resolve("report.html"));
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(
        page.contains("&lt;b&gt;hut") && !page.contains("<b>") && page.contains("90 % confidence"));
  }
}
