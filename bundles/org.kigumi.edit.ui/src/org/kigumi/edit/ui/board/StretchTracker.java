package org.kigumi.edit.ui.board;

import java.util.List;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Opening;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Wall;

/** Drags one point of an element. */
final class StretchTracker extends BoardTracker {
  private final Position position;
  private final Element element;
  private final PointerSnapping snapping;

  StretchTracker(PlanCanvas board, Position position) {
    super(board);
    this.position = position;
    element = (Element) position.eContainer();
    snapping = board.snapping(List.of(element));
  }

  @Override
  protected void drag() {
    PlanePoint to = target();
    List<PlanePoint> points =
        ElementPoints.positionsOf(element).stream()
            .map(each -> each == position ? to : snapping.sheet().project(Geometry.point(each)))
            .toList();
    board
        .feedback()
        .show(
            List.of(
                isRectangle()
                    ? DrawingMark.polygon(ToolFeedback.PEN, BoundingBox.of(points).corners())
                    : new DrawingMark.Stroke(points, points.size() > 2, ToolFeedback.PEN),
                board.feedback().ring(to)));
    board.feedback().read(board.feedback().describe(to));
  }

  @Override
  protected void drop() {
    board.open().attempt(MoveOperation.stretch(position, snapping.sheet(), target()));
  }

  private PlanePoint target() {
    List<Position> others =
        ElementPoints.positionsOf(element).stream().filter(other -> other != position).toList();
    return others.size() == 1 && !isRectangle()
        ? unlessShifted(snapping)
            .snapFrom(
                snapping.sheet().project(Geometry.point(others.getFirst())), pointer(), reach())
        : unlessShifted(snapping).snap(pointer(), reach());
  }

  private boolean isRectangle() {
    return snapping.sheet() instanceof FramingPlan
        ? element instanceof Floor
            || element instanceof Region region && region.getCorners().size() == 2
        : element instanceof Wall || element instanceof Opening;
  }
}
