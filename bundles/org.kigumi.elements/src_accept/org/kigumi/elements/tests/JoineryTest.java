package org.kigumi.elements.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.motion.Motion;
import org.kigumi.result.CycleResult;
import org.kigumi.result.PushResult;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;

/** Traditional joinery, dampers and decay, against figures worked by hand. */
class JoineryTest {
  private static final String[] CORNERS = {"0,0", "2000,0", "2000,2000", "0,2000", "0,0"};

  /**
   * Four stiff columns 3 m high, pinned at both ends, under 20 kN. Each template is filled in for
   * every side: its number and its two ends in plan.
   */
  private static House pavilion(String timber, String... sides) throws Exception {
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,5\nlevel,RF,3000,20\ntimber,stiff,300,900,1\njoint,pin,400,1,-1,1,2,400\njoint,spring,12,2.5,-2,1,3,20,50,1,-1,0.1,0.2\nfloor,F,0,0,3000,2000,2000,3000,plywood-floor\n");
    for (int i = 0; i < 4; i++) {
      table.append(
          ("member,C%1$d,%2$s,0,%2$s,3000,120,120,"
                  + timber
                  + ",,pin\nmember,G%1$d,%2$s,3000,%3$s,3000,120,120,stiff\n"
                  + String.join("\n", sides)
                  + "\n")
              .formatted(i, CORNERS[i], CORNERS[i + 1]));
    }
    return Runs.parse(table.toString());
  }

  private static double shearAt(House house, double drift) throws Exception {
    return Runs.push(house, PushDirection.PLUS_X, PushPattern.MASS, drift)
            .baseShearAt(drift)
            .orElseThrow()
        + 20 * drift / 3000; // P-Δ added back
  }

  @Test
  void oneSidedAndThroughNukiResistByTheirRotationSprings() throws Exception {
    House oneSided =
        pavilion("stiff", "member,N%1$d,%2$s,2800,%3$s,2800,120,120,stiff,spring,spring");
    String through =
        """
        member,N0,-300,0,2800,2300,0,2800,120,120,stiff
        member,N2,-300,2000,2800,2300,2000,2800,120,120,stiff
        crossing,A,0,0,2800,N0,spring
        crossing,B,2000,0,2800,N0,spring
        crossing,C,0,2000,2800,N2,spring
        crossing,D,2000,2000,2800,N2,spring
        wall,Y,0,0,0,0,2000,3000,plywood
        wall,Y2,2000,0,0,2000,2000,3000,plywood
        """;
    House crossed = pavilion("stiff");
    double expected = 4 * 50 * (60.0 / 3000) / 3;
    assertEquals(expected, shearAt(oneSided, 60), 0.04 * expected);
    assertEquals(expected, shearAt(Runs.with(crossed, through), 60), 0.04 * expected);
  }

  @Test
  void columnsUnderHangingWallsSnapAtTheLintel() throws Exception {
    House house =
        pavilion(
            "sugi",
            "member,L%1$d,%2$s,2000,%3$s,2000,120,120,stiff,pin,pin",
            "wall,H%1$d,%2$s,2000,%3$s,3000,board-wall");
    PushResult.Storey pushed =
        Runs.push(house, PushDirection.PLUS_X, PushPattern.MASS, 450).storeys().getFirst();
    double expected = snappingShear(1);
    assertEquals(expected, pushed.peak().getLast(), 0.05 * expected);
    assertTrue(pushed.curve().getLast().getLast() < 0.1 * expected);
  }

  @Test
  void throughColumnsSnapWhereTheFirstStoreyCollapses() throws Exception {
    ShakeResult summary =
        Runs.untilCollapse(Runs.reference("old-two-storey"), Runs.burst().scaled(4));
    Set<String> through =
        Runs.reference("old-two-storey").getElements().stream()
            .filter(
                element ->
                    element instanceof Member member && member.getRole() == Role.THROUGH_COLUMN)
            .map(Element::getId)
            .collect(Collectors.toSet());
    assertEquals(4, through.size());
    assertTrue(
        summary.failures().stream()
            .filter(failure -> failure.kind().equals("member"))
            .map(ShakeResult.Failure::element)
            .toList()
            .containsAll(through));
  }

