package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.TextTable;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.ShakeText;
import org.kigumi.ui.run.LoadCaseRunner;
import org.kigumi.ui.run.RunAccount;

/** A new user's way from an empty grid to a verdict. */
@ExtendWith(User.class)
class FirstHouseTest {
  @Test
  void drawUndoRedoSaveReopenAndRun(@TempDir Path folder) throws Throwable {
    User.click("Empty grid");
    User.click("Finish");
    User.awaitText("Nothing is drawn yet");
    String empty = User.saved();

    int steps = draw();
    User.awaitText("No problems");
    String drawn = User.saved();
    House house = User.see(() -> EcoreUtil.copy(User.open().house()));
    double plywood =
        ElementPoints.placed(house, Wall.class).stream()
            .filter(wall -> wall.getCurve().getId().equals("plywood"))
            .map(Geometry::extent)
            .mapToDouble(side -> Math.hypot(side.x(), side.y()) * Math.abs(side.z()))
            .sum();
    assertEquals(
        2 * (2 * (4.55 + 3.64) * 2.85 - 1.82 * 1.1 - 0.91 * 2),
        plywood,
        1e-6,
        "two storeys, less a window and a door in each");

    for (int step = 0; step < steps; step++) {
      User.edit(() -> User.press("ctrl+z"));
    }
    assertEquals(empty, User.saved());
    for (int step = 0; step < steps; step++) {
      User.edit(() -> User.press("ctrl+y"));
    }
    assertEquals(drawn, User.saved());

    Path file = folder.resolve("first.kigumi");
    User.press("ctrl+s");
    User.chooseFile("Save the House", folder.resolve("first"));
    User.await(
        "the save",
        () ->
            !User.page().getActiveEditor().isDirty()
                && Display.getCurrent().getActiveShell() == User.window());
    assertEquals(drawn, Files.readString(file));
    User.press("ctrl+w");
    User.awaitText("No house is open");
    User.press("ctrl+o");
    User.chooseFile("Open a House", file);
    User.awaitText("No problems");
    assertEquals(drawn, User.saved());

    User.click("Shake");
    User.awaitText("New house: STANDS");
    assertEquals(
        expectedDrifts(house),
        User.see(
            () ->
                ((Outcome.Completed<RunAccount>)
                        LoadCaseRunner.of(User.open()).last().orElseThrow().outcome().orElseThrow())
                    .result().brief().passages().stream()
                        .filter(TextTable.class::isInstance)
                        .findFirst()
                        .orElseThrow()
                        .text()));
  }

  private static int draw() throws Throwable {
    User.takeTool("outerWall");
    // A hand is never quite on the line.
    User.edit(() -> User.drag(User.at(60, -50), User.at(4500, 90)));
    User.edit(() -> User.drag(User.at(4550, 0), User.at(4620, 3600)));
    User.edit(() -> twoClicks(4550, 3640, 0, 3640));
    User.edit(() -> User.drag(User.at(0, 3640), User.at(0, 0)));
    User.takeTool("window");
    User.edit(() -> twoClicks(910, 3640, 2730, 3640));
    User.press("d");
    User.edit(() -> twoClicks(1820, 0, 2730, 0));
    User.takeTool("floor");
    User.edit(() -> twoClicks(0, 0, 4550, 3640));
    User.edit(() -> User.press("ctrl+d"));
    User.press("ctrl+Up");
    User.await("the roof's plan", () -> User.open().sheet().datum().getId().equals("RF"));
    User.takeTool("gableRoof");
    User.edit(() -> twoClicks(0, 0, 4550, 3640));
    return 9;
  }

  private static void twoClicks(double x1, double y1, double x2, double y2) throws Exception {
    User.click(User.at(x1, y1));
    User.click(User.at(x2, y2));
  }

  /** By the steps of the command line, with no workbench. */
  private static String expectedDrifts(House house) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    SettledHouse settled =
        new GravitySettlement(
                StructureBuilder.build(house, ElementTypes.installed(), problems).orElseThrow(),
                problems,
                ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .orElseThrow();
    ShakeResult summary =
        new ShakeAnalysis(
                new ShockLoader(house, Path.of(""))
                    .load(((ShakeCase) house.getLoadCases().getFirst()).getShocks().getFirst()),
                false)
            .run(settled, RunListener.NONE, ProgressMonitor.NONE);
    return ShakeText.of(summary).passages().stream()
        .filter(TextTable.class::isInstance)
        .findFirst()
        .orElseThrow()
        .text();
  }
}
