package org.kigumi.edit.ui.board;

import java.util.List;
import java.util.Map;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Item;
import org.kigumi.ui.OpenHouse;

/** Arrow keys nudge the selection by half a grid space, or with Shift by 10 mm. */
final class BoardKeys extends KeyHandler {
  private static final double FINE = 0.01;
  private static final double HEIGHT_STEP = 0.05;
  private static final Map<Integer, PlanePoint> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new PlanePoint(-1, 0),
          SWT.ARROW_RIGHT,
          new PlanePoint(1, 0),
          SWT.ARROW_UP,
          new PlanePoint(0, 1),
          SWT.ARROW_DOWN,
          new PlanePoint(0, -1));

  private final PlanCanvas board;

  BoardKeys(PlanCanvas board) {
    this.board = board;
  }

  @Override
  @NonNullByDefault({})
  public boolean keyPressed(KeyEvent event) {
    OpenHouse open = board.open();

    if (!ARROWS.containsKey(event.keyCode)
        || (event.stateMask & ~SWT.SHIFT) != 0
        || open.selectedElements().isEmpty()) {
      return false;
    }
    PlanePoint way = ARROWS.getOrDefault(event.keyCode, new PlanePoint(0, 0));
    DrawingSheet sheet = open.sheet();
    double step =
        event.stateMask == SWT.SHIFT
            ? FINE
            : way.x() != 0
                ? halfSpace(sheet.uprights())
                : sheet instanceof FramingPlan ? halfSpace(sheet.horizontals()) : HEIGHT_STEP;
    open.attempt(MoveOperation.move(open.selectedElements(), sheet, way.times(step)));
    return true;
  }

  private static double halfSpace(List<Item> lines) {
    return lines.size() < 2
        ? 0.455
        : (DrawingSheet.coordinateOf(lines.get(1)) - DrawingSheet.coordinateOf(lines.get(0))) / 2;
  }
}
