package org.kigumi.elements.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.geometry.Positions;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.result.ElementPart;
import org.kigumi.result.PushResult;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.Snapshot;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;

/** Timber stays the way up that it was built, and how it is cut into rows changes nothing. */
class RollingTest {
  @TempDir Path folder;

  private static House fault(String name) throws Exception {
    return Runs.house(Checkout.data("faults/mechanics/" + name + ".csv"));
  }

  private static Quaterniond turn(Snapshot frame, int node) {
    float[] all = frame.quaternions();
    return new Quaterniond(all[4 * node + 1], all[4 * node + 2], all[4 * node + 3], all[4 * node]);
  }

  /** The part of a rotation that is about an axis, in rad. */
  private static double twist(Quaterniond turn, Vec3 axis) {
    return Math.abs(2 * Math.atan(new Vec3(turn.x, turn.y, turn.z).dot(axis.unit()) / turn.w));
  }

  @Test
  void loadedBeamStandsAsItDoesWithOneEndBuiltIn() throws Exception {
    for (String name : List.of("beam-rolls", "beam-held")) {
      assertEquals(
          List.of(), Runs.untilCollapse(fault(name), Runs.burst().scaled(0.02)).failures());
      assertFalse(Runs.untilCollapse(fault(name), Runs.burst().scaled(1.1)).collapsed(), name);
      assertTrue(Runs.untilCollapse(fault(name), Runs.burst().scaled(1.6)).collapsed(), name);
    }
  }

  @Test
  void thinNukiResistsAsASquareOneOfTheSameStiffness() throws Exception {
    PushResult thin = Runs.push(fault("nuki-rolls"), PushDirection.PLUS_X, PushPattern.AI, 125);
    PushResult square = Runs.push(fault("nuki-square"), PushDirection.PLUS_X, PushPattern.AI, 125);
    for (double drift : new double[] {60, 120}) {
      double expected = square.baseShearAt(drift).orElseThrow();
      assertEquals(expected, thin.baseShearAt(drift).orElseThrow(), 0.05 * expected);
    }
    assertEquals(22, thin.baseShearAt(120).orElseThrow(), 2.2);
  }

  @Test
  void pictureShowsTheRollOfABeamInSwivels() throws Exception {
    House swivels =
        Runs.with(
            fault("beam-rolls"), "set,joint,strap-bolt,freeTwist,true\nset,weight,P,weight,8\n");
    try (Playback run = Runs.record(swivels, Runs.burst().scaled(0.1).window(0, 5), folder)) {
      Snapshot last = run.result().frame(run.result().frameCount() - 1);
      ElementPart piece =
          run.result().header().parts().stream()
              .filter(part -> part.element().equals("M20"))
              .findFirst()
              .orElseThrow();
      double roll = twist(turn(last, piece.nodes().getLast()), Vec3.Y);
      assertTrue(roll > 1, "it has rolled by " + roll);
      SceneFrame still = run.stillAt(run.duration(), SceneStyle.PLAIN);
      int endFace =
          IntStream.range(0, still.count())
              .filter(
                  face -> run.scene().solids().get(still.solids()[face]).element().equals("M20"))
              .findFirst()
              .orElseThrow();
      Vec3 width = still.corner(endFace, 0).minus(still.corner(endFace, 1)).unit();
      assertEquals(Math.abs(Math.cos(roll)), Math.abs(width.x()), 0.05);
    }
  }

  /** Were it free to roll, the purlin would turn onto its weak side, where it breaks at 9 kN. */
  @Test
  void purlinOnPinnedPostsKeepsItsSeat() throws Exception {
    House house =
        Runs.with(
            Runs.reference("hut"),
            """
            member,A,1820,0,2730,1820,0,3000,105,105,sugi,,bracket-set
            member,B,1820,3640,2730,1820,3640,3000,105,105,sugi,,bracket-set
            member,P,1820,0,3000,1820,3640,3000,75,270,sugi
            weight,Q,1820,1820,3000,11
            """);
    assertEquals(List.of(), Runs.untilCollapse(house, Runs.burst().scaled(0.1)).failures());
  }

