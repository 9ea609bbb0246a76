package org.kigumi.edit.ui.board;

import java.util.List;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Handle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingElevation;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.Position;
import org.kigumi.ui.Colours;

/** The handle by which one point of an element is dragged. */
final class PointHandle extends Figure implements Handle {
  private static final int HALF = 4;

  private final PlanCanvas board;
  private final Position position;

  PointHandle(PlanCanvas board, Position position) {
    this.board = board;
    this.position = position;
    PlanePoint at = board.drawing().sheet().project(Geometry.point(position));
    setBounds(
        new Rectangle(board.camera().column(at), board.camera().row(at), 1, 1).expand(HALF, HALF));
    setCursor(Cursors.CROSS);
  }

  /** None for a single point, or for a member that the sheet cuts: dragging moves those. */
  static List<Position> pointsOf(Element element, DrawingSheet sheet) {
    List<Position> points = ElementPoints.positionsOf(element);
    boolean stretches =
        points.stream().map(point -> sheet.project(Geometry.point(point))).distinct().count() > 1
            && (!(sheet instanceof FramingElevation elevation) || elevation.holds(element));
    return stretches ? points : List.of();
  }

  @Override
  public DragTracker getDragTracker() {
    return new StretchTracker(board, position);
  }

  @Override
  public Point getAccessibleLocation() {
    return getBounds().getCenter();
  }

  @Override
  @NonNullByDefault({})
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(Colours.of(Colours.SELECTION));
    graphics.fillRectangle(getBounds());
    graphics.setBackgroundColor(Colours.of(Pen.PAPER));
    graphics.fillRectangle(getBounds().getCopy().shrink(2, 2));
  }
}
