package org.kigumi.checks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Checked;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.strength.LateralCapacity;
import org.kigumi.checks.uplift.JointPeaks;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.model.Curve;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.Json;

/**
 * The checks that run the solver, on a box whose walls alone deform. They are elasto-plastic, and
 * yield at 1/100.
 */
class ResponseChecksTest {
  private static final double HEIGHT = 2.73;
  private static final double YIELD = HEIGHT / 100;
  private static final double WEIGHT = 30e3;
  private static final double MASS = WEIGHT / 9.80665;

  /** Of two walls 2730 mm long, less P-Δ at the yield. */
  private static final double STIFFNESS = 2 * 3 * 3e3 / YIELD - WEIGHT / HEIGHT;

  private static House box(String rows) throws Exception {
    return Runs.with(Runs.box(2730, 2730, "wall,P%d,%s,0,%s,H,linear\n"), Checked.SITE + rows);
  }

  private static House plastic(String rows) throws Exception {
    House house =
        box(rows + "curve,plastic,0.85,27.3,3,400,3,500,0\nset,curve,plastic,multiplier,1\n");
    Curve curve = new SpecificationLibrary(house, List.of()).entry(Curve.class, "plastic");
    ElementPoints.placed(house, Wall.class).forEach(wall -> wall.setCurve(curve));
    return house;
  }

  @Test
  void strengthsScoresAndResponsesFollowFromTheWalls(@TempDir Path folder) throws Exception {
    String factors =
        Stream.of(
                "stiffnessFactorX,1",
                "stiffnessFactorY,1",
                "eccentricityFactorX,0.8",
                "eccentricityFactorY,1",
                "floorFactorX,0.9",
                "floorFactorY,1")
            .map(row -> "set,level,1F," + row + "\n")
            .collect(Collectors.joining());
    House house = plastic(factors);
    CheckResult result = Checked.of(house, CheckDepth.PUSHED, List.of());
    double ultimate = HEIGHT / 15;
    double area = 18e3 * (ultimate - YIELD / 2) - WEIGHT / HEIGHT * ultimate * ultimate / 2;
    double strength =
        STIFFNESS * ultimate - Math.sqrt(Math.pow(STIFFNESS * ultimate, 2) - 2 * STIFFNESS * area);
    double ds = 1 / Math.sqrt(2 * STIFFNESS * ultimate / strength - 1);
    CheckLine line = Checked.line(result.check("ultimate"), "1F", "X");
    assertEquals(strength / 1000, line.number("qu_kn"), 0.02 * strength / 1000);
    assertEquals(ds, line.number("ds"), 0.01);
    double score = strength / (ds * WEIGHT);
    assertEquals(
        score, Checked.line(result.check("diagnosis"), "1F", "Y").number("score"), 0.04 * score);
    assertEquals(
        0.72 * score,
        Checked.line(result.check("diagnosis-reduced"), "1F", "X").number("score"),
        0.04 * score);
    // On the spectrum's plateau, with p = 0.8 and Gs = 1.5.
    double rare = 0.8 * 1.5 * 1.6 * MASS / STIFFNESS / HEIGHT;
    assertEquals(
        rare, Checked.line(result.check("limit-rare"), "1F", "X").number("drift_rad"), 0.04 * rare);
    assertEquals(CheckVerdict.FAIL, result.check("limit-very-rare").verdict());

    Files.writeString(folder.resolve(CheckResult.FILE), Json.pretty(result));
    assertEquals(
        new CheckText(result).text(true), new CheckText(CheckResult.read(folder)).text(true));
  }

  /** An elastic box with 5 % damping moves as the record's spectrum says, by either method. */
  @Test
  void aRecordGivesTheDriftOfItsSpectrumButOneMotionIsNotSeveral() throws Exception {
    House house = box("set,house,,dampingRatio,0.05\nset,design,,rareDrift,1/50\n");
    Motion motion = Runs.burst().scaled(0.2);
    DesignEarthquake quake =
        new DesignEarthquake(
            "burst", CodeSpectrum.Level.RARE, List.of(motion), StepOptions.AUTOMATIC);
    CheckResult result = Checked.of(house, CheckDepth.PUSHED, List.of(quake));
    double period = 2 * Math.PI * Math.sqrt(MASS / (2 * 3 * 10e3 / 0.1 - WEIGHT / HEIGHT));
    double drift =
        Math.abs(
                ResponseSpectrum.peak(motion.components().get(Axis.X), period, 0.05).displacement())
            / HEIGHT;
    assertEquals(
        drift,
        Checked.line(result.check("limit-record"), "1F", "X").number("drift_rad"),
        0.06 * drift);
    CheckLine shaken = Checked.line(result.check("history-rare"), "1F", "X");
    assertEquals(50 * drift, shaken.ratio(), 0.06 * 50 * drift);
    assertEquals(
        List.of(CheckVerdict.PASS, CheckVerdict.NOT_CHECKED),
        List.of(shaken.verdict(), result.check("history-rare").verdict()));
    assertEquals(CheckVerdict.PASS, historyUnder(house, 0.2, 0.21, 0.22));
    assertEquals(CheckVerdict.NOT_CHECKED, historyUnder(house, 0.2, 0.2, 0.21));
    assertEquals(CheckVerdict.NOT_CHECKED, historyUnder(house, 0.2, 0.21, 0.02));
  }

