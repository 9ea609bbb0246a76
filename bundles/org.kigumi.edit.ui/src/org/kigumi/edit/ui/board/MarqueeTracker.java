package org.kigumi.edit.ui.board;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingElevation;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.ui.Colours;

/**
 * Selects the elements that lie wholly within a dragged rectangle; with Shift or Ctrl, as well as
 * what is selected.
 */
final class MarqueeTracker extends BoardTracker {
  MarqueeTracker(PlanCanvas board) {
    super(board);
  }

  @Override
  protected void drag() {
    board
        .feedback()
        .show(
            List.of(
                DrawingMark.polygon(
                    Pen.of(Colours.SELECTION).dashed(Pen.Dash.DASHED), box().corners())));
  }

  @Override
  protected void drop() {
    Drawing drawing = board.drawing();
    Stream<Item> inside =
        drawing.items().stream()
            .filter(
                drawn ->
                    drawn.item() instanceof Element element
                        && isInside(element, drawn, drawing.sheet()))
            .map(ItemMarks::item);
    board
        .open()
        .select(
            Stream.concat(adds() ? board.open().selection().stream() : Stream.of(), inside)
                .distinct()
                .toList());
  }

  @Override
  protected void click() {
    if (!adds()) {
      board.open().select(List.of());
    }
  }

  /** By its points, or by its section where the sheet only cuts it. */
  private boolean isInside(Element element, ItemMarks drawn, DrawingSheet sheet) {
    BoundingBox box = box();
    return sheet instanceof FramingElevation elevation && !elevation.holds(element)
        ? DrawingMark.around(drawn.marks()).corners().stream().allMatch(box::contains)
        : ElementPoints.of(element).stream().map(sheet::project).allMatch(box::contains);
  }

  private boolean adds() {
    return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }

  private BoundingBox box() {
    return BoundingBox.of(List.of(pressed(), pointer()));
  }
}
