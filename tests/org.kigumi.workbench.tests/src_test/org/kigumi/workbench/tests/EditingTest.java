package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;
import org.kigumi.ui.run.LoadCaseRunner;

/** Changing the wizard's house with the pointer, the keys and the views. */
@ExtendWith(User.class)
class EditingTest {
  private House house;

  @BeforeEach
  void begin() throws Exception {
    house = HouseTemplate.usual(HouseTemplate.Kind.HOUSE).build();
    User.begin(house);
  }

  private static List<EObject> selection() {
    return User.see(() -> User.open().selection());
  }

  /** One edit, which one undo takes back and one redo repeats. It is left undone. */
  private static void undoable(org.junit.jupiter.api.function.Executable action, Runnable check)
      throws Throwable {
    String before = User.saved();
    User.edit(action);
    String after = User.saved();
    assertNotEquals(before, after);
    check.run();
    User.edit(() -> User.press("ctrl+z"));
    assertEquals(before, User.saved());
    User.edit(() -> User.press("ctrl+y"));
    assertEquals(after, User.saved());
    User.edit(() -> User.press("ctrl+z"));
  }

  @Test
  void pointerMovesStretchesAndDragsTheGrid() throws Throwable {
    User.click(User.at(910, 3640));
    Member column = (Member) selection().getFirst();
    undoable(
        () -> User.drag(User.at(910, 3640), User.at(1400, 3660)),
        () -> assertTrue(ElementPoints.same(new Vec3(1.365, 3.64, 0), Geometry.start(column))));

    User.click(User.at(8650, -100));
    Wall wall = (Wall) selection().getFirst();
    undoable(
        () -> User.drag(User.at(9100, 0), User.at(10000, 30)),
        () -> assertEquals(1.82, Math.abs(Geometry.extent(wall).x()), 1e-9));

    GridLine last = house.getGridLinesX().getLast();
    PlanePoint bubble =
        User.see(
            () ->
                DrawingMark.around(User.desk().board().marksOf(List.of(last)))
                    .centre()
                    .times(1000));
    undoable(
        () -> User.drag(User.at(bubble.x(), bubble.y()), User.at(bubble.x() + 480, bubble.y())),
        () -> assertEquals(9.555, last.getCoordinate(), 1e-9));
  }