  private static CheckVerdict historyUnder(House house, double... scales) throws Exception {
    Motion burst = Runs.burst();
    return Checked.of(
            house,
            CheckDepth.QUICK,
            Arrays.stream(scales)
                .mapToObj(
                    scale ->
                        new DesignEarthquake(
                            "burst",
                            CodeSpectrum.Level.RARE,
                            List.of(burst.scaled(scale)),
                            StepOptions.AUTOMATIC))
                .toList())
        .check("history-rare")
        .verdict();
  }

  @Test
  void aCollapseFails() throws Exception {
    DesignEarthquake quake =
        new DesignEarthquake(
            "burst",
            CodeSpectrum.Level.VERY_RARE,
            List.of(Runs.burst().scaled(6)),
            StepOptions.AUTOMATIC);
    Check check =
        Checked.of(plastic(""), CheckDepth.QUICK, List.of(quake)).check("history-very-rare");
    assertEquals(CheckVerdict.FAIL, check.verdict());
    assertTrue(check.lines().stream().noneMatch(line -> line.verdict() == CheckVerdict.PASS));
  }

  @Test
  void aBoxOnStonesBecomesKawaisTwoMasses() throws Exception {
    House house = box("");
    house.setBase(Footing.SLIDING);
    house.setStaticFriction(0.2);
    house.setKineticFriction(0.2);
    for (int i = 0; i < 4; i++) {
      house =
          Runs.with(
              house,
              "member,S%d,%s,100,100,stiff,pin,pin\n"
                  .formatted(
                      i,
                      List.of(
                              "0,0,0,2730,0,0",
                              "2730,0,0,2730,2730,0",
                              "2730,2730,0,0,2730,0",
                              "0,2730,0,0,0,0")
                          .get(i)));
    }
    Motion motion = new Motion(Map.of(Axis.X, Runs.burst().components().get(Axis.X)));
    CheckResult result =
        Checked.of(
            house,
            CheckDepth.PUSHED,
            List.of(
                new DesignEarthquake(
                    "burst",
                    CodeSpectrum.Level.VERY_RARE,
                    List.of(motion),
                    StepOptions.AUTOMATIC)));
    CheckLine line = Checked.line(result.check("sliding"), "1F", "X");
    assertEquals(7, line.number("friction_kn"), 1e-6);
    assertEquals(0.6 - WEIGHT / HEIGHT / 1e6, line.number("stiffness_kn_mm"), 0.03);
    assertEquals(
        line.number("shaken_slide_mm"),
        line.number("history_slide_mm"),
        0.15 * line.number("shaken_slide_mm"));
    assertEquals("note.halfTheSlide", result.check("sliding").notes().getFirst().id());
    assertEquals(List.of("need.component"), Checked.needs(result.check("limit-record")));
  }

  /**
   * The weak upper storey gives way in the Ai push, which says nothing of what the lower can take.
   */
  @Test
  void aStoreyThatOutlastsAnotherIsPushedAlone() throws Exception {
    MeasuredHouse building =
        MeasuredHouse.of(
            Runs.parse(
                Checked.twoStoreys()
                    + "set,wall,b-*,strengthFactor,0.3\njoint,hold-down-15,50,1,-1,5,20\n"),
            ElementTypes.installed());
    LateralCapacity capacity =
        LateralCapacity.of(
            building, PlanDirection.X, -1, new JointPeaks(building.built()), ProgressMonitor.NONE);
    assertEquals(1, capacity.governing());
    // Four walls of 1 m, each with about 10 kN for 910 mm, less up to 13 kN of P-Δ.
    assertEquals(4 * 10e3 / 0.91 - 6.5e3, capacity.curves().getFirst().strength(), 6.5e3);
    assertTrue(
        capacity.steps().stream()
            .allMatch(step -> step.shears()[0] < 0.9 * capacity.curves().getFirst().strength()));
  }
}