  @Test
  void spliceTurnsByItsOwnSpring() throws Exception {
    House house =
        Runs.with(
            Runs.reference("hut"),
            "timber,stiff,300,900,1\njoint,scarf,12,2.5,-2,1,3,20,50,1,-1,0.1,0.2\nmember,EAVE,0,0,2000,-1500,0,2000,100,100,stiff\nweight,LAMP,-1500,0,2000,0.5\n");
    double whole = tipSag(house);
    double spliced = tipSag(Runs.with(house, "splice,S,-500,0,2000,EAVE,scarf\n"));
    assertEquals(0.5 / 50, spliced - whole, 0.0003); // 0.5 kN at 1 m from a spring of 50 kN·m/rad
  }

  private static double tipSag(House house) throws Exception {
    SettledHouse settled =
        Runs.settle(
            house,
            new StepOptions(
                OptionalDouble.empty(),
                OptionalDouble.of(2e-5),
                false)); // so that the tip borrows no mass
    return 2
        - settled.simulation().nodes().z(settled.built().mesh().mainNode(new Vec3(-1.5, 0, 2)));
  }

  @Test
  void decayScalesAWallsForces() throws Exception {
    CycleResult.Cycle cycle =
        Runs.cycle(
                "wall,W,0,0,0,0,1820,2730,plywood\nset,wall,W,strengthFactor,0.5\n", 1, 60.0 / 2730)
            .cycles()
            .getFirst();
    assertEquals(9.5, cycle.positiveKn(), 0.05);
    assertEquals(-9.5, cycle.negativeKn(), 0.05);
  }

  @Test
  void decayOfOnePanelWeakensItsSheet() throws Exception {
    String sheet =
        "wall,A,0,0,0,910,0,2730,mortar,,s\nwall,B,910,0,0,1820,0,2730,mortar,,s\nwall,C,1820,0,0,2730,0,2730,mortar,,s\n";
    double sound = Runs.cycle(sheet, 1, 0.01).cycles().getFirst().positiveKn();
    double decayed =
        Runs.cycle(sheet + "set,wall,B,strengthFactor,0.1\n", 1, 0.01)
            .cycles()
            .getFirst()
            .positiveKn();
    // The sheet turns against two upright couples, with arms of 2730 and 910 mm. The inner
    // fasteners are left with the mean of 1 and 0.1.
    assertEquals((2730 + 0.55 * 910) / (2730 + 910), decayed / sound, 0.03);
  }

  @Test
  void decayWeakensAMembersHingesAndItsJoints() throws Exception {
    House nuki =
        Runs.with(
            pavilion("stiff", "member,N%1$d,%2$s,2800,%3$s,2800,120,120,stiff,spring,spring"),
            "set,member,N*,strengthFactor,0.5\n");
    assertEquals(2 * 50 * 0.02 / 3, shearAt(nuki, 60), 0.03);
    House columns =
        Runs.with(
            pavilion(
                "sugi",
                "member,L%1$d,%2$s,2000,%3$s,2000,120,120,stiff,pin,pin",
                "wall,H%1$d,%2$s,2000,%3$s,3000,board-wall"),
            "set,member,C*,strengthFactor,0.5\n");
    assertEquals(
        snappingShear(0.5),
        Runs.push(columns, PushDirection.PLUS_X, PushPattern.MASS, 150)
            .storeys()
            .getFirst()
            .peak()
            .getLast(),
        0.45);
  }

  @Test
  void wallCycleDissipatesTheAreaOfItsLoopPart() throws Exception {
    CycleResult.Cycle repeated =
        Runs.cycle("wall,W,0,0,0,910,0,2730,plywood\n", 3, 60.0 / 2730).cycles().getLast();
    assertEquals(0.15 * 4 * 9.5 * (60 - 9.5 / 0.3), repeated.dissipatedJ(), 3);
  }

  @Test
  void braceIsStrongerPushedThanPulled() throws Exception {
    CycleResult.Cycle cycle =
        Runs.cycle(
                "brace,B,0,0,0,910,0,2730,brace45-tension,brace45-compression\n", 1, 100.0 / 2730)
            .cycles()
            .getFirst();
    assertEquals(8.8, cycle.positiveKn(), 0.1);
    assertEquals(-15, cycle.negativeKn(), 0.15);
  }

