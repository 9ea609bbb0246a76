package org.kigumi.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.edit.review.QuickFixes;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.model.Brace;
import org.kigumi.model.Crossing;
import org.kigumi.model.Floor;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.geometry.Positions;

/** What the tools lay, against counts and areas worked out from the gesture. */
class CarpentryTest {
  private static final double PERIMETER = 2 * (3.64 + 2.73);

  @Test
  void runOfWallsBringsAColumnAtEachGridLineASillAndABeam() throws Exception {
    Drafter drafter = Drafter.of(HouseTemplate.Kind.EMPTY);
    drafter.draw("innerWall", "1F", 0, 0, 3185, 0);
    assertEquals(
        List.of(0L, 910L, 1820L, 2730L, 3185L),
        drafter.members(Role.COLUMN).stream()
            .map(column -> Math.round(Geometry.start(column).x() * 1000))
            .toList());
    assertEquals(
        List.of(1, 1, 4),
        List.of(
            drafter.members(Role.SILL).size(),
            drafter.members(Role.BEAM).size(),
            drafter.all(Wall.class).size()));
    assertEquals(3.185 * 2.85, drafter.wallArea("gypsum"), 1e-9);
    assertEquals(List.of(), drafter.faults());
  }

  @Test
  void noNewMemberIsRigidlyJoined() throws Exception {
    assertTrue(
        Drafter.of(HouseTemplate.Kind.HOUSE).all(Member.class).stream()
            .allMatch(member -> member.getStartJoint() != null && member.getEndJoint() != null));
  }

  @Test
  void drawingAgainAddsNothing() throws Exception {
    Drafter box = Drafter.box();
    for (String tool : List.of("brace", "floor")) {
      box.draw(tool, "1F", 0, 0, 3640, tool.equals("brace") ? 0 : 2730);
      assertNull(box.draw(tool, "1F", 0, 0, 3640, tool.equals("brace") ? 0 : 2730), tool);
    }
    box.draw("outerWall", "1F", 2730, 0, 455, 0);
    assertEquals(PERIMETER * 2.85, box.wallArea("plywood"), 1e-9);
  }

  @Test
  void windowTakesItsAreaFromEachLayerAndBringsLintelAndSill() throws Exception {
    Drafter box = Drafter.box();
    box.draw("brace", "1F", 910, 0, 1820, 0);
    box.draw("window", "1F", 910, 0, 2730, 0);
    for (String curve : List.of("plywood", "gypsum")) {
      assertEquals(PERIMETER * 2.85 - 1.82 * 1.1, box.wallArea(curve), 1e-9);
    }
    assertEquals(
        Set.of(900L, 2000L),
        box.members(Role.LINTEL).stream()
            .map(lintel -> Math.round(ElementPoints.low(lintel) * 1000))
            .collect(Collectors.toSet()));
    assertEquals(14 - 1, box.members(Role.COLUMN).size(), "the column within it has gone");
    assertEquals(List.of(), box.all(Brace.class));
    assertEquals(List.of(), box.faults());
  }

  @Test
  void wallLaidLaterGoesRoundAnOpening() throws Exception {
    Drafter box = Drafter.box();
    box.draw("door", "1F", 910, 0, 2730, 0);
    box.draw("mudWall", "1F", 0, 0, 3640, 0);
    assertEquals(3.64 * 2.85 - 1.82 * 2, box.wallArea("mud-thick"), 1e-9);
  }

  @Test
  void openingThatIsMovedOrDeletedTakesItsHoleAlong() throws Exception {
    Drafter box = Drafter.box();
    box.draw("window", "1F", 0, 0, 910, 0);
    box.apply(
        MoveOperation.move(
            List.copyOf(box.all(Opening.class)), box.sheet("1F"), Drafter.xy(2275, 0)));
    assertEquals(PERIMETER * 2.85 - 0.91 * 1.1, box.wallArea("plywood"), 1e-9);
    assertTrue(
        box.members(Role.LINTEL).stream().allMatch(lintel -> Geometry.start(lintel).x() > 2.27));
    assertEquals(List.of(), box.faults());
    box.apply(DeleteOperation.of(box.all(Opening.class)));
    assertEquals(PERIMETER * 2.85, box.wallArea("plywood"), 1e-9);
    assertEquals(List.of(), box.members(Role.LINTEL));
    assertTrue(
        box.all(Wall.class).stream().allMatch(wall -> WallLine.of(wall).line().length() < 0.92),
        "its columns are back");
  }

