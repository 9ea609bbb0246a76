package org.kigumi.drawing;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;

/** One stroke or one text of a drawing. */
public sealed interface DrawingMark {
  BoundingBox extent();

  /** The same shape in one colour, with its fill replaced if it has one. */
  DrawingMark recoloured(int colour, int fill);

  /** Zero within a text, and within a filled path if its inside counts. */
  double distance(PlanePoint point, boolean insideCounts);

  static DrawingMark line(Pen pen, PlanePoint... points) {
    return new Stroke(List.of(points), false, pen);
  }

  static DrawingMark polygon(Pen pen, List<PlanePoint> corners) {
    return new Stroke(List.copyOf(corners), true, pen);
  }

  /** The band between two offsets to the left of a line. */
  static DrawingMark band(Pen pen, PlanePoint start, PlanePoint end, double from, double to) {
    PlanePoint side = end.minus(start).unit().left();
    return polygon(
        pen,
        List.of(
            start.plus(side.times(from)),
            end.plus(side.times(from)),
            end.plus(side.times(to)),
            start.plus(side.times(to))));
  }

  static DrawingMark regular(Pen pen, PlanePoint centre, double radius, int sides) {
    return polygon(
        pen,
        IntStream.range(0, sides)
            .mapToObj(
                i ->
                    centre.plus(
                        radius * Math.sin(2 * Math.PI * i / sides),
                        radius * Math.cos(2 * Math.PI * i / sides)))
            .toList());
  }

  static DrawingMark circle(Pen pen, PlanePoint centre, double radius) {
    return regular(pen, centre, radius, Stroke.CIRCLE_SIDES);
  }

  static List<DrawingMark> cross(Pen pen, BoundingBox box) {
    List<PlanePoint> corners = box.corners();
    return List.of(
        line(pen, corners.get(0), corners.get(2)), line(pen, corners.get(1), corners.get(3)));
  }

  /** Straight pieces through some points. */
  record Stroke(List<PlanePoint> points, boolean closed, Pen pen) implements DrawingMark {
    private static final int CIRCLE_SIDES = 32;

    public boolean isCircle() {
      if (points.size() != CIRCLE_SIDES) {
        return false;
      }
      BoundingBox box = extent();
      return points.stream()
          .allMatch(point -> Math.abs(point.minus(box.centre()).length() - box.width() / 2) < 1e-9);
    }

    @Override
    public BoundingBox extent() {
      return BoundingBox.of(points);
    }

    @Override
    public DrawingMark recoloured(int colour, int fill) {
      return new Stroke(
          points,
          closed,
          new Pen(colour, pen.width(), pen.dash(), pen.isFilled() ? fill : Pen.NO_FILL));
    }

    @Override
    public double distance(PlanePoint point, boolean insideCounts) {
      double least = Double.POSITIVE_INFINITY;
      boolean inside = false;
      for (int i = closed ? 0 : 1; i < points.size(); i++) {
        PlanePoint start = points.get(Math.floorMod(i - 1, points.size()));
        PlanePoint end = points.get(i);
        least = Math.min(least, point.nearestOn(start, end).minus(point).length());
        inside ^=
            start.y() > point.y() != end.y() > point.y()
                && point.x()
                    < start.toward(end, (point.y() - start.y()) / (end.y() - start.y())).x();
      }
      return inside && insideCounts && pen.isFilled() ? 0 : least;
    }
  }

  /**
   * A line of text.
   *
   * @param size the height of a Japanese letter, in m
   */
  record Caption(PlanePoint at, String text, double size, Run run, int colour)
      implements DrawingMark {
    /** How the text lies about its point. */
    public enum Run {
      CENTRED,
      /** Centred, and read from the bottom up. */
      UPRIGHT,
      /** From the point to the right. */
      ONWARD
    }

    public Caption(PlanePoint centre, String text, double size, boolean upright, int colour) {
      this(centre, text, size, upright ? Run.UPRIGHT : Run.CENTRED, colour);
    }

    public boolean upright() {
      return run == Run.UPRIGHT;
    }

    /** An estimate that needs no font. */
    public static double width(String text, double size) {
      return size * text.codePoints().mapToDouble(letter -> letter > 0x2000 ? 1 : 0.6).sum();
    }

    @Override
    public BoundingBox extent() {
      PlanePoint centre = at.plus(run == Run.ONWARD ? width(text, size) / 2 : 0, 0);
      PlanePoint half =
          upright()
              ? new PlanePoint(0.7 * size, width(text, size) / 2)
              : new PlanePoint(width(text, size) / 2, 0.7 * size);
      return BoundingBox.of(List.of(centre.minus(half), centre.plus(half)));
    }

    @Override
    public DrawingMark recoloured(int other, int fill) {
      return new Caption(at, text, size, run, other);
    }

    @Override
    public double distance(PlanePoint point, boolean insideCounts) {
      return extent().contains(point) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  static BoundingBox around(Collection<DrawingMark> marks) {
    return marks.stream()
        .map(DrawingMark::extent)
        .reduce(BoundingBox::union)
        .orElse(new BoundingBox(0, 0, 0, 0));
  }
}