  @Test
  void dampersDissipateWhatTheirClosedFormsSay() throws Exception {
    double stroke = 30 * Math.sqrt(0.5);
    String damper = "damper,D,0,0,0,3000,0,3000,r\n";
    assertEquals(
        1,
        Runs.cycle(damper + "rating,r,5,,10,100\n", 2, 0.01).cycles().getLast().dissipatedJ()
            / (4 * 10 * (stroke - 10.0 / 5)),
        0.02);
    double omega = 2 * Math.PI / 4;
    double maxwell = Math.PI * 0.5 * omega * stroke * stroke / (1 + Math.pow(omega * 0.5 / 2, 2));
    assertEquals(
        1,
        Runs.cycle(damper + "rating,r,2,0.5,,100\n", 2, 0.01).cycles().getLast().dissipatedJ()
            / maxwell,
        0.02);
    assertEquals(
        0,
        Runs.cycle(damper + "rating,r,5,,10,20\n", 2, 0.01).cycles().getLast().positiveKn(),
        0.02);
  }

  @Test
  void cyclicTestSaysWhenADamperPassesItsStroke() throws Exception {
    // Its diagonal moves 21 mm at 1/100, and 106 mm at 1/20.
    assertEquals(
        List.of(new CycleResult.Failure(2, "D", "damper")),
        Runs.cycle("damper,D,0,0,0,3000,0,3000,r\nrating,r,5,,10,50\n", 1, 0.01, 0.05).failures());
  }

  @Test
  void viscousDampersCalmAHouseAndLeaveItsPeriod() throws Exception {
    Motion motion = Runs.burst().scaled(0.7);
    ShakeResult bare = Runs.shake(Runs.reference("hut"), motion, StepOptions.AUTOMATIC);
    ShakeResult damped =
        Runs.shake(
            Runs.with(
                Runs.reference("hut"),
                "rating,oil,10,0.05,,150\ndamper,D1,910,0,0,2730,0,2730,oil\ndamper,D2,910,3640,0,2730,3640,2730,oil\n"),
            motion,
            StepOptions.AUTOMATIC);
    assertEquals(bare.firstPeriodS(), damped.firstPeriodS(), 0.001);
    assertTrue(
        damped.storeys().getFirst().driftMm().x().getLast()
            < 0.6 * bare.storeys().getFirst().driftMm().x().getLast());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sheathingKeepsColumnFeetTogetherAfterItHasFailed(boolean tied) throws Exception {
    House hut =
        Runs.with(
            Runs.parse(
                Files.readString(Checkout.data("houses/hut.csv"))
                    .replace("sugi,hold-down", "sugi,nailed-tenon")),
            "set,wall,*,keepsColumnsTied," + tied + "\n");
    SettledHouse settled = Runs.settle(hut, StepOptions.AUTOMATIC);
    assertTrue(
        new ShakeAnalysis(Runs.burst().scaled(4), false)
            .run(settled, RunListener.NONE, ProgressMonitor.NONE)
            .collapsed());
    FrameMesh mesh = settled.built().mesh();
    double worst = 0;
    for (Element element : hut.getElements()) {
      if (element instanceof Wall wall) {
        Vec3 other = new Vec3(Geometry.end(wall).x(), Geometry.end(wall).y(), 0);
        Vec3 gap =
            settled
                .simulation()
                .nodes()
                .position(mesh.columnNode(Geometry.start(wall), 1))
                .minus(settled.simulation().nodes().position(mesh.columnNode(other, 1)));
        worst = Math.max(worst, Math.abs(gap.length() - 0.91));
      }
    }
    assertEquals(tied, worst < 0.002, worst + " m");
  }

  /**
   * Of four columns that hinge 2 m up, in kN. Overturning adds 3/4 of the shear to the 5 kN on one
   * pair and takes it from the other, and each hinge loses the share N/Nu.
   */
  private static double snappingShear(double soundness) {
    double strength = soundness * 0.8 * 40e3;
    double plain = strength * Math.pow(0.12, 3) / 6;
    double overturning = 0.75 * 2 * plain;
    double used =
        ((overturning + 5) / 0.78 + Math.abs(overturning - 5) / 0.6) / 2 / (strength * 0.12 * 0.12);
    double hinge = plain * (1 - used);
    double deflection = hinge * 2 * 2 / (3 * 9.5e6 * Math.pow(0.12, 4) / 12);
    return (4 * hinge - 20 * deflection) / 2;
  }
}
