package org.kigumi.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Span;

/** What stands in a bay: walls, braces, openings and dampers. */
final class PanelSymbol {
  static final Pen BRACE = Pen.of(0x7a3b12).filled(0xb9763f);
  private static final Pen OPENING = Pen.of(0x3b6f8f);
  static final Pen OPENING_IN_PLAN = OPENING.filled(0xd5f1fb);
  private static final Pen DEVICE = Pen.of(0x7b2d8e).thick();

  // In m: the gap from a wall's centre line to its first layer, and the thickness drawn for each.
  private static final double CLEAR = 0.065;
  private static final double LAYER = 0.06;

  /** A wall that is less high than this share of its storey is a small wall. */
  private static final double SMALL = 0.45;

  private PanelSymbol() {}

  static Pen wallPen(int tint, DrawingSheet sheet) {
    return Pen.of(tint).filled(sheet instanceof FramingPlan ? tint : paler(tint, 0.78));
  }

  /**
   * In plan, layers lie side by side, turn about on each face, the first away from the middle of
   * the house. In elevation, each lies within the last.
   */
  static ItemMarks wall(Span wall, DrawingSheet sheet, int layer, int tint, PlanePoint indoors) {
    List<PlanePoint> ends = ends(wall, sheet);
    if (sheet instanceof FramingPlan plan) {
      PlanePoint left = ends.getLast().minus(ends.getFirst()).unit().left();
      PlanePoint outward = ends.getFirst().minus(indoors);
      double side = layer % 2 == 0 == left.dot(outward) > -0.01 ? 1 : -1;
      double from = CLEAR + layer / 2 * LAYER;
      boolean small =
          ElementPoints.high(wall) - ElementPoints.low(wall)
              < SMALL * Math.min(4, plan.to() - plan.z());
      return new ItemMarks(
          wall,
          small ? ItemMarks.Tier.ROOF : ItemMarks.Tier.PANEL,
          List.of(
              DrawingMark.band(
                  small
                      ? Pen.of(paler(tint, 0.45)).filled(paler(tint, 0.85))
                      : wallPen(tint, sheet),
                  ends.getFirst(),
                  ends.getLast(),
                  side * from,
                  side * (from + LAYER))));
    }
    BoundingBox face = BoundingBox.of(ends);
    double inset =
        layer == 0 ? 0 : Math.min(0.09 + 0.09 * layer, 0.4 * Math.min(face.width(), face.height()));
    return new ItemMarks(
        wall,
        ItemMarks.Tier.PANEL,
        List.of(DrawingMark.polygon(wallPen(tint, sheet), face.grown(-inset).corners())));
  }

  /** In plan, a right triangle whose tall side is at the brace's head. */
  static ItemMarks brace(Span brace, DrawingSheet sheet) {
    boolean rises = Geometry.extent(brace).z() > 0;
    PlanePoint foot = sheet.project(rises ? Geometry.start(brace) : Geometry.end(brace));
    PlanePoint head = sheet.project(rises ? Geometry.end(brace) : Geometry.start(brace));
    if (sheet instanceof FramingElevation) {
      return new ItemMarks(
          brace, ItemMarks.Tier.BRACE, List.of(DrawingMark.band(BRACE, foot, head, -0.04, 0.04)));
    }
    PlanePoint side = head.minus(foot).unit().left();
    PlanePoint base = side.times(CLEAR + 1.3 * LAYER);
    PlanePoint tall = foot.toward(head, 0.85).plus(base);
    return new ItemMarks(
        brace,
        ItemMarks.Tier.BRACE,
        List.of(
            DrawingMark.polygon(
                BRACE,
                List.of(foot.toward(head, 0.15).plus(base), tall, tall.plus(side.times(0.16))))));
  }

  static ItemMarks opening(Span opening, DrawingSheet sheet) {
    List<PlanePoint> ends = ends(opening, sheet);
    if (sheet instanceof FramingElevation) {
      BoundingBox face = BoundingBox.of(ends);
      return new ItemMarks(
          opening,
          ItemMarks.Tier.PANEL,
          Stream.concat(
                  Stream.of(DrawingMark.polygon(OPENING.filled(0xf7fbfe), face.corners())),
                  DrawingMark.cross(OPENING.dashed(Pen.Dash.CHAIN), face).stream())
              .toList());
    }
    return new ItemMarks(
        opening,
        ItemMarks.Tier.COLUMN,
        List.of(
            DrawingMark.band(
                OPENING_IN_PLAN,
                ends.getFirst().toward(ends.getLast(), 0.06),
                ends.getLast().toward(ends.getFirst(), 0.06),
                -0.04,
                0.04)));
  }

  /** A damper, or a plug-in's element between two points. */
  static ItemMarks device(Span span, DrawingSheet sheet) {
    List<PlanePoint> ends = ends(span, sheet);
    PlanePoint aside =
        ends.getLast()
            .minus(ends.getFirst())
            .unit()
            .left()
            .times(sheet instanceof FramingPlan ? CLEAR + 3 * LAYER : 0);
    return new ItemMarks(
        span,
        ItemMarks.Tier.BRACE,
        device(ends.getFirst().plus(aside), ends.getLast().plus(aside)));
  }

  static List<DrawingMark> device(PlanePoint start, PlanePoint end) {
    return List.of(
        DrawingMark.line(DEVICE, start, end),
        DrawingMark.band(
            DEVICE.filled(Pen.PAPER),
            start.toward(end, 0.38),
            start.toward(end, 0.62),
            -0.06,
            0.06));
  }

  /** In one order, whichever way it was drawn. */
  private static List<PlanePoint> ends(Span span, DrawingSheet sheet) {
    return ElementPoints.of(span).stream()
        .map(sheet::project)
        .sorted(Comparator.comparingDouble(point -> point.x() + 0.01 * point.y()))
        .toList();
  }

  private static int paler(int colour, double share) {
    return IntStream.of(0, 8, 16)
        .map(shift -> (int) (255 * share + (colour >> shift & 0xff) * (1 - share)) << shift)
        .sum();
  }
}
