package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.NaturalModes;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.result.ModeList;
import org.kigumi.result.PushResult;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Friction;
import org.kigumi.verification.Trends;

/** Feet, sequences, push patterns and modes, against figures worked by hand. */
class LoadingTest {
  private static final double G = 9.80665;
  static final String WALLS = "wall,w%d,%s,0,%s,H,linear\n";

  /** A lean-to roof over the hut that rises 3 in 4, and so is 4550 mm along its slope. */
  static final String ROOF =
      """
      member,P1,0,3640,2730,0,3640,5460,105,105,sugi
      member,P2,3640,3640,2730,3640,3640,5460,105,105,sugi
      member,R1,0,0,2730,0,3640,5460,105,105,sugi
      member,R2,3640,0,2730,3640,3640,5460,105,105,sugi
      member,TOP,0,3640,5460,3640,3640,5460,105,105,sugi
      roof,R,plywood-floor,tile-roof,0,0,2730,3640,0,2730,3640,3640,5460,0,3640,5460
      """;

  @Test
  void roofPlaneHoldsItsRidgeAsAWallWould() throws Exception {
    String pinned =
        ROOF.replace("105,105,sugi\n", "105,105,sugi,bracket-set,bracket-set\n")
            .replace(
                "5460,3640,3640,5460,105,105,sugi,bracket-set,bracket-set",
                "5460,3640,3640,5460,105,105,sugi");
    ProblemCollector problems = new ProblemCollector();
    assertTrue(
        new GravitySettlement(
                Runs.build(
                    Runs.with(Runs.reference("hut"), pinned.replace("R,plywood-floor", "R,"))),
                problems,
                ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .isEmpty());
    assertEquals(
        List.of(),
        Runs.shake(
                Runs.with(Runs.reference("hut"), pinned),
                Runs.burst().scaled(0.3),
                StepOptions.AUTOMATIC)
            .failures());
  }

  @Test
  void skipFloorHasWeightButBoundsNoStorey() throws Exception {
    House hut =
        Runs.with(
            Runs.reference("hut"),
            "level,SKIP,1200,15\nset,level,SKIP,intermediate,true\nmember,S1,0,0,1200,3640,0,1200,105,150,sugi\nmember,S2,0,910,1200,3640,910,1200,105,150,sugi\nfloor,SF,0,0,1200,3640,910,1200,plywood-floor\n");
    assertEquals(
        List.of(10e3, 15e3, 60e3),
        Runs.build(hut).weights().stream().map(LevelWeight::total).toList());
    assertEquals(
        List.of("1F-RF"),
        Runs.shake(hut, Runs.burst().window(0, 1), StepOptions.AUTOMATIC).storeys().stream()
            .map(ShakeResult.Storey::name)
            .toList());
  }

  /**
   * Added inertia lies along X and Y, so the chosen step may differ by a hundredth of the peak
   * drift.
   */
  @ParameterizedTest
  @CsvSource({"2e-4, 0.1", ", 0.9"})
  void houseTurnedInPlanShakesTheSameUnderARecordTurnedWithIt(Double step, double within)
      throws Exception {
    StepOptions stepping =
        step == null
            ? StepOptions.AUTOMATIC
            : new StepOptions(OptionalDouble.empty(), OptionalDouble.of(step), false);
    double turn = Math.toRadians(30);
    House turned =
        Runs.parse(
            Files.readString(Checkout.data("houses/hut.csv"))
                .replaceAll(
                    "floor,(F\\d+),(\\d+),0,2730,(\\d+),3640,2730,(.*)",
                    "roof,$1,$4,,$2,0,2730,$3,0,2730,$3,3640,2730,$2,3640,2730"));
    for (Element element : turned.getElements()) {
      for (EObject part : List.copyOf(element.eContents())) {
        Vec3 at = Geometry.point((Position) part);
        EcoreUtil.replace(
            part,
            Positions.at(
                turned,
                at.x() * Math.cos(turn) - at.y() * Math.sin(turn),
                at.x() * Math.sin(turn) + at.y() * Math.cos(turn),
                at.z()));
      }
      if (element instanceof Member member && Positions.isUpright(member)) {
        member.setRoll(turn);
      }
    }
    // Its own X now lies 30° anticlockwise of the model's, so with the model's X toward 120° it
    // points east.
    Motion motion = Runs.burst().scaled(0.7);
    ShakeResult.Pair straight =
        Runs.shake(Runs.reference("hut"), motion.forBearing(Math.PI / 2), stepping)
            .storeys()
            .getFirst()
            .finalDriftMm();
    ShakeResult.Pair slanted =
        Runs.shake(turned, motion.forBearing(Math.toRadians(120)), stepping)
            .storeys()
            .getFirst()
            .finalDriftMm();
    assertTrue(Math.hypot(straight.x(), straight.y()) > 10);
    assertEquals(straight.x(), slanted.x() * Math.cos(turn) + slanted.y() * Math.sin(turn), within);
    assertEquals(straight.y(), slanted.y() * Math.cos(turn) - slanted.x() * Math.sin(turn), within);
  }

  @Test
  void savedShockIsScaledByComponentAndThenTurnedToTheBearing() throws Exception {
    House hut =
        Runs.with(
            Runs.reference("hut"), "set,house,,bearing,90\nshock,S,burst.csv,2,1,9,,,,,,0.5,1,0\n");
    Motion motion =
        new ShockLoader(hut, Checkout.example(""))
            .load(((ShakeCase) hut.getLoadCases().getFirst()).getShocks().getFirst());
    assertEquals(8, motion.duration());
    assertArrayEquals(
        new double[] {2 * Runs.burst().acceleration(1, 4), Runs.burst().acceleration(0, 4), 0},
        IntStream.range(0, 3).mapToDouble(axis -> motion.acceleration(axis, 3)).toArray(),
        1e-9);
  }

  @Test
  void foreshockLeavesTheHouseSofterForTheMainShock() throws Exception {
    Motion gentle = Runs.burst().scaled(0.2);
    ShakeResult summary =
        new ShakeAnalysis(List.of(gentle, Runs.burst(), gentle), false)
            .run(
                Runs.settle(Runs.reference("hut"), StepOptions.AUTOMATIC),
                RunListener.NONE,
                ProgressMonitor.NONE);
    double[] swings =
        summary.shocks().stream()
            .map(shock -> shock.driftMm().getFirst().x())
            .mapToDouble(range -> range.getLast() - range.getFirst())
            .toArray();
    List<Double> alone =
        Runs.shake(Runs.reference("hut"), gentle, StepOptions.AUTOMATIC)
            .storeys()
            .getFirst()
            .driftMm()
            .x();
    assertEquals(alone.getLast() - alone.getFirst(), swings[0], 1e-9);
    assertTrue(
        swings[2] > 1.5 * swings[0] && summary.energyError() < 0.005, Arrays.toString(swings));
  }

  @Test
  void eachFootMayStandItsOwnWay() throws Exception {
    House hut =
        Runs.with(
            Runs.parse(
                Files.readString(Checkout.data("houses/hut.csv"))
                    .replace("base,fixed", "base,sliding,0.05,0.05")),
            "foot,PIVOT,0,0,0,fixed\nfoot,ROUGH,3640,3640,0,,0.3,0.2\n");
    SettledHouse settled = Runs.settle(hut, StepOptions.AUTOMATIC);
    new ShakeAnalysis(Runs.burst().scaled(0.5), false)
        .run(settled, RunListener.NONE, ProgressMonitor.NONE);
    int far = settled.built().mesh().mainNode(new Vec3(3.64, 3.64, 0));
    assertEquals(
        Vec3.ZERO,
        settled.simulation().nodes().position(settled.built().mesh().mainNode(Vec3.ZERO)));
    assertEquals(new Friction(0.3, 0.2), settled.built().structure().nodes().get(far).friction());
    assertTrue(
        settled.simulation().nodes().position(far).minus(new Vec3(3.64, 3.64, 0)).length() > 0.002);
  }

  @Test
  void slidingHouseMovesAsABlockAndFallsOffItsStones() throws Exception {
    String sliding =
        Files.readString(Checkout.data("houses/hut.csv"))
            .replace("base,fixed", "base,sliding,0.02,0.02");
    Motion shove =
        new Motion(Map.of(Axis.X, new MotionComponent("shove", 0.5, new double[] {-1, -1})));
    double push = 1 - 0.02 * G;
    double expected = 1000 * (push * 0.125 + Math.pow(push * 0.5, 2) / (2 * 0.02 * G));
    assertEquals(
        expected,
        Runs.shake(Runs.parse(sliding), shove, StepOptions.AUTOMATIC).slidingMm().x().getLast(),
        0.02 * expected);
    String onSmoothGround =
        sliding.replace("sliding,0.02,0.02", "sliding,0.5,0.4")
            + "terrace,G,ground,0.02,0.02,0,0,0\n";
    assertEquals(
        expected,
        Runs.shake(Runs.parse(onSmoothGround), shove, StepOptions.AUTOMATIC)
            .slidingMm()
            .x()
            .getLast(),
        0.02 * expected);
    ShakeResult onStones =
        Runs.shake(
            Runs.parse(sliding + "set,house,,stoneSize,300\nterrace,G,ground,,,0,0,-30\n"),
            shove,
            StepOptions.AUTOMATIC);
    assertEquals(30, onStones.footDropMm(), 1e-6);
    assertEquals(
        12, onStones.failures().stream().filter(failure -> failure.kind().equals("foot")).count());
  }

  @Test
  void aiPatternGivesTheStoreyShearsOfTheNotification() throws Exception {
    PushResult result =
        Runs.push(Runs.reference("two-storey"), PushDirection.MINUS_Y, PushPattern.AI, 20);
    double share = result.storeys().getLast().weightKn() / result.storeys().getFirst().weightKn();
    double period = 0.03 * 5.65;
    double ai = 1 + (1 / Math.sqrt(share) - share) * 2 * period / (1 + 3 * period);
    assertEquals(114.75 / 257.36, share, 0.001);
    assertEquals(
        ai * share,
        result.storeys().getLast().curve().getLast().getLast() / result.curve().getLast().getLast(),
        0.005);
    assertTrue(result.curve().getLast().getFirst() <= -20);
  }

  @Test
  void imposedDisplacementsKeepTheirProportion() throws Exception {
    PushCase push = Runs.pushCase(PushDirection.PLUS_Y, PushPattern.DISPLACEMENT, 40);
    push.setLevelRatios("1,1.5");
    PushResult result =
        new Pushover(push)
            .run(
                Runs.settle(Runs.reference("old-two-storey"), StepOptions.AUTOMATIC),
                ProgressMonitor.NONE);
    assertEquals(
        0.5,
        result.storeys().getLast().curve().getLast().getFirst()
            / result.curve().getLast().getFirst(),
        0.005);
  }

  @Test
  void pushEndsAndSaysSoWhenAnUpperStoreyGivesWay() throws Exception {
    House house = Runs.with(Trends.tall("hold-down-25"), "set,wall,W2*,strengthFactor,0.2\n");
    assertEquals(
        PushResult.Ending.GAVE_WAY_ELSEWHERE,
        Runs.push(house, PushDirection.PLUS_X, PushPattern.AI, 600).ending());
  }

  @Test
  void twoEqualStoreysHaveTheGoldenModes() throws Exception {

    String[] corners = {"0,0", "8000,0", "8000,4000", "0,4000", "0,0"};
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,5\nlevel,RF,2730,30\ntimber,stiff,300,900,1\njoint,pin,400,1,-1,1,2,400\ncurve,linear,0.85,100,10,200,0\ncurve,rigid,0.85,1,5,200,0\nfloor,mid,0,0,2730,8000,4000,2730,rigid\nlevel,TOP,5460,30\nfloor,top,0,0,5460,8000,4000,5460,rigid\n");
    for (int i = 0; i < 8; i++) {
      table.append(
          "member,C%d,%s,%4$d,%2$s,%5$d,100,100,stiff,%6$s,pin\nmember,G%1$d,%2$s,%5$d,%3$s,%5$d,100,100,stiff\nwall,W%1$d,%2$s,%4$d,%3$s,%5$d,linear\n"
              .formatted(
                  i,
                  corners[i % 4],
                  corners[i % 4 + 1],
                  i / 4 * 2730,
                  i / 4 * 2730 + 2730,
                  i < 4 ? "" : "pin"));
    }
    List<ModeList.Mode> modes =
        NaturalModes.of(Runs.settle(Runs.parse(table.toString()), StepOptions.AUTOMATIC), 6)
            .modes();
    List<ModeList.Mode> alongX =
        modes.stream().filter(mode -> mode.massShare().x() > 0.01).toList();
    double golden = (1 + Math.sqrt(5)) / 2;
    double omega = Math.sqrt(2 * 100e3 * 8000 / 910 / (30e3 / G));
    assertEquals(2, alongX.size(), modes.toString());
    assertEquals(1, alongX.getFirst().periodS() * omega / golden / (2 * Math.PI), 0.03);
    assertEquals(1, alongX.getLast().periodS() * omega * golden / (2 * Math.PI), 0.03);
    assertEquals(1 / golden, alongX.getFirst().levels().getFirst().shape().x(), 0.01);
    assertEquals(-1 / golden, alongX.getLast().levels().getLast().shape().x(), 0.01);
    assertEquals(0.947, alongX.getFirst().massShare().x(), 0.005);
  }

  @Test
  void twistShowsInTheWorstColumn() throws Exception {
    House lopsided =
        Runs.parse(
            Files.readString(Checkout.data("houses/hut.csv")).replaceAll("wall,W[34],.*\n", ""));
    ShakeResult.Storey storey =
        Runs.shake(
                lopsided,
                new Motion(Map.of(Axis.X, Runs.burst().components().get(Axis.X))).scaled(0.2),
                StepOptions.AUTOMATIC)
            .storeys()
            .getFirst();
    assertTrue(
        storey.worstDriftMm().x().getLast() > 1.15 * storey.driftMm().x().getLast(),
        storey.toString());
  }
}
