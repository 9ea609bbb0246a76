package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Numbers;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/** Walls, braces, floors and weights. */
class FramedPanelsTest extends CadBox {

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
    ImportResult imported = imported();
    List<Wall> walls = ElementPoints.placed(imported.house(), Wall.class);
    assertEquals(
        List.of("plywood"),
        walls.stream().map(each -> each.getCurve().getId()).distinct().toList());
    List<Vec3> corners = walls.stream().flatMap(each -> ElementPoints.of(each).stream()).toList();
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
    ImportResult imported = imported();
    assertEquals(2, ElementPoints.placed(imported.house(), Wall.class).size());
    assertEquals(13, ElementPoints.placed(imported.house(), Member.class).size());
    assertTrue(remarksOn(imported, "partition").contains("no shear wall"));
  }

  @Test
  void floorIsAsStrongAsTheShareOfItsBayThatIsCovered() throws Exception {
    ifc.deck("", at(0, 0, 3000), at(3640, 1760, 3000));
    assertEquals(
        List.of(0.5),
        ElementPoints.placed(imported().house(), Floor.class).stream()
            .map(Element::getStrengthFactor)
            .toList());
  }

  @Test
  void wallThatStopsAtTheCeilingIsNotFixedToItsBeam() throws Exception {
    ifc.slab("IFCWALL", "", at(0, 0, 0), at(1820, 0, 2600), 130);
    assertEquals(
        2.6,
        ElementPoints.high(ElementPoints.placed(imported().house(), Wall.class).getFirst()),
        1e-9);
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
        ElementPoints.placed(house, FloorArea.class).stream()
            .mapToDouble(area -> Polygon.of(area).area())
            .sum(),
        1e-6);
    assertEquals(
        List.of(2.425, 3.0),
        ElementPoints.placed(house, Floor.class).stream()
            .map(floor -> Numbers.rounded(ElementPoints.low(floor), 3))
            .sorted()
            .toList());
  }

  @Test
  void columnThatNoBeamsEncloseStillBoundsTheWeight() throws Exception {
    ifc.bar("IFCCOLUMN", "", at(0, -1820, 0), at(0, -1820, 2760), 105, 105);
    ImportResult imported = imported();
    assertEquals(
        3.64 * (3.64 + 1.82 / 2),
        ElementPoints.placed(imported.house(), FloorArea.class).stream()
            .mapToDouble(area -> Polygon.of(area).area())
            .sum(),
        1e-6);
    assertTrue(imported.house().getNote().contains("a beam may be missing"));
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
        ElementPoints.placed(imported().house(), Wall.class).stream()
            .map(ElementPoints::low)
            .toList());
  }

  @Test
  void usersRuleForANameBeatsABuiltInOneForItsMaterialAndMustNameAnEntry() throws Exception {
    ifc.material(ifc.slab("IFCWALL", "非耐力壁", at(0, 0, 0), at(1820, 0, 2760), 12), "構造用合板");
    assertEquals(
        List.of(),
        ElementPoints.placed(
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
    assertEquals(1, ElementPoints.placed(imported().house(), Brace.class).size());
  }
}