  @Test
  void wallAcrossAnOpeningIsWarnedOf() throws Exception {
    Drafter box = Drafter.box();
    new EditContext(box.house())
        .add(
            KigumiFactory.eINSTANCE.createOpening(),
            Drafter.at(0, 0, 900),
            Drafter.at(910, 0, 2000));
    assertTrue(box.faults().getFirst().contains("runs across it"));
  }

  @Test
  void floorCoversItsRectangleOnceAndWeighsByItsFinish() throws Exception {
    Drafter box = Drafter.box();
    box.draw("floor", "2F", 0, 0, 2730, 2730);
    box.draw("floor", "2F", 910, 0, 3640, 2730);
    assertEquals(
        3.64 * 2.73,
        box.all(Floor.class).stream()
            .map(Geometry::extent)
            .mapToDouble(side -> Math.abs(side.x() * side.y()))
            .sum(),
        1e-9);
    box.apply(DeleteOperation.of(List.of(box.datum("RF"))));
    assertEquals(
        3.64 * 2.73 * 600, box.built().weights().getLast().byCause().get(Weights.Cause.LIVE), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gableRoof", "hipRoof"})
  void roofWeighsByItsSlopingArea(String tool) throws Exception {
    Drafter box = Drafter.box();
    box.apply(DeleteOperation.of(List.of(box.datum("RF"))));
    box.draw(tool, "2F", 0, 0, 3640, 2730);
    double area =
        box.all(Roof.class).stream()
            .filter(roof -> roof.getFinish() != null)
            .mapToDouble(roof -> Polygon.of(roof).area())
            .sum();
    // A hip's ends meet the ridge at the nearest beam, so their pitch differs a little.
    assertEquals(
        (3.64 + 1.2) * (2.73 + 1.2) * Math.hypot(1, 0.4), area, tool.equals("hipRoof") ? 2 : 1e-9);
    assertEquals(List.of(), box.review().findings());
    assertThrows(InputException.class, () -> box.draw(tool, "2F", 0, 0, 3640, 2730));
  }

  @Test
  void levelWithOnlyWallsIsWarnedOf() throws Exception {
    Drafter box = Drafter.box();
    box.apply(DeleteOperation.of(List.of(box.datum("RF"))));
    LocatedProblem finding = box.findings().getFirst();
    assertEquals(
        List.of(box.datum("2F"), FixableFault.WEIGHTLESS),
        List.of(finding.subject(), finding.fault()));
    box.apply(QuickFixes.of(box.house(), finding).getFirst());
    assertEquals(List.of(), box.findings());
  }

  @Test
  void nukiDrawnBeforeItsColumnsIsJointedToThem() throws Exception {
    Drafter drafter = Drafter.of(HouseTemplate.Kind.EMPTY);
    drafter.draw("nuki", "Y1", 0, 600, 1820, 600);
    drafter.draw("innerWall", "1F", 0, 0, 1820, 0);
    assertTrue(
        drafter.all(Member.class).stream()
            .allMatch(member -> member.getStartJoint() != null && member.getEndJoint() != null));
    assertEquals(1.82 * 2.85, drafter.wallArea("gypsum"), 1e-9, "a low nuki is no sill");
  }

  @Test
  void wallBoxedOverTwoStoreysIsOneInEach() throws Exception {
    Drafter drafter = Drafter.of(HouseTemplate.Kind.EMPTY);
    drafter.draw("innerWall", "Y1", 0, 0, 910, 5700);
    assertEquals(
        List.of(2, 4, 2),
        List.of(
            drafter.all(Wall.class).size(),
            drafter.members(Role.COLUMN).size(),
            drafter.members(Role.BEAM).size()));
  }

  @Test
  void secondOuterLayerDoesNotWeighItsSidingAgain() throws Exception {
    Drafter box = Drafter.box();
    assertTrue(
        box.draw("mudWall", "1F", 0, 0, 3640, 0).added().stream()
            .noneMatch(each -> each instanceof Wall wall && wall.getFinish() != null));
  }

  @Test
  void levelWithAGivenWeightGetsNoMoreFromAFloorOrRoof() throws Exception {
    Drafter house = Drafter.example("old-two-storey.kigumi");
    house.apply(DeleteOperation.of(house.all(Roof.class)));
    List<Double> before = house.built().weights().stream().map(LevelWeight::total).toList();
    house.draw("floor", "2F", 0, 0, 5460, 5460);
    house.draw("gableRoof", "RF", 0, 0, 5460, 5460);
    assertEquals(before, house.built().weights().stream().map(LevelWeight::total).toList());
  }

  @Test
  void floorLoadAddsToWhatIsThere() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    double before = house.built().weights().getLast().total();
    house.draw("area", "RF", 0, 0, 3640, 1820);
    assertEquals(before + 500 * 3.64 * 1.82, house.built().weights().getLast().total(), 1e-3);
  }

  @Test
  void doorMovedAlongABareLineLeavesNoWallBehind() throws Exception {
    Drafter drafter = Drafter.of(HouseTemplate.Kind.EMPTY);
    drafter.draw("door", "1F", 0, 0, 910, 0);
    drafter.apply(
        MoveOperation.move(
            List.copyOf(drafter.all(Opening.class)), drafter.sheet("1F"), Drafter.xy(910, 0)));
    assertEquals(0.91 * 0.85, drafter.wallArea("gypsum"), 1e-9);
  }

  @Test
  void nukiIsJointedInEachColumnThatItPasses() throws Exception {
    Drafter box = Drafter.box();
    box.draw("nuki", "1F", -300, 0, 3640, 0);
    assertEquals(4, box.all(Crossing.class).size());
    assertNull(box.members(Role.NUKI).getFirst().getStartJoint());
    box.draw("column", "1F", 455, 0, 455, 0);
    assertEquals(5, box.all(Crossing.class).size());
    assertEquals(List.of(), box.faults());
  }

  @Test
  void throughColumnCutsTheBeamThatItPasses() throws Exception {
    Drafter box = Drafter.box();
    box.draw("throughColumn", "1F", 1820, 0, 1820, 0);
    assertEquals(
        2,
        box.members(Role.BEAM).stream()
            .filter(
                beam ->
                    ElementPoints.of(beam).stream()
                        .anyMatch(end -> ElementPoints.same(end, Drafter.at(1820, 0, 2850))))
            .count());
    assertEquals(14 - 1, box.members(Role.COLUMN).size());
  }

  @Test
  void newColumnGetsTheWeakestJointOfItsFellows() throws Exception {
    Drafter house = Drafter.example("two-storey.kigumi");
    List<EObject> added = house.draw("innerWall", "1F", 0, 0, -910, 0).added();
    assertEquals(
        List.of("screw-plate"),
        added.stream()
            .filter(each -> each instanceof Member member && member.getRole() == Role.COLUMN)
            .map(column -> ((Member) column).getStartJoint().getId())
            .toList());
  }

  @Test
  void onStonesColumnsStandBareAndWallsStartAtTheTies() throws Exception {
    Drafter house = Drafter.example("stone-base.kigumi");
    for (EObject added : house.draw("mudWall", "1F", 0, 0, -1820, 0).added()) {
      if (added instanceof Wall wall) {
        assertEquals(0.4, ElementPoints.low(wall), 1e-9);
      } else if (added instanceof Member column && Positions.isUpright(column)) {
        assertTrue(column.getStartJoint() == null && column.getEndJoint() != null);
      }
    }
    assertEquals(List.of(), house.faults());
  }

  @ParameterizedTest
  @CsvSource({"1000,440,910,455", "1300,100,1365,0", "-800,8100,-910,8190"})
  void pointerSnapsToGridAndHalfGridAndBeyond(double x, double y, double snappedX, double snappedY)
      throws Exception {
    Drafter empty = Drafter.of(HouseTemplate.Kind.EMPTY);
    PointerSnapping snapping =
        PointerSnapping.on(
            Drawing.of(empty.house(), empty.datum("1F")),
            Set.of(),
            EnumSet.allOf(PointerSnapping.Target.class));
    assertEquals(
        0,
        snapping.snap(Drafter.xy(x, y), 0.1).minus(Drafter.xy(snappedX, snappedY)).length(),
        1e-9);
    assertEquals(
        0, snapping.free().snap(Drafter.xy(x + 2, y), 0.1).minus(Drafter.xy(x, y)).length(), 1e-9);
  }

  @Test
  void pointerSnapsToAMemberOffTheGrid() throws Exception {
    Drafter box = Drafter.box();
    box.draw("column", "1F", 1234, 0, 1234, 0);
    assertEquals(
        1.234,
        PointerSnapping.on(
                Drawing.of(box.house(), box.datum("1F")),
                Set.of(),
                EnumSet.allOf(PointerSnapping.Target.class))
            .snap(Drafter.xy(1270, 30), 0.1)
            .x(),
        1e-9);
  }
}