  /** A section half as wide as it is deep has a quarter of the I. In kN·m/rad. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "50,1,-1,0.1,0.2 | | 12.5",
        "50,1,-1,0.1,0.2 | set,joint,J,symmetric,true | 50",
        "50,1,-1,0.1,0.2,,,,20,1,-1,0.1,0.2 | | 20"
      })
  void weakAxisHasItsOwnSpringOrOneFromTheSection(String springs, String row, double expected)
      throws Exception {
    House house =
        Runs.with(
            Runs.reference("hut"),
            "joint,J,12,2.5,-2,1,3,20,"
                + springs
                + "\nmember,P,0,910,2730,1820,910,2730,60,120,sugi,J,\n"
                + (row == null ? "" : row)
                + "\n");
    HouseFiles.write(house, folder.resolve("house.kigumi"));
    house = Runs.with(Runs.house(folder.resolve("house.kigumi")), "");
    HouseStructure built = Runs.build(house);
    int joint =
        IntStream.range(0, built.parts().size())
            .filter(
                part ->
                    built.parts().get(part).element().equals("P")
                        && built.parts().get(part).kind().equals("joint"))
            .findFirst()
            .orElseThrow();
    SettledHouse settled = Runs.settle(house, StepOptions.AUTOMATIC);
    new ShakeAnalysis(Runs.burst().scaled(0.1).window(0, 2), true)
        .run(settled, RunListener.NONE, ProgressMonitor.NONE);
    var probes = settled.simulation().elements().probes(joint);
    assertEquals(
        expected * 1e3,
        probes.get(1).force().getAsDouble() / probes.get(1).deformation().getAsDouble(),
        1);
    assertEquals(
        50e3, probes.get(2).force().getAsDouble() / probes.get(2).deformation().getAsDouble(), 1);
  }

  static Stream<Named<House>> houses() throws Exception {
    List<Named<House>> houses = new ArrayList<>();
    try (Stream<Path> files = Files.list(Checkout.example(""))) {
      for (Path file :
          files
              .filter(each -> each.toString().matches(".*(kigumi|/hut\\.csv)"))
              .sorted()
              .toList()) {
        houses.add(Named.of(file.getFileName().toString(), Runs.house(file)));
      }
    }
    Random random = new Random(24);
    for (HouseTemplate.Kind kind :
        List.of(
            HouseTemplate.Kind.HOUSE, HouseTemplate.Kind.TRADITIONAL, HouseTemplate.Kind.TEMPLE)) {
      boolean temple = kind == HouseTemplate.Kind.TEMPLE;
      HouseTemplate template =
          new HouseTemplate(
              kind,
              (temple ? 3 : 5) + random.nextInt(3),
              (temple ? 2 : 4) + random.nextInt(3),
              temple ? 2.1 : 0.91,
              temple ? 1 : 1 + random.nextInt(2),
              2.8 + 0.1 * random.nextInt(5),
              random.nextBoolean(),
              HouseTemplate.ROOFINGS.get(random.nextInt(3)));
      houses.add(Named.of(template.toString(), template.build()));
    }
    return houses.stream();
  }

  @ParameterizedTest
  @MethodSource("houses")
  void startsUndamagedRollsNothingAndRunsTheSameInMoreRows(House house) throws Exception {
    Random random = new Random(house.getElements().size());
    Motion motion = Runs.burst().window(2, 4).scaled(1 + 1.5 * random.nextDouble());
    SettledHouse settled = Runs.settle(house, StepOptions.AUTOMATIC);
    List<ElementPart> parts = settled.built().parts();
    for (int part = 0; part < parts.size(); part++) {
      assertEquals(Damage.INTACT, settled.simulation().damage(part), parts.get(part).toString());
    }
    ShakeResult whole =
        new ShakeAnalysis(motion, true)
            .run(
                settled,
                new RunListener() {
                  @Override
                  public void snapshot(Snapshot frame) {
                    assertNothingRolled(settled, frame);
                  }
                },
                ProgressMonitor.NONE);
    ShakeResult cut = Runs.untilCollapse(inMoreRows(house, random), motion);
    assertEquals(whole.collapsed(), cut.collapsed());
    for (int storey = 0; storey < whole.storeys().size(); storey++) {
      ShakeResult.Ranges one = whole.storeys().get(storey).driftMm();
      ShakeResult.Ranges other = cut.storeys().get(storey).driftMm();
      for (int side = 0; side < 2; side++) {
        assertEquals(one.x().get(side), other.x().get(side), 0.5 + one.peak() / 1000);
        assertEquals(one.y().get(side), other.y().get(side), 0.5 + one.peak() / 1000);
      }
    }
  }

  /** By more than 3° in an intact joint, or by 35° in one that still holds. */
  private static void assertNothingRolled(SettledHouse settled, Snapshot frame) {
    HouseStructure built = settled.built();
    for (int index = 0; index < built.parts().size(); index++) {
      ElementPart part = built.parts().get(index);
      Damage damage = settled.simulation().damage(index);
      if (List.of("joint", "splice", "crossing").contains(part.kind()) && damage != Damage.LOST) {
        Element owner = built.owners().get(index);
        Member member = owner instanceof InnerJoint inner ? inner.getMember() : (Member) owner;
        Quaterniond within =
            turn(frame, part.nodes().getFirst())
                .conjugate()
                .mul(turn(frame, part.nodes().getLast()));
        double roll = twist(within, Geometry.extent(member));
        assertTrue(roll < (damage == Damage.INTACT ? 0.05 : 0.61), part + " has rolled by " + roll);
      }
    }
  }