  @Test
  void dragThatIsOverBeforeTheWorkbenchSeesItStillCounts() throws Throwable {
    Point from = User.at(910, 3640);
    Point to = User.at(1400, 3660);
    undoable(
        () -> {
          PlatformUI.getWorkbench()
              .getDisplay()
              .asyncExec(() -> LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1)));
          User.drag(from, to);
        },
        () ->
            assertTrue(
                ElementPoints.same(
                    new Vec3(1.365, 3.64, 0), Geometry.start((Member) selection().getFirst()))));
  }

  @Test
  void everyCommandThatEditsIsOneUndoStep() throws Throwable {
    User.drag(User.at(-400, -400), User.at(2000, 1100));
    assertTrue(
        selection().size() > 5
            && selection().stream()
                .allMatch(
                    each ->
                        ElementPoints.of((Element) each).stream()
                            .allMatch(point -> point.x() < 2 && point.y() < 1.1)));
    List<EObject> corner = selection();
    for (String keys : List.of("ctrl+m", "ctrl+shift+m", "Left", "Delete", "ctrl+x", "ctrl+d")) {
      User.see(
          () -> {
            User.open().select(corner);
            return true;
          });
      undoable(() -> User.press(keys), () -> {});
    }
    User.press("ctrl+v");
    undoable(
        () -> User.click(User.at(10920, 0)),
        () ->
            assertEquals(
                10.92,
                selection().stream()
                    .flatMap(each -> ElementPoints.of((Element) each).stream())
                    .mapToDouble(Vec3::x)
                    .min()
                    .orElseThrow(),
                1e-9));
    for (String command : List.of("addStorey", "addShake", "addAftershock", "addPush")) {
      undoable(
          () ->
              PlatformUI.getWorkbench()
                  .getDisplay()
                  .syncCall(
                      () ->
                          User.page()
                              .getWorkbenchWindow()
                              .getService(IHandlerService.class)
                              .executeCommand("org.kigumi.editor." + command, null)),
          () -> {});
    }
  }

  @Test
  void propertyGoesToAllThatAreSelectedAndABadOneToNone() throws Throwable {
    User.click(User.at(910, 3640));
    User.press("ctrl+l");
    List<EObject> columns = selection();
    assertTrue(columns.size() > 20);
    String before = User.saved();
    User.click("Width:");
    User.press("ctrl+a");
    User.type("1\n");
    User.awaitText("each side must be from 5 to 3000 mm");
    User.press("F5");
    assertTrue(
        User.see(() -> LoadCaseRunner.of(User.open()).last().isEmpty()),
        "a refused value stops the run");
    assertEquals(before, User.saved());
    undoable(
        () -> User.type("20\n"),
        () ->
            assertTrue(columns.stream().allMatch(column -> ((Member) column).getWidth() == 0.12)));
  }

  @Test
  void problemIsMarkedLeadsToItsElementAndIsMended() throws Throwable {
    User.click(User.at(910, 3640));
    EObject column = selection().getFirst();
    User.edit(() -> User.drag(User.at(910, 3640), User.at(910, 3185)));
    User.awaitText("meets nothing");
    User.press("Escape");
    User.press("ctrl+Up");
    User.click(
        User.see(
            () -> User.find(control -> control instanceof Table).orElseThrow().toDisplay(60, 10)));
    User.await(
        "the jump",
        () ->
            User.open().selection().equals(List.of(column))
                && User.open().sheet().datum().getId().equals("1F"));
    User.edit(() -> User.click("Move it onto the nearest member"));
    User.awaitText("No problems");
  }

  @Test
  void selectionThatGoesOutOfSightIsDropped() throws Throwable {
    User.click(User.at(910, 3640));
    User.press("Escape");
    User.await("Esc to clear it", () -> User.open().selection().isEmpty());
    User.click(User.at(2730, 0));
    assertEquals(1, selection().size());
    User.press("ctrl+Up");
    User.await("an empty selection", () -> User.open().selection().isEmpty());
  }

  @Test
  void tableFiltersSortsAndSelects() throws Throwable {
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(() -> User.page().showView("org.kigumi.views.elements"));
    User.click(
        User.see(
            () ->
                User.find(
                        control ->
                            control instanceof Text text && text.getMessage().startsWith("Filter"))
                    .orElseThrow()
                    .toDisplay(100, 10)));
    User.type("through X1");
    User.awaitText("2 of " + house.getElements().size());
    Table table = (Table) User.see(() -> User.find(Table.class::isInstance).orElseThrow());

    Point heading =
        User.see(
            () ->
                table
                    .getParent()
                    .toDisplay(table.getLocation().x + 30, table.getLocation().y + 10));
    User.click(heading);
    Thread.sleep(600); // or it would be a double click
    User.click(heading);
    User.click(new Point(heading.x, heading.y + User.see(table::getHeaderHeight)));
    User.await(
        "the later of the two",
        () -> User.open().selection().equals(List.of(house.getElements().get(2))));
    User.click(new Point(heading.x + 70, heading.y - 28));
    User.press("ctrl+a");
    User.press("BackSpace");
  }

  @Test
  void centreOfStiffnessLeavesADeletedWall() throws Throwable {
    double before =
        User.see(() -> User.open().review().centres().getFirst().stiffness().orElseThrow().y());
    User.click(User.at(8650, -100));
    User.edit(() -> User.press("Delete"));
    User.await(
        "the centre to move",
        () ->
            User.open().review().centres().getFirst().stiffness().orElseThrow().y() > before + 0.1);
  }

  @Test
  void curveTypedInTheCatalogueReachesTheWalls() throws Throwable {
    User.click(User.at(8650, -100));
    Wall wall = (Wall) selection().getFirst();
    User.press("ctrl+k");
    User.click("Corners: mm, kN:");
    User.press("ctrl+a");
    User.type("12 7\n5 0");
    User.awaitText("5 mm");
    User.press("BackSpace");
    User.type("9\n200 0");
    User.xdotool("key", "Up", "Home");
    User.type("8");
    undoable(
        () -> {
          User.click("OK");
          User.await("the window", () -> Display.getCurrent().getActiveShell() == User.window());
        },
        () ->
            assertEquals(
                List.of(0.012, 0.085, 0.2),
                wall.getCurve().getPoints().stream().map(CurvePoint::getDeformation).toList()));
  }

  @Test
  void houseCanBeEditedDuringARunWhichCanBeCancelled() throws Throwable {
    User.see(() -> User.slowed(house, 1e-4));
    User.click("Shake");
    User.await(
        "progress",
        () -> LoadCaseRunner.of(User.open()).last().filter(run -> run.progress() > 0).isPresent());
    User.awaitText("still being worked out");
    User.turnTo("test");
    User.click(User.at(8650, -100));
    User.edit(() -> User.press("Delete"));
    User.awaitText("has been edited since this run began");
    User.click("Cancel");
    User.awaitText("The run was cancelled");
    User.turnTo("very-rare (1)");
    User.awaitText("No verdict: this result ends at");
    User.awaitText("The house has been changed since this run");
  }
}
