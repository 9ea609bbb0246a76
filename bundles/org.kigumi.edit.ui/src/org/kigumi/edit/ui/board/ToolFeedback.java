package org.kigumi.edit.ui.board;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.IFigure;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Item;
import org.kigumi.ui.Colours;
import org.kigumi.ui.ObjectLabels;

/** What a tool shows while it is in use: a ghost on the board, and a line of text under it. */
public final class ToolFeedback {
  public static final Pen PEN = Pen.of(Colours.SELECTION).thick();

  /** Past this many marks, a ghost shows only those with the largest outlines. */
  private static final int MOST_MARKS = 300;

  private final PlanCanvas board;
  private final MarksFigure ghost = new MarksFigure();
  private Consumer<String> readout = text -> {};

  ToolFeedback(PlanCanvas board, IFigure layer) {
    this.board = board;
    layer.add(ghost);
  }

  /** Bare outlines of some marks, to be dragged. */
  public static List<DrawingMark> outlines(List<DrawingMark> marks) {
    return marks.stream()
        .filter(DrawingMark.Stroke.class::isInstance)
        .map(DrawingMark.Stroke.class::cast)
        .sorted(
            Comparator.comparingDouble(
                stroke -> -stroke.extent().width() - stroke.extent().height()))
        .limit(MOST_MARKS)
        .<DrawingMark>map(
            stroke ->
                new DrawingMark.Stroke(stroke.points(), stroke.closed(), Pen.of(Colours.SELECTION)))
        .toList();
  }

  public void onReadout(Consumer<String> listener) {
    readout = listener;
  }

  public void show(List<DrawingMark> marks, PlanePoint shift) {
    ghost.show(marks, board.camera().shifted(shift));
  }

  public void show(List<DrawingMark> marks) {
    ghost.show(marks, board.camera());
  }

  public void clear() {
    show(List.of());
  }

  public void read(String text) {
    readout.accept(text);
  }

  /** A point of the sheet by its nearest grid lines and level. */
  public String describe(PlanePoint point) {
    DrawingSheet sheet = board.drawing().sheet();
    return nearest(sheet.uprights(), point.x())
        + (sheet instanceof FramingPlan ? "-" : ", ")
        + nearest(sheet.horizontals(), point.y());
  }

  /** A small ring, whatever the zoom. */
  public DrawingMark ring(PlanePoint at) {
    return DrawingMark.circle(PEN, at, 5 / board.camera().scale());
  }

  private static String nearest(List<Item> datums, double value) {
    return datums.stream()
        .min(
            Comparator.comparingDouble(datum -> Math.abs(DrawingSheet.coordinateOf(datum) - value)))
        .map(datum -> ObjectLabels.offset(datum, value - DrawingSheet.coordinateOf(datum)))
        .orElse(ObjectLabels.offset(null, value));
  }
}
