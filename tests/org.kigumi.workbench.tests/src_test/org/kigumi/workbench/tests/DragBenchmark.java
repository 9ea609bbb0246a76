package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Position;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;

/**
 * What the display's thread spends on each frame of a drag, in two-storey.csv and in ten of it on
 * one plan.
 */
@ExtendWith(User.class)
class DragBenchmark {
  private static final int FRAMES = 60;

  private final Map<String, List<Double>> rows = new LinkedHashMap<>();
  private long paintStart;
  private long painted;
  private int paints;

  @Test
  void measure() throws Throwable {
    for (int copies : new int[] {1, 1, 10}) { // the first warms the JIT
      rows.values().forEach(row -> row.subList(0, copies == 1 ? row.size() : 0).clear());
      House house = tiled(copies);
      User.begin(house);
      Control canvas = User.see(() -> timed(User.desk().board().control()));
      Point wall = User.see(() -> canvas.toControl(User.at(2275, 7280 + 95)));
      Point outside = User.see(() -> canvas.toControl(User.at(-300, -300)));
      note("Elements in the house", house.getElements().size());
      note("Dragging one element, ms a frame", drag(canvas, wall, 1));
      note("Marquee", drag(canvas, outside, 1));
      User.click(User.see(() -> canvas.toDisplay(5, 5)));
      User.press("ctrl+a");
      note("Dragging all on the plan", drag(canvas, wall, 1));
      User.press("Escape");
      note("Panning", drag(canvas, outside, 2));
      User.takeTool("outerWall");
      note("Drawing a wall", drag(canvas, outside, 1));
      note("An edit and its redrawing, ms", edit(house));
    }
    rows.forEach(
        (name, row) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f |%n",
                name,
                row.getFirst(),
                row.getLast(),
                row.getLast() / row.getFirst()));
    assertEquals(
        10,
        rows.get("Elements in the house").getLast() / rows.get("Elements in the house").getFirst());
  }

  private void note(String name, double value) {
    rows.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  private static House tiled(int copies) throws Exception {
    House house =
        EcoreUtil.copy(
            HouseFiles.read(
                Path.of(System.getProperty("kigumi.checkout"), "tests/data/houses/two-storey.csv"),
                new ProblemCollector()));
    List<Element> originals = List.copyOf(house.getElements());
    for (int copy = 1; copy < copies; copy++) {
      for (Element element : EcoreUtil.copyAll(originals)) {
        element.setId(element.getId() + "-" + copy);
        for (Position position : ElementPoints.positionsOf(element)) {
          position.setDx(position.getDx() + copy % 4 * 10.01);
          position.setDy(position.getDy() + copy / 4 * 8.19);
        }
        house.getElements().add(element);
      }
    }
    house.getLevels().forEach(level -> level.setWeight(copies * level.getWeight()));
    return house;
  }

  private Control timed(Control canvas) {
    canvas
        .getDisplay()
        .addFilter(
            SWT.Paint,
            event -> paintStart = event.widget == canvas ? System.nanoTime() : paintStart);
    canvas.addListener(
        SWT.Paint,
        event -> {
          painted += System.nanoTime() - paintStart;
          paints++;
        });
    return canvas;
  }

  /**
   * The median over frames that repaint. Events are handed to the canvas, so that the X server's
   * delays stay out.
   */
  private double drag(Control canvas, Point from, int button) throws Exception {
    int held = button == 1 ? SWT.BUTTON1 : SWT.BUTTON2;
    send(canvas, SWT.MouseMove, from, 0, 0);
    send(canvas, SWT.MouseDown, from, button, 0);
    List<Double> frames = new ArrayList<>();
    for (int frame = 1; frame <= FRAMES; frame++) {
      int reach = 25 * (1 + Math.abs(frame % 12 - 6));
      Point to =
          new Point(from.x + reach, from.y + (button == 1 && from.y < 300 ? reach : -reach) / 2);
      int before = User.see(() -> paints);
      double spent = spent(() -> send(canvas, SWT.MouseMove, to, 0, held));
      if (User.see(() -> paints) > before) {
        frames.add(spent);
      }
    }
    // Back where it began, so that nothing is changed.
    send(canvas, SWT.MouseMove, from, 0, held);
    send(canvas, SWT.MouseUp, from, button, held);
    User.see(
        () -> {
          User.desk().board().navigation().fit();
          return true;
        });
    assertTrue(frames.size() > FRAMES / 2, "the drag did not take");
    return frames.stream().sorted().toList().get(frames.size() / 2);
  }

  private double edit(House house) throws Exception {
    List<Double> edits = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      PlanePoint by = new PlanePoint(0, i % 2 == 0 ? 0.455 : -0.455);
      edits.add(
          spent(
              () ->
                  User.see(
                      () ->
                          User.open()
                              .attempt(
                                  MoveOperation.move(
                                      List.of(ElementPoints.placed(house, Wall.class).getFirst()),
                                      User.open().sheet(),
                                      by))
                              .orElseThrow())));
    }
    return edits.stream().sorted().toList().get(edits.size() / 2);
  }

  /** In ms: an action, and the painting that follows it. */
  private double spent(Runnable action) throws InterruptedException {
    long paintedBefore = User.see(() -> painted);
    long start = System.nanoTime();
    action.run();
    long handled = System.nanoTime() - start;
    Thread.sleep(60);
    return (handled + User.see(() -> painted) - paintedBefore) / 1e6;
  }

  private static void send(Control canvas, int type, Point at, int button, int held) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.stateMask = held;
    User.see(
        () -> {
          canvas.notifyListeners(type, event);
          return true;
        });
  }
}
