package org.kigumi.edit.ui.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.arrange.GridEdits;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.model.geometry.Positions;

/** Selects an item, and drags the selected elements, or a grid line or level, as one edit. */
final class MoveTracker extends BoardTracker {
  private final EditPart part;
  private final Item item;
  private boolean wasSelected;
  private List<Element> moving = List.of();
  private List<DrawingMark> ghost = List.of();
  private Optional<PointerSnapping> snapping = Optional.empty();
  private PlanePoint grip = new PlanePoint(0, 0);

  MoveTracker(PlanCanvas board, EditPart part, Item item) {
    super(board);
    this.part = part;
    this.item = item;
  }

  @Override
  protected void press() {
    wasSelected = part.getSelected() != EditPart.SELECTED_NONE;
    if (!wasSelected) {
      board
          .open()
          .select(
              Stream.concat(
                      adds() ? board.open().selection().stream() : Stream.of(), Stream.of(item))
                  .toList());
    }
  }

  @Override
  protected void click() {
    if (wasSelected) {
      board
          .open()
          .select(
              adds()
                  ? board.open().selection().stream().filter(other -> other != item).toList()
                  : List.of(item));
    }
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    part.performRequest(new Request(REQ_OPEN));
    return true;
  }

  @Override
  protected void begin() {
    DrawingSheet sheet = board.drawing().sheet();
    if (item instanceof Element element) {
      moving = board.open().selectedElements();
      ghost = ToolFeedback.outlines(board.marksOf(moving));
      grip =
          ElementPoints.of(element).stream()
              .map(sheet::project)
              .min(Comparator.comparingDouble(point -> point.minus(pressed()).length()))
              .orElse(pressed());
    } else {
      BoundingBox all = board.drawing().extent();
      double at = DrawingSheet.coordinateOf(item);
      grip = isUpright() ? new PlanePoint(at, 0) : new PlanePoint(0, at);
      ghost =
          List.of(
              isUpright()
                  ? DrawingMark.line(
                      ToolFeedback.PEN,
                      new PlanePoint(at, all.bottom()),
                      new PlanePoint(at, all.top()))
                  : DrawingMark.line(
                      ToolFeedback.PEN,
                      new PlanePoint(all.left(), at),
                      new PlanePoint(all.right(), at)));
    }
    snapping = Optional.of(board.snapping(moving));
  }

  @Override
  protected void drag() {
    PlanePoint shift = shift();
    board.feedback().show(ghost, shift);
    board
        .feedback()
        .read(
            board.feedback().describe(grip.plus(shift))
                + "    Δ "
                + Numbers.fixed(shift.x() * 1000, 0)
                + ", "
                + Numbers.fixed(shift.y() * 1000, 0)
                + " mm");
  }

  @Override
  protected void drop() {
    PlanePoint shift = shift();
    if (shift.length() > Positions.TOLERANCE) {
      board
          .open()
          .attempt(
              item instanceof Element
                  ? MoveOperation.move(moving, board.drawing().sheet(), shift)
                  : GridEdits.move(
                      item,
                      Numbers.rounded(DrawingSheet.coordinateOf(item) + shift.x() + shift.y(), 9)));
    }
  }

  /** A small stray across the drag does not count. */
  private PlanePoint shift() {
    PlanePoint drag = pointer().minus(pressed());
    PlanePoint snapped =
        unlessShifted(snapping.orElseThrow()).snap(grip.plus(drag), reach()).minus(grip);
    boolean sideways = item instanceof Element ? Math.abs(drag.x()) > reach() : isUpright();
    boolean upward = item instanceof Element ? Math.abs(drag.y()) > reach() : !isUpright();
    return new PlanePoint(sideways ? snapped.x() : 0, upward ? snapped.y() : 0);
  }

  private boolean isUpright() {
    return board.drawing().sheet().uprights().contains(item);
  }

  private boolean adds() {
    return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }
}