  /** Most members are cut once or twice, and some of the new rows run backward. */
  private static House inMoreRows(House original, Random random) {
    House house = EcoreUtil.copy(original);
    for (int round = 0; round < 2; round++) {
      for (Element element : List.copyOf(house.getElements())) {
        if (element instanceof Member member
            && random.nextBoolean()
            && Geometry.extent(member).length() > 0.3) {
          cut(house, member, 0.2 + 0.6 * random.nextDouble(), random.nextBoolean(), "-" + round);
        }
      }
    }
    assertTrue(house.getElements().size() > original.getElements().size() + 10);
    return house;
  }

  private static void cut(
      House house, Member member, double share, boolean backward, String suffix) {
    Vec3 at = Geometry.start(member).plus(Geometry.extent(member).times(share));
    Member rest = EcoreUtil.copy(member);
    rest.setId(member.getId() + suffix);
    List<InnerJoint> beyond =
        house.getElements().stream()
            .filter(each -> each instanceof InnerJoint inner && inner.getMember() == member)
            .map(InnerJoint.class::cast)
            .filter(
                inner -> Geometry.point(inner.getAt()).minus(at).dot(Geometry.extent(member)) > 0)
            .toList();
    beyond.forEach(inner -> inner.setMember(rest));
    rest.setStart(Positions.at(house, at.x(), at.y(), at.z()));
    rest.setStartJoint(null);
    if (backward && beyond.isEmpty()) {
      rest.setStart(rest.getEnd());
      rest.setEnd(Positions.at(house, at.x(), at.y(), at.z()));
      rest.setStartJoint(rest.getEndJoint());
      rest.setEndJoint(null);
    }
    member.setEnd(Positions.at(house, at.x(), at.y(), at.z()));
    member.setEndJoint(null);
    house.getElements().add(rest);
  }

  /** With no wall along its far side, the pavilion sways by its floor's shear. */
  @Test
  void floorThatHoldsPlacesBetweenItsCornersKeepsItsCurve() throws Exception {
    String table =
        """
        kigumi-house,1
        level,1F,0,5
        level,RF,3000
        timber,stiff,300,900,1
        joint,pin,200,1,-1,1,2,200
        curve,rigid,0.85,1,20,200,0
        member,C1,0,0,0,0,0,3000,100,100,stiff,,pin
        member,C2,3000,0,0,3000,0,3000,100,100,stiff,,pin
        member,C3,3000,4000,0,3000,4000,3000,100,100,stiff,,pin
        member,C4,0,4000,0,0,4000,3000,100,100,stiff,,pin
        member,G1,0,0,3000,3000,0,3000,100,100,stiff,pin,pin
        member,G2,3000,0,3000,3000,4000,3000,100,100,stiff,pin,pin
        member,G3,3000,4000,3000,0,4000,3000,100,100,stiff
        member,G4,0,4000,3000,0,0,3000,100,100,stiff,pin,pin
        wall,W1,0,0,0,3000,0,3000,rigid
        wall,W2,3000,0,0,3000,4000,3000,rigid
        wall,W4,0,0,0,0,4000,3000,rigid
        floor,F,0,0,3000,3000,4000,3000,plywood-floor
        weight,A,0,4000,3000,20
        weight,B,3000,4000,3000,20
        """;
    String places =
        "member,G5,1000,0,3000,1000,4000,3000,30,30,stiff,pin,pin\nweight,inside,1000,1000,3000,0.001\n";
    PushResult plain = Runs.push(Runs.parse(table), PushDirection.PLUS_X, PushPattern.MASS, 80);
    PushResult holding =
        Runs.push(Runs.parse(table + places), PushDirection.PLUS_X, PushPattern.MASS, 80);
    for (double drift : new double[] {10, 40, 75}) {
      double expected = plain.baseShearAt(drift).orElseThrow();
      assertEquals(expected, holding.baseShearAt(drift).orElseThrow(), 0.02 * expected);
    }
  }

