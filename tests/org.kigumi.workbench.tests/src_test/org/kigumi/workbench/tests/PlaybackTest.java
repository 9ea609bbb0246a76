package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.PushCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.report.DamageTimeline;
import org.kigumi.result.ui.PushEditor;
import org.kigumi.result.ui.ResultComposite;
import org.kigumi.result.ui.ResultEditor;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SolidCategory;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.raster.Rasteriser;
import org.kigumi.solver.Vec3;
import org.kigumi.ui.file.PushInput;

/** Watching a result: its picture, clock, charts, comparison and files. */
@ExtendWith(User.class)
class PlaybackTest {
  private static final Path DATA = Path.of(System.getProperty("kigumi.checkout"), "tests/data");

  private static ResultComposite stage() {
    return ((ResultEditor) User.page().getActiveEditor()).stage().orElseThrow();
  }

  private static House hut() throws Exception {
    return EcoreUtil.copy(HouseFiles.read(DATA.resolve("houses/hut.csv"), new ProblemCollector()));
  }

  private static void openResult(Path file) throws Exception {
    User.press("ctrl+o");
    User.chooseFile("Open a House", file);
    User.await("its tab", () -> User.page().getActiveEditor() instanceof ResultEditor);
  }

  private static Control picture() {
    return User.controls(stage().viewport().control())
        .filter(Canvas.class::isInstance)
        .findFirst()
        .orElse(null);
  }

  private static Control field(String name) {
    return User.find(control -> name.equals(control.getData("field"))).orElseThrow();
  }

  /**
   * The share of the screen's pixels that differ plainly from those that the rasteriser expects.
   */
  private static double differenceFromExpected(boolean shadows) {
    Control canvas = picture();
    Point size = canvas.getSize();
    Point origin = canvas.toDisplay(0, 0);
    Image shot = new Image(canvas.getDisplay(), size.x, size.y);
    GC screen = new GC(canvas.getDisplay());
    screen.copyArea(shot, origin.x, origin.y);
    screen.dispose();
    ImageData data = shot.getImageData();
    shot.dispose();
    List<SceneFrame> stills = stage().viewing().stills(stage().viewport().look());
    int width = Math.ceilDiv(size.x, stills.size());
    List<int[]> expected =
        stills.stream()
            .map(
                still ->
                    (shadows ? Rasteriser.fine(width, size.y) : Rasteriser.quick(width, size.y))
                        .draw(still, stage().viewport().camera()))
            .toList();
    return IntStream.range(0, size.x * size.y)
        .mapToDouble(
            at -> {
              RGB seen = data.palette.getRGB(data.getPixel(at % size.x, at / size.x));
              int wanted =
                  expected.get(at % size.x / width)[at / size.x * width + at % size.x % width];
              return Math.abs(seen.red - (wanted >> 16))
                          + Math.abs(seen.green - (wanted >> 8 & 255))
                          + Math.abs(seen.blue - (wanted & 255))
                      > 75
                  ? 1
                  : 0;
            })
        .average()
        .orElseThrow();
  }

  private static void awaitPicture(boolean shadows) throws Exception {
    User.await(
        "the right picture", () -> picture() != null && differenceFromExpected(shadows) < 0.006);
  }

  /** Chooses an entry of a drop-down button under the picture, by counting from the top. */
  private static void choose(String button, int entry) throws Exception {
    User.click(
        User.see(
            () ->
                User.controls(stage().viewport().control().getParent())
                    .filter(ToolBar.class::isInstance)
                    .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                    .filter(item -> item.getText().contains(button))
                    .map(
                        item ->
                            item.getParent()
                                .toDisplay(item.getBounds().x + 10, item.getBounds().y + 10))
                    .findFirst()
                    .orElseThrow()));
    Thread.sleep(500);
    User.press("Home");
    for (int i = 0; i < entry; i++) {
      User.press("Down");
    }
    User.press("Return");
  }

  @Test
  void runPlaysAsItGoesAndAClickSelectsAWallAndShowsItsLoop(@TempDir Path folder) throws Throwable {
    User.begin(User.slowed(hut(), 1e-4));
    User.click("Shake");
    User.await(
        "playing before the end",
        () ->
            User.page().getActiveEditor() instanceof ResultEditor
                && stage().viewing().clock().time() > 0
                && stage().viewing().first().isRunning());
    User.click("Pause");
    User.await(
        "the end of the run", () -> stage().viewing().first().run().result().summary().isPresent());
    User.click(User.see(() -> field("upper").toDisplay(field("upper").getSize().x / 2, 90)));
    User.await(
        "a click on the chart to move the clock",
        () ->
            Math.abs(stage().viewing().clock().time() / stage().viewing().clock().end() - 0.4)
                < 0.15);
    assertTrue(User.see(() -> picture() instanceof GLCanvas), "the test screen has OpenGL");
    awaitPicture(true);

    User.click(User.see(() -> onScreen(new Vec3(0.45, 0, 1.3))));
    User.await(
        "the wall",
        () ->
            User.open().selectedIds().equals(Set.of("W1"))
                && ((Combo) field("upper")).getText().startsWith("W1"));
    double bearing = User.see(() -> stage().viewport().camera().bearing());
    User.drag(
        User.see(() -> picture().toDisplay(200, 100)),
        User.see(() -> picture().toDisplay(50, 130)));
    User.await(
        "an orbit", () -> Math.abs(stage().viewport().camera().bearing() - bearing - 1) < 0.05);
    awaitPicture(true);

    User.command("org.kigumi.playback.report");
    User.chooseFile("Write the Report", folder.resolve("client"));
    User.await(
        "the report",
        () ->
            Files.exists(folder.resolve("client.html"))
                && Display.getCurrent().getActiveShell() == User.window());
    assertTrue(Files.readString(folder.resolve("client.html")).contains("<h1>Hut</h1>"));
    Path scratch = User.see(() -> stage().viewing().first().input().file());
    byte[] result = Files.readAllBytes(scratch);
    User.command("org.kigumi.playback.save");
    User.chooseFile("Save the Result", folder.resolve("kept"));
    User.await(
        "the copy",
        () ->
            Files.exists(folder.resolve("kept.kigumi-result"))
                && Display.getCurrent().getActiveShell() == User.window());
    User.press("ctrl+w");
    User.await("its scratch file to go", () -> !Files.exists(scratch));
    assertArrayEquals(result, Files.readAllBytes(folder.resolve("kept.kigumi-result")));
  }

