package org.kigumi.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.ClipboardContent;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.edit.arrange.GridEdits;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.arrange.StoreyEdits;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.edit.review.QuickFixes;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.PointWeight;
import org.kigumi.model.Role;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Moving, mirroring, copying and mending. */
class ArrangingTest {
  private static double weight(Drafter drafter) {
    return drafter.built().weights().stream().mapToDouble(LevelWeight::total).sum();
  }

  @Test
  void gridLineTakesAlongWhatStandsOnIt() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    double before = house.wallArea("plywood");
    house.apply(GridEdits.move(house.datum("X11"), 9.6));
    assertEquals(before + 2 * 0.5 * 5.7, house.wallArea("plywood"), 1e-9);
    assertEquals(List.of(), house.findings());
    assertThrows(InputException.class, () -> house.apply(GridEdits.move(house.datum("X11"), 8)));
  }

  @Test
  void levelLiftsTheStoreysAndRoofAboveIt() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    double ridge =
        house.all(Member.class).stream().mapToDouble(ElementPoints::high).max().orElseThrow();
    house.apply(GridEdits.move(house.datum("2F"), 3.2));
    assertEquals(3.2 + 2.85, ((Level) house.datum("RF")).getZ(), 1e-9);
    assertTrue(
        house.all(Opening.class).stream()
            .filter(opening -> ElementPoints.low(opening) < 2)
            .allMatch(opening -> ElementPoints.same(ElementPoints.high(opening), 2)),
        "heads stay");
    assertEquals(
        ridge + 0.35,
        house.all(Member.class).stream().mapToDouble(ElementPoints::high).max().orElseThrow(),
        1e-9);
    assertEquals(List.of(), house.findings());
  }

  @Test
  void deletingAGridLineMovesNothing() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    List<Vec3> before =
        house.all(Element.class).stream()
            .flatMap(element -> ElementPoints.of(element).stream())
            .toList();
    house.apply(DeleteOperation.of(List.of(house.datum("X6"))));
    List<Vec3> after =
        house.all(Element.class).stream()
            .flatMap(element -> ElementPoints.of(element).stream())
            .toList();
    assertTrue(
        IntStream.range(0, before.size())
            .allMatch(i -> before.get(i).minus(after.get(i)).length() < 1e-9));
  }

  @Test
  void mirroredHouseHasMirroredCentres() throws Exception {
    Drafter house = Drafter.example("two-storey.kigumi");
    StoreyCentres before = StoreyCentres.of(house.built(), EditContext.TYPES).getFirst();
    house.apply(MoveOperation.mirror(house.all(Element.class), house.sheet("1F"), false));
    StoreyCentres after = StoreyCentres.of(house.built(), EditContext.TYPES).getFirst();
    assertEquals(7.28 - before.mass().y(), after.mass().y(), 1e-6);
    assertEquals(
        7.28 - before.stiffness().orElseThrow().y(), after.stiffness().orElseThrow().y(), 1e-6);
  }

  @Test
  void centreOfStiffnessIsTheWeightedMeanOfTheFullWalls() throws Exception {
    Drafter box = Drafter.box();
    box.draw("window", "1F", 910, 0, 2730, 0);
    box.draw("window", "1F", 0, 910, 0, 1820);
    new EditContext(box.house())
        .add(
            KigumiFactory.eINSTANCE.createOpening(),
            Drafter.at(455, 2730, 0),
            Drafter.at(455, 1820, 2000)); // only touches a wall

    box.apply(DeleteOperation.of(List.of(box.datum("RF"))));
    box.draw("gableRoof", "2F", 0, 0, 3640, 2730);
    Vec3 centre =
        StoreyCentres.of(box.built(), EditContext.TYPES).getFirst().stiffness().orElseThrow();
    // Along X two bays are left at y = 0 and four at 2730; along Y two at x = 0 and three at 3640.
    assertEquals(2.73 * 4 / 6, centre.y(), 1e-9);
    assertEquals(3.64 * 3 / 5, centre.x(), 1e-9);
  }

  @Test
  void centreOfMassFollowsAPointWeightByTheLeverRule() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    StoreyCentres before = StoreyCentres.of(house.built(), EditContext.TYPES).getLast();
    double roof = house.built().weights().getLast().total();
    house.draw("weight", "RF", 0, 0, 0, 0);
    house.apply(house.field("Weight", house.all(PointWeight.class)).edit("50"));
    assertEquals(
        before.mass().x() * roof / (roof + 50e3),
        StoreyCentres.of(house.built(), EditContext.TYPES).getLast().mass().x(),
        0.35);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-storey.kigumi",
        "modern-house.kigumi",
        "old-two-storey.kigumi",
        "stone-base.kigumi"
      })
  void copiedStoreyOfAnExampleIsSoundAndHeavier(String name) throws Exception {
    Drafter house = Drafter.example(name);
    double before = weight(house);
    house.apply(StoreyEdits.copy((Level) house.datum("1F")));
    assertEquals(
        List.of("1F", "2F", "3F", "RF"),
        HouseLevels.all(house.house()).stream().map(Item::getId).toList());
    assertEquals(List.of(), house.faults());
    assertTrue(weight(house) > 1.2 * before);
    assertTrue(
        house.members(Role.COLUMN).stream()
            .filter(column -> ElementPoints.low(column) > 0)
            .allMatch(column -> column.getStartJoint() != null));
  }

  @Test
  void storeyCopiedIntoAnEmptyOneBringsItsWallsAndFloor() throws Exception {
    Drafter box = Drafter.box();
    box.draw("window", "1F", 910, 0, 2730, 0);
    box.draw("floor", "1F", 0, 0, 3640, 2730);
    double walls = box.wallArea("plywood");
    int panels = box.all(Floor.class).size();
    box.apply(StoreyEdits.copy((Level) box.datum("1F")));
    assertEquals(2 * walls, box.wallArea("plywood"), 1e-9);
    assertEquals(
        List.of(3, 2 * panels, 2),
        List.of(
            box.house().getLevels().size(),
            box.all(Floor.class).size(),
            box.all(FloorArea.class).size()));
    assertEquals(List.of(), box.faults());
  }

  @Test
  void pastedWallReachesTheNextLevelOfItsNewStorey() throws Exception {
    Drafter box = Drafter.box();
    box.apply(GridEdits.move(box.datum("RF"), 5.4));
    RecordedEdit pasted =
        box.apply(
            new ClipboardContent(box.house(), box.datum("1F"), box.on("1F"))
                .paste(box.sheet("2F"), Drafter.xy(0, 0)));
    assertTrue(
        pasted.added().stream()
            .filter(Wall.class::isInstance)
            .allMatch(wall -> ElementPoints.same(ElementPoints.high((Wall) wall), 5.4)));
    assertEquals(List.of(), box.faults());
    assertNull(
        box.apply(
            new ClipboardContent(box.house(), box.datum("1F"), box.on("1F"))
                .paste(box.sheet("1F"), Drafter.xy(0, 0))),
        "onto itself");
  }

  @Test
  void pasteBringsItsSpecificationsButNotOverOthersOfTheSameId() throws Exception {
    Drafter source = Drafter.box();
    ClipboardContent clipping =
        new ClipboardContent(source.house(), source.datum("1F"), source.on("1F"));
    Drafter empty = Drafter.of(HouseTemplate.Kind.EMPTY);
    empty.apply(clipping.paste(empty.sheet("1F"), Drafter.xy(910, 910)));
    assertEquals(source.wallArea("plywood"), empty.wallArea("plywood"), 1e-9);
    empty.all(Wall.class).getFirst().getCurve().setSlipShare(0.1);
    assertThrows(
        InputException.class,
        () -> empty.apply(clipping.paste(empty.sheet("2F"), Drafter.xy(910, 910))));
  }

  @Test
  void copiedUpperStoreyHasColumnsAtItsThroughColumnsAndAFloorUnderIt() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.HOUSE);
    house.apply(StoreyEdits.copy((Level) house.datum("2F")));
    Function<String, Long> columns =
        plan ->
            house.on(plan).stream()
                .filter(each -> each instanceof Member member && Positions.isUpright(member))
                .count();
    assertEquals(columns.apply("2F"), columns.apply("3F"));
    assertTrue(
        house.on("3F").stream()
            .allMatch(
                each ->
                    !(each instanceof Floor floor)
                        || floor.getCurve().getId().equals("plywood-floor")));
    assertEquals(List.of(), house.findings());
  }

  @Test
  void pastingOverWhatIsThereDoublesNothing() throws Exception {
    Drafter box = Drafter.box();
    box.draw("window", "1F", 0, 0, 910, 0);
    box.draw("floor", "1F", 0, 0, 1820, 2730);
    double walls = box.wallArea("plywood");
    Opening window = box.all(Opening.class).getFirst();
    List<Element> fitted =
        Stream.<Element>concat(
                Stream.of(window),
                new OpeningEdits(MemberInsertion.of(new EditContext(box.house())))
                    .fittings(window).stream())
            .toList();
    box.apply(
        new ClipboardContent(box.house(), box.datum("1F"), fitted)
            .paste(box.sheet("1F"), Drafter.xy(2275, 0)));
    assertEquals(walls - 0.91 * 1.1, box.wallArea("plywood"), 1e-9);
    List<Element> floor =
        box.on("1F").stream()
            .filter(each -> each instanceof Floor || each instanceof FloorArea)
            .toList();
    box.apply(
        new ClipboardContent(box.house(), box.datum("1F"), floor)
            .paste(box.sheet("1F"), Drafter.xy(910, 0)));
    assertEquals(
        2.73 * 2.73,
        box.all(FloorArea.class).stream().mapToDouble(area -> Polygon.of(area).area()).sum(),
        1e-9);
    assertEquals(List.of(), box.faults());
  }

  @Test
  void wallMovedOntoItsLikeIsRefusedAndPartlyOntoItIsWarnedOf() throws Exception {
    Drafter box = Drafter.box();
    List<Element> wall = List.of(box.all(Wall.class).getFirst());
    assertThrows(
        InputException.class,
        () -> box.apply(MoveOperation.move(wall, box.sheet("1F"), Drafter.xy(910, 0))));
    box.apply(MoveOperation.move(wall, box.sheet("1F"), Drafter.xy(455, 0)));
    assertEquals(14 + 2, box.members(Role.COLUMN).size(), "it brings columns");
    assertTrue(box.faults().stream().anyMatch(fault -> fault.contains("partly overlaps")));
  }

  @Test
  void endWallMovedInwardTakesItsBeamAndSharesTheColumnsThatItMeets() throws Exception {
    Drafter box = Drafter.box();
    List<Element> end =
        box.on("1F").stream()
            .filter(
                element -> ElementPoints.of(element).stream().allMatch(point -> point.x() > 3.6))
            .toList();
    box.apply(MoveOperation.move(end, box.sheet("1F"), Drafter.xy(-910, 0)));
    assertEquals(
        List.of(4, 14 - 2),
        List.of(box.members(Role.BEAM).size(), box.members(Role.COLUMN).size()));
    assertNotNull(box.memberAt(2730, 1000, 2850));
    assertTrue(
        box.findings().stream().noneMatch(finding -> finding.fault() == FixableFault.OVERLAP));
  }

  @Test
  void columnMovedOntoANukiGetsItsJoint() throws Exception {
    Drafter box = Drafter.box();
    box.draw("nuki", "1F", 0, 0, 3640, 0);
    List<Element> column =
        box.draw("column", "1F", 455, 455, 455, 455).added().stream()
            .map(Element.class::cast)
            .toList();
    box.apply(MoveOperation.move(column, box.sheet("1F"), Drafter.xy(0, -455)));
    assertEquals(3 + 1, box.all(Crossing.class).size());
  }

  @Test
  void wallPastedBetweenStoreysOfAHouseOnStonesStandsOnTheSill() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.TRADITIONAL);
    Element upper =
        house.on("2F").stream()
            .filter(
                each ->
                    each instanceof Wall
                        && ElementPoints.high(each) - ElementPoints.low(each) > 2.9)
            .findFirst()
            .orElseThrow();
    RecordedEdit pasted =
        house.apply(
            new ClipboardContent(house.house(), house.datum("2F"), List.of(upper))
                .paste(house.sheet("1F"), Drafter.xy(0, 1820)));
    assertEquals(
        List.of(0.4),
        pasted.added().stream()
            .filter(Wall.class::isInstance)
            .map(wall -> ElementPoints.low((Wall) wall))
            .toList());
  }

  @Test
  void firstFixMendsEachCommonFault() throws Exception {
    List<Consumer<Drafter>> mishaps =
        List.of(
            box -> box.house().getElements().remove(box.memberAt(910, 0, 1000)),
            box ->
                box.house()
                    .getElements()
                    .removeAll(List.of(box.memberAt(455, 0, 2850), box.memberAt(910, 0, 1000))),
            box ->
                new EditContext(box.house())
                    .add(box.memberAt(455, 0, 0), Drafter.at(1820, 0, 0), Drafter.at(3640, 0, 0)),
            box ->
                new EditContext(box.house())
                    .add(
                        box.memberAt(455, 0, 2850),
                        Drafter.at(1820, 0, 2850),
                        Drafter.at(1820, 2680, 2850)),
            box ->
                new EditContext(box.house())
                    .add(
                        box.memberAt(455, 0, 2850),
                        Drafter.at(1820, 0, 2850),
                        Drafter.at(1820, -1820, 2850)),
            box -> box.all(Wall.class).getFirst().getEnd().setDy(-0.03));
    for (Consumer<Drafter> mishap : mishaps) {
      Drafter box = Drafter.box();
      mishap.accept(box);

      int before = box.faults().size();
      LocatedProblem finding =
          box.findings().stream()
              .filter(each -> each.subject() instanceof Element)
              .findFirst()
              .orElseThrow();
      HouseEdit fix = QuickFixes.of(box.house(), finding).getFirst();
      box.apply(fix);
      assertNotEquals("Delete it", fix.label());
      assertTrue(
          box.faults().size() < before && !box.faults().contains(finding.problem().message()),
          fix.label() + box.faults());
    }
  }

  @Test
  void recordsStayFindableFromAnotherFolder() throws Exception {
    Drafter house = Drafter.of(HouseTemplate.Kind.EMPTY);
    Shock shock = ((ShakeCase) house.house().getLoadCases().getFirst()).getShocks().getFirst();
    shock.setMotion("waves/kobe.csv");
    house.apply(LoadCases.rebase(Path.of("/jobs/a"), Path.of("/jobs/b")));
    assertEquals(
        Path.of("/jobs/a/waves/kobe.csv"),
        Path.of("/jobs/b").resolve(shock.getMotion()).normalize());
    assertEquals(
        "rare",
        ((ShakeCase) house.house().getLoadCases().getLast()).getShocks().getFirst().getMotion());
  }
}