  /** The columns at the middle of its sides have only the floor to hold their heads. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "floor,%s,0,%d,2730,3640,%d,2730,plywood-floor",
        "roof,%s,plywood-floor,,0,%2$d,2730,3640,%2$d,2730,3640,%3$d,2730,0,%3$d,2730"
      })
  void onePanelHoldsTheFrameAsTwoDo(String panel) throws Exception {
    String hut =
        Files.readString(Checkout.data("houses/hut.csv"))
                .replaceAll("(?m)^(floor|member,M20).*\\R", "")
            + "member,A,0,1820,0,0,1820,2730,90,90,sugi,nailed-tenon,nailed-tenon\nweight,Q,0,1820,2730,20\n"
            + "member,B,3640,1820,0,3640,1820,2730,90,90,sugi,nailed-tenon,nailed-tenon\n";
    double[] drifts = new double[2];
    List<String> panels =
        List.of(
            panel.formatted("F", 0, 3640),
            panel.formatted("F", 0, 1820) + "\n" + panel.formatted("G", 1820, 3640));
    for (int i = 0; i < 2; i++) {
      ShakeResult summary =
          Runs.untilCollapse(
              Runs.parse(hut + panels.get(i) + "\n"), Runs.burst().scaled(0.3).window(0, 5));
      drifts[i] = summary.storeys().getFirst().worstAngle();
    }
    assertEquals(drifts[1], drifts[0], 0.15 * drifts[1]);
  }

  /** Rafters of 45 × 60 at each line of posts are the control. */
  @Test
  void boardedRoofHoldsItsPurlinsAsDrawnRaftersDo() throws Exception {
    StringBuilder roof = new StringBuilder();
    StringBuilder rafters = new StringBuilder();
    for (int y : new int[] {910, 1820, 2730}) {
      int z = y == 1820 ? 3630 : 3180;
      roof.append("member,P%1$d,0,%1$d,%2$d,3640,%1$d,%2$d,90,90,sugi\n".formatted(y, z));
      for (int x : new int[] {0, 1820, 3640}) {
        roof.append(
            "member,T%1$d-%2$d,%1$d,%2$d,2730,%1$d,%2$d,%3$d,90,90,sugi,bracket-set,bracket-set\n"
                .formatted(x, y, z));
      }
    }
    for (int y : new int[] {0, 3640}) {
      roof.append(
          "roof,R%1$d,board-floor,tile-roof,0,%1$d,2730,3640,%1$d,2730,3640,1820,3630,0,1820,3630\n"
              .formatted(y));
      for (int x : new int[] {0, 1820, 3640}) {
        rafters.append(
            "member,N%1$d-%2$d,%1$d,%2$d,2730,%1$d,1820,3630,45,60,sugi\n".formatted(x, y));
      }
    }
    House house = Runs.with(Runs.reference("hut"), roof.toString());
    Motion across = new Motion(Map.of(Axis.Y, Runs.burst().window(0, 5).components().get(Axis.Y)));
    for (House each : List.of(house, Runs.with(house, rafters.toString()))) {
      ShakeResult summary = Runs.untilCollapse(each, across.scaled(0.7));
      assertFalse(summary.collapsed());
      assertTrue(summary.worstPost().angle() < 1.0 / 60, summary.worstPost().toString());
    }
  }
}
