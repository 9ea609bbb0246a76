package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.example.firm.MoodyType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.chart.Chart;
import org.kigumi.checks.result.Check;
import org.kigumi.diagnostics.Problem;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.tool.DragGesture;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Span;
import org.kigumi.model.file.HouseFile;
import org.kigumi.registry.PluginFault;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.result.ResultFolder;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.solver.Vec3;

class ElementTypeTest {
  private static final String MIDDLE_BAY = "910,0,0,2730,0,2730";

  @TempDir Path folder;

  @Test
  void strutsOfAStiffFrameGiveItThePeriodOfTheirSpring() throws Exception {
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,5\nlevel,RF,3000,30\ntimber,stiff,300,900,1\njoint,pin,400,1,-1,1,2,400\ncurve,rigid,0.85,1,5,200,0\nfloor,roof,0,0,3000,4000,4000,3000,rigid\n");
    String[] corners = {"0,0", "4000,0", "4000,4000", "0,4000", "0,0"};
    for (int i = 0; i < 4; i++) {
      table.append(
          "member,C%1$d,%2$s,0,%2$s,3000,100,100,stiff,pin,pin\nmember,G%1$d,%2$s,3000,%3$s,3000,100,100,stiff\nmember,B%1$d,%2$s,0,%3$s,0,100,100,stiff\nstrut,S%1$d,%2$s,0,%3$s,3000,0.5\n"
              .formatted(i, corners[i], corners[i + 1]));
    }
    // Two struts each way give 2·k·cos²θ, less W/H for the weight on the columns.
    double expected = (2 * 0.5e6 * 0.64 - 30e3 / 3) / (30e3 / 9.80665);
    assertEquals(
        1, Huts.settle(Huts.parse(table.toString())).sway().omegaSquaredX() / expected, 0.02);
  }

  @Test
  void itsValuesSurviveBothFormsOfAHouse() throws Exception {
    House house = Huts.with("strut,S1," + MIDDLE_BAY + ",2.5,\"=1+1, 甲\",sugi");
    Element strut = house.getElements().getLast();
    assertEquals(2.5e6, strut.eGet(strut.eClass().getEStructuralFeature("stiffness")));
    for (String name : List.of("house.csv", "house.kigumi")) {
      assertEquals(List.of(), HouseFiles.write(house, folder.resolve(name)));
      assertTrue(
          Files.readString(folder.resolve(name)).contains(Huts.PLUGIN),
          "the file names the plug-in");
      assertEquals(
          HouseFile.print(house), HouseFile.print(HouseFiles.readWhole(folder.resolve(name))));
    }
  }

  @Test
  void itsLoopIsRecorded() throws Exception {
    try (ResultWriter writer = new ResultWriter(folder.resolve(ResultFolder.RESULT))) {
      Huts.shake(Huts.with("strut,S1," + MIDDLE_BAY + ",2"), writer);
    }
    try (Playback playback = Playback.open(folder)) {
      Chart.Series loop = LoopCharts.of(playback, "S1").getFirst().series().getFirst();
      assertTrue(Arrays.stream(loop.x()).anyMatch(stretch -> stretch > 1));
      assertArrayEquals(
          Arrays.stream(loop.x()).map(stretch -> 2 * stretch).toArray(),
          loop.y(),
          0.04 + Arrays.stream(loop.y()).map(Math::abs).max().orElseThrow() / 200);
    }
  }

  @Test
  void isDrawnAsItsTypeSaysOrElsePlainly() throws Exception {
    House plain = Huts.with("strut,S1," + MIDDLE_BAY);
    House styled = Huts.with("moody,S1," + MIDDLE_BAY);
    int others = Scene.of(Huts.with("")).solids().size();
    assertEquals(others + 1, Scene.of(plain).solids().size());
    assertEquals(others + 3, Scene.of(styled).solids().size());
    assertFalse(marksOf(plain).isEmpty());
    assertFalse(marksOf(plain).toString().contains("=" + MoodyType.COLOUR));
    assertTrue(marksOf(styled).toString().contains("=" + MoodyType.COLOUR));
  }

