package org.kigumi.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.spi.Stroke;
import org.kigumi.model.Element;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The figure that a plug-in gives its element. */
final class PluginSymbol {
  private PluginSymbol() {}

  /** Empty where it gives none. */
  static Optional<Drawn> of(Element element, Sheet sheet) {
    Vec3 origin = sheet.lift(new Xy(0, 0), 0);
    Vec3 towardViewer =
        sheet.lift(new Xy(1, 0), 0).minus(origin).cross(sheet.lift(new Xy(0, 1), 0).minus(origin));
    List<Mark> marks =
        ElementTypes.installed().figure(element, towardViewer).stream()
            .map(stroke -> markOf(stroke, sheet))
            .toList();
    Drawn.Tier tier =
        element instanceof Span
            ? Drawn.Tier.BRACE
            : element instanceof Region ? Drawn.Tier.AREA : Drawn.Tier.SPOT;
    return marks.isEmpty() ? Optional.empty() : Optional.of(new Drawn(element, tier, marks));
  }

  /**
   * For the legend: its strokes shrunk to a length about a point, and laid on their side if they
   * stand.
   */
  static List<Mark> sample(Drawn drawn, Xy centre, double length) {
    Extent box = Extent.around(drawn.marks());
    boolean stands = box.height() > box.width();
    double longer = Math.max(Positions.TOLERANCE, Math.max(box.width(), box.height()));
    double scale = length / Math.max(longer, 1.5 * Math.min(box.width(), box.height()));
    UnaryOperator<Xy> move =
        point ->
            centre.plus(
                (stands ? point.minus(box.centre()).left() : point.minus(box.centre()))
                    .times(scale));
    return drawn.marks().stream()
        .filter(Mark.Stroke.class::isInstance)
        .map(Mark.Stroke.class::cast)
        .<Mark>map(
            stroke ->
                new Mark.Stroke(
                    stroke.points().stream().map(move).toList(), stroke.closed(), stroke.pen()))
        .toList();
  }

  private static Mark markOf(Stroke stroke, Sheet sheet) {
    int colour = stroke.colour() & 0xffffff;
    return new Mark.Stroke(
        stroke.points().stream().map(sheet::project).toList(),
        stroke.filled(),
        stroke.filled() ? Pen.of(colour).filled(colour) : Pen.of(colour).thick());
  }
}