  private static Point onScreen(Vec3 point) {
    Point size = picture().getSize();
    org.joml.Vector3d seen =
        stage()
            .viewport()
            .camera()
            .matrix(size.x, size.y)
            .transformProject(new org.joml.Vector3d(point.toArray()));
    return picture()
        .toDisplay((int) ((1 + seen.x) / 2 * size.x), (int) ((1 - seen.y) / 2 * size.y));
  }

  @Test
  void twoResultsShareCameraAndClockWithOpenGlOrWithout(@TempDir Path folder) throws Throwable {
    byte[] whole = Files.readAllBytes(DATA.resolve("formats/1/hut-gauges.kigumi-result"));
    openResult(
        Files.write(folder.resolve("cut.kigumi-result"), Arrays.copyOf(whole, whole.length / 2)));
    User.awaitText("No verdict: this result ends at");
    openResult(DATA.resolve("formats/1/hut.kigumi-result"));
    User.await("the second tab", () -> User.page().getActiveEditor().getTitle().startsWith("hut"));
    User.command("org.kigumi.playback.compare");
    User.click("OK");
    User.awaitText("B: Hut");
    User.click(
        User.see(
            () ->
                User.find(
                        control ->
                            control instanceof Table table
                                && table.getColumn(0).getText().startsWith("Time"))
                    .orElseThrow()
                    .toDisplay(30, 35)));
    User.await(
        "the first failure",
        () ->
            Math.abs(
                    stage().viewing().clock().time()
                        - DamageTimeline.of(stage().viewing().first().run().result())
                            .getFirst()
                            .timeS())
                < 1e-3);
    awaitPicture(true);
    choose("Show", SolidCategory.WALLS.ordinal());
    User.await(
        "no walls", () -> stage().viewport().look().hidden().equals(Set.of(SolidCategory.WALLS)));
    choose("View", Viewpoint.Standard.values().length);
    User.await(
        "other colours", () -> stage().viewport().look().palette() == DamageColours.COLOUR_BLIND);
    awaitPicture(true);
    choose("View", Viewpoint.Standard.values().length + 1);
    User.awaitText("A plain picture");
    awaitPicture(false);
  }

  @Test
  void resultOutlivesItsHouse() throws Throwable {
    User.begin(hut());
    IEditorPart house = User.see(() -> User.page().getActiveEditor());
    User.click("Shake");
    User.await("its tab", () -> User.page().getActiveEditor() instanceof ResultEditor);
    User.click("Pause");
    User.see(() -> User.page().closeEditor(house, false));
    User.await("the run to stop", () -> !stage().viewing().first().isRunning());
    User.click(User.see(() -> onScreen(new Vec3(0.45, 0, 1.3))));
    User.await("the loop", () -> ((Combo) field("upper")).getText().startsWith("W1"));
  }

  @Test
  void fileThatIsNoResultSaysSo(@TempDir Path folder) throws Throwable {
    openResult(
        Files.writeString(
            folder.resolve("letter.kigumi-result"), "Dear client, this is not a result."));
    User.awaitText("letter.kigumi-result: ");
    assertTrue(User.see(() -> ((ResultEditor) User.page().getActiveEditor()).stage().isEmpty()));
  }

  @Test
  void pushoverOpensItsCurves() throws Throwable {
    House hut = hut();
    hut.getLoadCases().add(KigumiFactory.eINSTANCE.createPushCase());
    hut.getLoadCases().getFirst().setId("push");
    ((PushCase) hut.getLoadCases().getFirst()).setTo(0.02);
    User.begin(hut);
    User.press("F5");
    User.await("the curves", () -> User.page().getActiveEditor() instanceof PushEditor);
    assertTrue(User.see(() -> User.open() != null), "the view of results keeps its figures");
    assertEquals(
        20,
        User.see(
            () ->
                Math.abs(
                    ((PushInput) User.page().getActiveEditor().getEditorInput())
                        .result()
                        .curve()
                        .getLast()
                        .getFirst())),
        1);
  }
}
