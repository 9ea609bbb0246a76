package org.kigumi.drawing;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kigumi.analysis.spi.Stroke;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;

/** A figure of a type's own. */
final class StrokeSymbol {
  private StrokeSymbol() {}

  static ItemMarks of(Element element, List<Stroke> strokes, DrawingSheet sheet) {
    ItemMarks.Tier tier =
        element instanceof Span
            ? ItemMarks.Tier.BRACE
            : element instanceof Region ? ItemMarks.Tier.AREA : ItemMarks.Tier.SPOT;
    return new ItemMarks(
        element, tier, strokes.stream().map(stroke -> markOf(stroke, sheet)).toList());
  }

  /**
   * For the legend: its strokes shrunk to a length about a point, and laid on their side if they
   * stand.
   */
  static List<DrawingMark> sample(ItemMarks drawn, PlanePoint centre, double length) {
    BoundingBox box = DrawingMark.around(drawn.marks());
    boolean stands = box.height() > box.width();
    double longer = Math.max(Positions.TOLERANCE, Math.max(box.width(), box.height()));
    double scale = length / Math.max(longer, 1.5 * Math.min(box.width(), box.height()));
    return moved(
        drawn,
        point ->
            centre.plus(
                (stands ? point.minus(box.centre()).left() : point.minus(box.centre()))
                    .times(scale)));
  }

  static List<DrawingMark> moved(ItemMarks drawn, UnaryOperator<PlanePoint> move) {
    return drawn.marks().stream()
        .filter(DrawingMark.Stroke.class::isInstance)
        .map(DrawingMark.Stroke.class::cast)
        .<DrawingMark>map(
            stroke ->
                new DrawingMark.Stroke(
                    stroke.points().stream().map(move).toList(), stroke.closed(), stroke.pen()))
        .toList();
  }

  private static DrawingMark markOf(Stroke stroke, DrawingSheet sheet) {
    int colour = stroke.colour() & 0xffffff;
    return new DrawingMark.Stroke(
        stroke.points().stream().map(sheet::project).toList(),
        stroke.filled(),
        stroke.filled() ? Pen.of(colour).filled(colour) : Pen.of(colour).thick());
  }
}
