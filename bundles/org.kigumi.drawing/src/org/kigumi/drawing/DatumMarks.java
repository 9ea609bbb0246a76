package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.TextFile;
import org.kigumi.model.Item;
import org.kigumi.model.Level;

/** The grid lines and levels of a sheet: their lines, labels and dimensions. */
final class DatumMarks {
  private static final Pen LINE = Pen.of(0xb4bcc8).dashed(Pen.Dash.CHAIN);
  private static final Pen DIMENSION = Pen.of(0x69717d);

  /** The width or height of a house, in m, past which its lettering grows with it. */
  private static final double USUAL_SIZE = 16;

  private final DrawingSheet sheet;
  private final BoundingBox frame;
  private final double letter;

  DatumMarks(DrawingSheet sheet, List<PlanePoint> points) {
    this.sheet = sheet;
    List<PlanePoint> all = new ArrayList<>(points);
    PlanePoint inside = new PlanePoint(first(sheet.uprights()), first(sheet.horizontals()));
    sheet
        .uprights()
        .forEach(line -> all.add(new PlanePoint(DrawingSheet.coordinateOf(line), inside.y())));
    sheet
        .horizontals()
        .forEach(line -> all.add(new PlanePoint(inside.x(), DrawingSheet.coordinateOf(line))));
    BoundingBox house = BoundingBox.of(all);
    letter = 0.22 * Math.clamp(Math.max(house.width(), house.height()) / USUAL_SIZE, 1, 1.5);
    frame = house.grown(2.2 * letter);
  }

  /** The house and its grid, with a margin. */
  BoundingBox frame() {
    return frame;
  }

  /** The size of lettering, in m. */
  double letter() {
    return letter;
  }

  List<DrawingMark> lines() {
    return Stream.concat(
            coordinates(sheet.uprights()).stream()
                .map(
                    x ->
                        DrawingMark.line(
                            LINE,
                            new PlanePoint(x, frame.bottom()),
                            new PlanePoint(x, frame.top()))),
            coordinates(sheet.horizontals()).stream()
                .map(
                    y ->
                        DrawingMark.line(
                            LINE,
                            new PlanePoint(frame.left(), y),
                            new PlanePoint(frame.right(), y))))
        .toList();
  }

  List<ItemMarks> labels() {
    double radius = 1.4 * letter;
    return Stream.concat(
            sheet.uprights().stream()
                .map(
                    line ->
                        bubble(
                            line,
                            new PlanePoint(
                                DrawingSheet.coordinateOf(line), frame.bottom() - radius),
                            radius)),
            sheet.horizontals().stream()
                .map(
                    line ->
                        line instanceof Level level
                            ? flag(level)
                            : bubble(
                                line,
                                new PlanePoint(
                                    frame.left() - radius, DrawingSheet.coordinateOf(line)),
                                radius)))
        .toList();
  }

  /** Each bay and the whole, above and to the right. */
  List<DrawingMark> dimensions() {
    List<DrawingMark> marks = new ArrayList<>();
    for (boolean upright : List.of(false, true)) {
      List<Double> stations = coordinates(upright ? sheet.horizontals() : sheet.uprights());
      double edge = upright ? frame.right() : frame.top();
      chain(stations, edge + (upright ? 1.8 : 0.6) * letter, upright, marks);
      if (stations.size() > 2) {
        chain(
            List.of(stations.getFirst(), stations.getLast()),
            edge + (upright ? 3.8 : 2.6) * letter,
            upright,
            marks);
      }
    }
    return marks;
  }

  private void chain(
      List<Double> stations, double offset, boolean upright, List<DrawingMark> marks) {
    PlanePoint aside = upright ? new PlanePoint(-0.8 * letter, 0) : new PlanePoint(0, 0.8 * letter);
    List<PlanePoint> ticks =
        stations.stream()
            .map(
                station ->
                    upright ? new PlanePoint(offset, station) : new PlanePoint(station, offset))
            .toList();
    for (int i = 1; i < ticks.size(); i++) {
      double length = stations.get(i) - stations.get(i - 1);
      String text = String.format(Locale.ROOT, "%,d", Math.round(length * 1000));
      double size = Math.min(0.9 * letter, 0.9 * length / DrawingMark.Caption.width(text, 1));
      marks.add(DrawingMark.line(DIMENSION, ticks.get(i - 1), ticks.get(i)));
      marks.add(
          new DrawingMark.Caption(
              ticks.get(i - 1).toward(ticks.get(i), 0.5).plus(aside),
              text,
              size,
              upright,
              Pen.INK));
    }
    if (ticks.size() > 1) {
      ticks.forEach(
          tick ->
              marks.add(
                  DrawingMark.circle(DIMENSION.filled(DIMENSION.colour()), tick, 0.11 * letter)));
    }
  }

  private ItemMarks bubble(Item line, PlanePoint centre, double radius) {
    String name = TextFile.excerpt(String.valueOf(line.getId()));
    double size = Math.min(1.1 * letter, 1.7 * radius / DrawingMark.Caption.width(name, 1));
    return new ItemMarks(
        line,
        ItemMarks.Tier.DATUM,
        List.of(
            DrawingMark.circle(DIMENSION.filled(Pen.PAPER), centre, radius),
            new DrawingMark.Caption(centre, name, size, false, Pen.INK)));
  }

  private ItemMarks flag(Level level) {
    String name = TextFile.excerpt(String.valueOf(level.getId()));
    PlanePoint tip = new PlanePoint(frame.left() - 0.7 * letter, level.getZ());
    return new ItemMarks(
        level,
        ItemMarks.Tier.DATUM,
        List.of(
            DrawingMark.polygon(
                Pen.THIN.filled(Pen.PAPER),
                List.of(
                    tip,
                    tip.plus(0.7 * letter, 1.2 * letter),
                    tip.plus(-0.7 * letter, 1.2 * letter))),
            new DrawingMark.Caption(
                tip.plus(-letter - DrawingMark.Caption.width(name, 1.1 * letter) / 2, 0.7 * letter),
                name,
                1.1 * letter,
                false,
                Pen.INK)));
  }

  private static List<Double> coordinates(List<Item> datums) {
    return datums.stream().map(DrawingSheet::coordinateOf).toList();
  }

  private static double first(List<Item> datums) {
    return datums.isEmpty() ? 0 : DrawingSheet.coordinateOf(datums.getFirst());
  }
}