  @ParameterizedTest
  @CsvSource({"Strut, 0", "Moody, 2.73"})
  void itsToolDrawsALineOrADiagonal(String name, double rise) throws Exception {
    House house = Huts.with("");
    ToolDefinition tool =
        ToolDefinition.all(EditContext.TYPES).stream()
            .filter(each -> each.type().getName().equals(name))
            .findFirst()
            .orElseThrow();
    DrawingSheet plan = DrawingSheet.of(house, house.getLevels().getFirst());
    RecordedEdit.make(
        house,
        tool.edit(
            tool.drafter().apply(new SpecificationLibrary(house, List.of()), plan),
            new DragGesture(plan, new PlanePoint(0.91, 0), new PlanePoint(2.73, 0))));
    Span added = (Span) house.getElements().getLast();
    assertEquals(name, added.eClass().getName());
    assertEquals(0, Geometry.extent(added).minus(new Vec3(1.82, 0, rise)).length(), 1e-9);
  }

  @Test
  void countsAsAWallByItsMultiplierOrIsSaidNotTo() throws Exception {
    double bare = wallsAlongX(Huts.with(""));
    assertEquals(3 * 1.82, wallsAlongX(Huts.with("moody,S1," + MIDDLE_BAY)) - bare, 1e-6);
    House uncounted = Huts.with("strut,S1," + MIDDLE_BAY);
    assertEquals(bare, wallsAlongX(uncounted));
    assertTrue(
        Huts.check(uncounted).basis().stream()
            .anyMatch(
                remark -> remark.id().equals("basis.uncounted") && remark.text().contains("S1")));
  }

  @ParameterizedTest
  @CsvSource({
    "anchors, true",
    "check, true",
    "weigh, true",
    "build, true",
    "steepestSlope, true",
    "capacity, true",
    "shearAt, true",
    "multiplier, true",
    "figure, false",
    "solids, false"
  })
  void typeThatThrowsIsNamedAndTheHouseIsStillDrawn(String method, boolean error) throws Exception {
    House house = Huts.with("moody,S1," + MIDDLE_BAY + "," + method);
    Problem problem = Huts.problemsOf(house).getFirst();
    assertEquals(error, problem.isError());
    assertNames(method, problem.message());
    assertFalse(marksOf(house).isEmpty());
    assertTrue(Scene.of(house).solids().size() > Scene.of(Huts.with("")).solids().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tensionAt", "damage"})
  void lawThatThrowsEndsTheRunAndIsNamed(String method) throws Exception {
    House house = Huts.with("moody,S1," + MIDDLE_BAY + "," + method);
    assertNames(
        method,
        assertThrows(PluginFault.class, () -> Huts.shake(house, RunListener.NONE)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN weigh", "minus weigh", "NaN shearAt", "minus shearAt", "NaN multiplier"})
  void valueThatCannotBeRightIsAnErrorOfThePlugin(String flaw) throws Exception {
    Problem problem = Huts.problemsOf(Huts.with("moody,S1," + MIDDLE_BAY + "," + flaw)).getFirst();
    assertTrue(
        problem.isError()
            && problem.message().contains(Huts.PLUGIN)
            && problem.message().contains(flaw.split(" ")[1] + " gave"),
        problem.message());
  }

  @Test
  void runThatGoesUnstableNamesThePluginsInIt() throws Exception {
    House house = Huts.with("moody,S1," + MIDDLE_BAY + ",NaN tensionAt");
    String message =
        assertThrows(Exception.class, () -> Huts.shake(house, RunListener.NONE)).getMessage();
    assertTrue(message.contains("plug-in " + Huts.PLUGIN), message);
  }

  @Test
  void entryOfItsOwnKindIsPrintedAsRowsThatCanBePasted() throws Exception {
    House house = Huts.with("strut,S1," + MIDDLE_BAY + ",2,,,firm-steel");
    String rows = HouseFiles.tableRow(house.getSpecifications().getLast());
    assertTrue(rows.endsWith("\nsteel,firm-steel,6\n"), rows);
    assertEquals("firm-steel", Huts.with(rows).getSpecifications().getLast().getId());
  }

  private static void assertNames(String method, String message) {
    assertTrue(
        message.contains("plug-in " + Huts.PLUGIN)
            && message.contains("no " + method + " today")
            && message.contains("MoodyType:"),
        message);
  }

  private static double wallsAlongX(House house) throws Exception {
    house.getSpecifications().stream()
        .filter(each -> each.getId().equals("plywood"))
        .forEach(each -> ((Curve) each).setMultiplier(2.5));
    Check walls = Huts.check(house).check("walls");
    assertEquals(List.of(), walls.needs());
    return walls.lines().getFirst().number("provided_cm") / 100;
  }

  private static List<DrawingMark> marksOf(House house) {
    return Drawing.of(house, house.getLevels().getFirst()).items().stream()
        .filter(each -> each.item().getId().equals("S1"))
        .flatMap(each -> each.marks().stream())
        .toList();
  }
}
