package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.framing.Answers;
import org.kigumi.cad.framing.Imported;
import org.kigumi.cad.mapping.Mapping;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.drawing.Points;
import org.kigumi.model.Brace;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.model.Wall;
import org.kigumi.model.check.Problem;
import org.kigumi.solver.Vec3;
import org.kigumi.text.InputException;
import org.kigumi.text.Numbers;

/** Small frames, in mm, each with one thing to decide. */
class FramingTest {
  private final IfcText ifc = new IfcText();

  private static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z);
  }

  /**
   * Sills and beams around a plan 3640 square, flush with z = 0 and 3000, and a column at each
   * corner and in the middle of the front.
   */
  @BeforeEach
  void buildABox() {
    for (double[] level : new double[][] {{-52.5, 105}, {2880, 240}}) {
      for (double side : new double[] {0, 3640}) {
        ifc.bar(
            "IFCBEAM", "", at(-52.5, side, level[0]), at(3692.5, side, level[0]), 105, level[1]);
        ifc.bar("IFCBEAM", "", at(side, 52.5, level[0]), at(side, 3587.5, level[0]), 105, level[1]);
      }
    }
    Stream.of(at(0, 0, 0), at(1820, 0, 0), at(3640, 0, 0), at(0, 3640, 0), at(3640, 3640, 0))
        .forEach(foot -> ifc.bar("IFCCOLUMN", "", foot, foot.plus(at(0, 0, 2760)), 105, 105));
  }

  private Imported imported() throws Exception {
    Imported imported = Imports.of(ifc.text(), Answers.USUAL);
    assertEquals(List.of(), imported.problems().stream().filter(Problem::isError).toList());
    return imported;
  }

  private static List<Member> named(Imported imported, String name) {
    return Points.placed(imported.house(), Member.class).stream()
        .filter(member -> member.getNote().contains(" " + name + " "))
        .toList();
  }

  private static String remarksOn(Imported imported, String name) {
    return imported.ledger().accounts().stream()
        .filter(account -> account.source().name().equals(name))
        .map(account -> account.remarks().toString())
        .collect(Collectors.joining());
  }

  private static void assertAt(Vec3 millimetres, Vec3 metres) {
    assertEquals(0, metres.times(1000).minus(millimetres).length(), 0.6, metres.toString());
  }

  @Test
  void weightsAreThoseOfThePlanAndTheCatalogue() throws Exception {
    double walls = 3 * (4 * 3.64 * 890 + 3.64 * 3.64 * 200 / 2.8);
    List<LevelWeight> weights = Runs.build(imported().house()).weights();
    assertEquals(walls / 2 + 3.64 * 3.64 * (610 + 600), weights.get(0).total(), 20);
    assertEquals(walls / 2 + 4.84 * 4.84 * 1.08 * 990, weights.get(1).total(), 20);
  }

  @Test
  void windowBetweenStudsOpensItsWholeBayAndAVentDoesNot() throws Exception {
    String wall = ifc.slab("IFCWALL", "", at(0, 0, 0), at(3640, 0, 2760), 130);
    ifc.add(
        "IFCRELASSOCIATESMATERIAL('r',$,$,$,(%s),%s)",
        wall,
        ifc.add(
            "IFCMATERIALLIST((%s,%s))",
            ifc.add("IFCMATERIAL('構造用合板')"), ifc.add("IFCMATERIAL('謎の層')")));
    ifc.opening(wall, at(500, 0, 922.5), at(1200, 0, 1977.5));
    ifc.opening(wall, at(2500, 0, 2000), at(2650, 0, 2150));
    ifc.bar("IFCMEMBER", "thin", at(455, 0, 0), at(455, 0, 2760), 30, 105);
    Imported imported = imported();
    List<Wall> walls = Points.placed(imported.house(), Wall.class);
    assertEquals(
        List.of("plywood"),
        walls.stream().map(each -> each.getCurve().getId()).distinct().toList());
    List<Vec3> corners = walls.stream().flatMap(each -> Points.of(each).stream()).toList();
    List<Vec3> expected =
        List.of(
            at(0, 0, 0),
            at(1820, 0, 900),
            at(0, 0, 2000),
            at(1820, 0, 3000),
            at(1820, 0, 0),
            at(3640, 0, 3000));
    assertEquals(expected.size(), corners.size());
    IntStream.range(0, expected.size()).forEach(i -> assertAt(expected.get(i), corners.get(i)));
    assertEquals(
        2, Imports.census(imported.house()).get("lintel[pinned-tenon, pinned-tenon, sugi]"));
    assertTrue(remarksOn(imported, "thin").contains("stud"));
    assertTrue(new ImportReport(imported).summary().contains("謎の層"));
  }

  @Test
  void partitionWithNoColumnsIsNoShearWall() throws Exception {
    ifc.slab("IFCWALL", "", at(0, 0, 0), at(3640, 0, 2760), 130);
    ifc.slab("IFCWALL", "partition", at(900, 1000, 0), at(900, 3000, 2400), 90);
    Imported imported = imported();
    assertEquals(2, Points.placed(imported.house(), Wall.class).size());
    assertEquals(13, Points.placed(imported.house(), Member.class).size());
    assertTrue(remarksOn(imported, "partition").contains("no shear wall"));
  }

  @Test
  void nukiRunsThroughAColumnButABeamIsCutAtIt() throws Exception {
    ifc.bar("IFCMEMBER", "thin", at(0, 0, 1000), at(3640, 0, 1000), 27, 105);
    ifc.bar("IFCMEMBER", "stout", at(0, 0, 1900), at(3640, 0, 1900), 105, 150);
    Imported imported = imported();
    Crossing crossing = Points.placed(imported.house(), Crossing.class).getFirst();
    assertEquals(named(imported, "thin"), List.of(crossing.getMember()));
    assertAt(at(1820, 0, 1000), Geometry.point(crossing.getAt()));
    assertEquals(2, named(imported, "stout").size());
  }

  @Test
  void lappedHalvesOfABeamMeetInOneSplice() throws Exception {
    ifc.bar("IFCBEAM", "half", at(1820, 52.5, 2910), at(1820, 1500, 2910), 105, 180);
    ifc.bar("IFCBEAM", "half", at(1820, 1350, 2910), at(1820, 3587.5, 2910), 105, 180);
    List<Member> halves = named(imported(), "half");
    assertEquals(
        3.64, halves.stream().mapToDouble(half -> Geometry.extent(half).length()).sum(), 1e-6);
    assertEquals(
        List.of("nailed-tenon", "nailed-tenon", "pinned-tenon"),
        halves.stream()
            .flatMap(half -> Stream.of(half.getStartJoint(), half.getEndJoint()))
            .filter(Objects::nonNull)
            .map(Item::getId)
            .sorted()
            .toList());
  }

  @Test
  void stackedLengthsNamedAsAThroughColumnAreOne() throws Exception {
    for (Vec3 foot : List.of(at(0, 0, 3000), at(3640, 0, 3000), at(0, 3640, 3000))) {
      ifc.bar("IFCCOLUMN", "", foot, foot.plus(at(0, 0, 2800)), 105, 105);
    }
    ifc.bar("IFCCOLUMN", "通し柱", at(0, 1820, 0), at(0, 1820, 2900), 120, 120);
    ifc.bar("IFCCOLUMN", "通し柱", at(3, 1822, 2900), at(3, 1822, 5800), 120, 120);
    Imported imported = imported();
    Member column = named(imported, "通し柱").getFirst();
    assertEquals(Role.THROUGH_COLUMN, column.getRole());
    assertAt(at(0, 0, 5800), Geometry.extent(column));
    assertTrue(imported.ledger().accounts().stream().allMatch(Ledger.Account::isPlaced));
  }

  @Test
  void skewBeamMeetsItsColumnsAndItsBaysAreClosed() throws Exception {
    Vec3 along = at(1820, 3640, 0).unit();
    ifc.bar(
        "IFCBEAM",
        "skew",
        at(1824, 0, 2850).plus(along.times(60)),
        at(3636, 3640, 2850).minus(along.times(80)),
        105,
        180);
    Imported imported = imported();
    assertAt(at(1820, 0, 3000), Geometry.start(named(imported, "skew").getFirst()));
    assertAt(at(3640, 3640, 3000), Geometry.end(named(imported, "skew").getFirst()));
    assertEquals(
        List.of(3.64 * (1.82 + 3.64) / 2),
        Points.placed(imported.house(), Roof.class).stream()
            .filter(roof -> roof.getCurve() != null)
            .map(roof -> Numbers.rounded(Polygon.of(roof).area(), 4))
            .toList());
  }

  @Test
  void floorIsAsStrongAsTheShareOfItsBayThatIsCovered() throws Exception {
    ifc.deck("", at(0, 0, 3000), at(3640, 1760, 3000));
    assertEquals(
        List.of(0.5),
        Points.placed(imported().house(), Floor.class).stream()
            .map(Element::getStrengthFactor)
            .toList());
  }

  @Test
  void strongerOfTwoFittingsCountsAndUnknownOnesAreListed() throws Exception {
    ifc.hardware("かど金物", at(1820, -55, 60));
    ifc.hardware("HD-B25", at(1890, 0, 250));
    ifc.hardware("釘", at(0, 0, 100));
    Imported imported = imported();
    assertEquals(
        1, Imports.census(imported.house()).get("column[hold-down-25, nailed-tenon, sugi]"));
    assertTrue(remarksOn(imported, "かど金物").contains("other hardware"));
    assertTrue(remarksOn(imported, "釘").contains("no rule"));
  }

  @Test
  void whatFloatsRepeatsOrLiesUndergroundIsListed() throws Exception {
    ifc.bar("IFCBEAM", "afloat", at(1000, 1000, 1500), at(2000, 1000, 1500), 105, 105);
    ifc.bar("IFCCOLUMN", "again", at(1830, 0, 0), at(1830, 0, 2760), 100, 100);
    ifc.bar("IFCCOLUMN", "below", at(900, 0, -500), at(900, 0, -105), 90, 90);
    Imported imported = imported();
    assertEquals(13, Points.placed(imported.house(), Member.class).size());
    Map.of("afloat", "ground", "again", "lie within", "below", "below the lowest")
        .forEach((name, reason) -> assertTrue(remarksOn(imported, name).contains(reason), name));
  }

  @ParameterizedTest
  @CsvSource({"910,910", "none,940", "auto,940"})
  void columnGoesToTheModuleOnlyWhenAsked(String module, double x) throws Exception {
    ifc.bar("IFCCOLUMN", "off", at(940, 0, 0), at(940, 0, 2760), 105, 105);
    Imported imported =
        Imports.of(
            ifc.text(),
            new Answers(
                4,
                false,
                Answers.modulesOf(module),
                Optional.empty(),
                List.of(),
                Mapping.EMPTY,
                List.of(),
                false));
    assertAt(at(x, 0, 0), Geometry.start(named(imported, "off").getFirst()));
  }

  @Test
  void steelIsShownButDoesNotRunAsTimber() throws Exception {
    ifc.material(
        ifc.bar("IFCBEAM", "girder", at(1820, 52.5, 2880), at(1820, 3587.5, 2880), 100, 200),
        "Steel S235");
    Imported imported = Imports.of(ifc.text(), Answers.USUAL);
    assertEquals("steel", named(imported, "girder").getFirst().getTimber().getId());
    assertTrue(imported.hasErrors());
  }

  @Test
  void wallThatStopsAtTheCeilingIsNotFixedToItsBeam() throws Exception {
    ifc.slab("IFCWALL", "", at(0, 0, 0), at(1820, 0, 2600), 130);
    assertEquals(2.6, Points.high(Points.placed(imported().house(), Wall.class).getFirst()), 1e-9);
  }

  @Test
  void leanToWithLowerEavesWeighsAndHasARoofPlane() throws Exception {
    for (double x : new double[] {0, 3640}) {
      ifc.bar("IFCCOLUMN", "", at(x, -1820, 0), at(x, -1820, 2350), 105, 105);
      ifc.bar("IFCBEAM", "", at(x, -1767.5, 2425), at(x, -52.5, 2425), 105, 150);
    }
    ifc.bar("IFCBEAM", "", at(-52.5, -1820, 2425), at(3692.5, -1820, 2425), 105, 150);
    House house = imported().house();
    assertEquals(
        3.64 * 5.46,
        Points.placed(house, FloorArea.class).stream()
            .mapToDouble(area -> Polygon.of(area).area())
            .sum(),
        1e-6);
    assertEquals(
        List.of(2.425, 3.0),
        Points.placed(house, Floor.class).stream()
            .map(floor -> Numbers.rounded(Points.low(floor), 3))
            .sorted()
            .toList());
  }

  @Test
  void columnThatNoBeamsEncloseStillBoundsTheWeight() throws Exception {
    ifc.bar("IFCCOLUMN", "", at(0, -1820, 0), at(0, -1820, 2760), 105, 105);
    Imported imported = imported();
    assertEquals(
        3.64 * (3.64 + 1.82 / 2),
        Points.placed(imported.house(), FloorArea.class).stream()
            .mapToDouble(area -> Polygon.of(area).area())
            .sum(),
        1e-6);
    assertTrue(imported.house().getNote().contains("a beam may be missing"));
  }

  @Test
  void columnsOnStonesKeepTheirFeetWhateverTheStoreysSay() throws Exception {
    IfcText hall = new IfcText();
    List<Vec3> corners =
        List.of(at(0, 0, 0), at(3640, 0, 0), at(3640, 3640, 0), at(0, 3640, 0), at(0, 0, 0));
    for (int i = 0; i < 4; i++) {
      hall.bar(
          "IFCCOLUMN",
          "",
          corners.get(i).plus(at(0, 0, 100)),
          corners.get(i).plus(at(0, 0, 3400)),
          150,
          150);
      for (double z : new double[] {310, 3310}) {
        hall.bar(
            "IFCBEAM",
            "",
            corners.get(i).plus(at(0, 0, z)),
            corners.get(i + 1).plus(at(0, 0, z)),
            120,
            180);
      }
    }
    hall.add(
        "IFCBUILDINGSTOREY('s',$,'1FL',$,$,%s,$,$,$,$)",
        hall.placement(at(0, 0, 400), Vec3.Z, Vec3.X));
    House house =
        Imports.of(
                hall.text(),
                new Answers(
                    4,
                    false,
                    List.of(),
                    Optional.of(Footing.SLIDING),
                    List.of(),
                    Mapping.EMPTY,
                    List.of(),
                    false))
            .house();
    assertEquals(
        Set.of(0.1, 0.31, 3.4),
        Points.placed(house, Member.class).stream()
            .map(member -> Numbers.rounded(Points.low(member), 3))
            .collect(Collectors.toSet()));
    assertNull(Points.placed(house, Member.class).getFirst().getStartJoint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"subtracted", "referenceView", "plate"})
  void doorOpensItsWallHoweverItIsGiven(String way) throws Exception {
    String door = ifc.extrusion("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1600.,400.)", 1977.5);
    String solid = ifc.extrusion("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1820.,12.)", 2760);
    String place = ifc.placement(at(910, 0, 0), Vec3.Z, Vec3.X);
    String wall =
        ifc.product(
            "IFCWALL",
            "",
            place,
            way.equals("subtracted")
                ? ifc.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", solid, door)
                : solid);
    if (!way.equals("subtracted")) {
      String shape =
          ifc.add(
              "IFCPRODUCTDEFINITIONSHAPE($,$,(%s))",
              ifc.add("IFCSHAPEREPRESENTATION($,'Reference','',(%s))", door));
      ifc.add(
          "IFCRELVOIDSELEMENT('r',$,$,$,%s,%s)",
          wall, ifc.add("IFCOPENINGELEMENT('o',$,$,$,$,%s,%s,$,$)", place, shape));
    }
    if (way.equals("plate")) {
      ifc.add(
          "IFCRELAGGREGATES('r',$,$,$,%s,(%s))",
          wall, ifc.product("IFCPLATE", "", ifc.placement(at(910, 60, 0), Vec3.Z, Vec3.X), solid));
    }
    assertEquals(
        List.of(2.0),
        Points.placed(imported().house(), Wall.class).stream().map(Points::low).toList());
  }

  @Test
  void usersRuleForANameBeatsABuiltInOneForItsMaterialAndMustNameAnEntry() throws Exception {
    ifc.material(ifc.slab("IFCWALL", "非耐力壁", at(0, 0, 0), at(1820, 0, 2760), 12), "構造用合板");
    assertEquals(
        List.of(),
        Points.placed(
            Imports.of(ifc.text(), Imports.with(Imports.rules("wall,非耐力壁,-"))).house(),
            Wall.class));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> Imports.of(ifc.text(), Imports.with(Imports.rules("wall,合板,plywod"))))
            .getMessage()
            .contains("plywod"));
  }

  @Test
  void braceDrawnTwiceCountsOnce() throws Exception {
    ifc.bar("IFCMEMBER", "", at(52, 0, 0), at(1768, 0, 2760), 45, 90);
    ifc.bar("IFCMEMBER", "", at(1765, 3, 2760), at(50, 3, 0), 45, 90);
    assertEquals(1, Points.placed(imported().house(), Brace.class).size());
  }

  /** Whatever bars are thrown at the box, each is accounted for and the frame holds together. */
  @Test
  void anyHeapOfTimbersGivesASoundFrame() throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      FramingTest heap = new FramingTest();
      heap.buildABox();
      Random random = new Random(seed);
      Supplier<Vec3> node =
          () -> at(910 * random.nextInt(5), 910 * random.nextInt(5), 1000 * random.nextInt(5));
      for (int i = 0; i < 25; i++) {
        Vec3 start = node.get();
        Vec3 far = node.get();
        Vec3 end =
            List.of(
                    at(far.x(), start.y(), start.z()),
                    at(start.x(), far.y(), start.z()),
                    at(start.x(), start.y(), far.z()),
                    at(far.x(), start.y(), far.z()),
                    far)
                .get(i % 5);
        Vec3 noise =
            at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(seed);
        if (!start.equals(end)) {
          heap.ifc.bar(
              "IFCMEMBER",
              "",
              start.plus(noise),
              end.plus(noise),
              105,
              105 + 45 * random.nextInt(4));
        }
        if (i % 5 == 3 && far.x() != start.x() && far.z() > start.z()) {
          heap.ifc.slab("IFCWALL", "", start.plus(noise), end.plus(noise), 120);
        }
      }
      Imported imported = Imports.of(heap.ifc.text(), Answers.USUAL);
      assertEquals(
          List.of(),
          imported.problems().stream()
              .filter(Problem::isError)
              .filter(problem -> !problem.message().startsWith("Level"))
              .toList(),
          "seed " + seed);
    }
  }
}
