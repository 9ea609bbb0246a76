package org.kigumi.edit.tool;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingElevation;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;

/**
 * Pulls the pointer to where a carpenter would mean.
 *
 * @param corners the points of the elements on the sheet
 * @param slopes the centre lines of its members that are neither level nor upright
 */
public record PointerSnapping(
    DrawingSheet sheet,
    List<PlanePoint> corners,
    List<List<PlanePoint>> slopes,
    Set<Target> targets) {
  /** What it may pull to. */
  public enum Target {
    GRID,
    HALF_GRID,
    MEMBERS
  }

  // In m: the steps of a free point, of a height, and of a plan that has no grid.
  private static final double FINE = 0.01;
  private static final double HEIGHT_STEP = 0.05;
  private static final double MODULE = 0.91;

  /** A line that is within this slope of level or upright was meant to be so. */
  private static final double NEARLY_SQUARE = 0.2;

  /**
   * @param except elements that are being moved, and so are nothing to aim at
   */
  public static PointerSnapping on(
      Drawing drawing, Set<? extends Item> except, Set<Target> targets) {
    DrawingSheet sheet = drawing.sheet();
    List<List<PlanePoint>> spans =
        drawing.items().stream()
            .map(ItemMarks::item)
            .filter(
                item -> (item instanceof Member || item instanceof Wall) && !except.contains(item))
            .map(item -> ElementPoints.of((Element) item).stream().map(sheet::project).toList())
            .toList();
    List<List<PlanePoint>> slopes =
        drawing.items().stream()
            .map(ItemMarks::item)
            .filter(item -> item instanceof Member && !except.contains(item))
            .map(item -> ElementPoints.of((Element) item).stream().map(sheet::project).toList())
            .filter(
                ends ->
                    !ElementPoints.same(ends.getFirst().x(), ends.getLast().x())
                        && !ElementPoints.same(ends.getFirst().y(), ends.getLast().y()))
            .toList();
    return new PointerSnapping(
        sheet,
        spans.stream().flatMap(List::stream).distinct().toList(),
        sheet instanceof FramingElevation ? slopes : List.of(),
        targets);
  }

  public PointerSnapping free() {
    return new PointerSnapping(sheet, corners, slopes, Set.of());
  }

  /**
   * @param reach how near a member must be to attract the pointer, in m
   */
  public PlanePoint snap(PlanePoint pointer, double reach) {
    boolean toMembers = targets.contains(Target.MEMBERS);
    Optional<PlanePoint> corner =
        corners.stream()
            .filter(point -> toMembers && point.minus(pointer).length() <= reach)
            .min(Comparator.comparingDouble(point -> point.minus(pointer).length()));
    if (corner.isPresent()) {
      return corner.get();
    }
    double x =
        along(pointer.x(), sheet.uprights(), corners.stream().mapToDouble(PlanePoint::x), reach);
    for (List<PlanePoint> slope : toMembers ? slopes : List.<List<PlanePoint>>of()) {
      double share = (x - slope.getFirst().x()) / (slope.getLast().x() - slope.getFirst().x());
      PlanePoint on = slope.getFirst().toward(slope.getLast(), share);
      if (share >= 0 && share <= 1 && Math.abs(on.y() - pointer.y()) <= reach) {
        return on;
      }
    }
    return new PlanePoint(
        x,
        sheet instanceof FramingPlan
            ? along(
                pointer.y(),
                sheet.horizontals(),
                corners.stream().mapToDouble(PlanePoint::y),
                reach)
            : height(pointer.y(), reach));
  }

  /** The far end of a line: as {@link #snap}, but square to the sheet if it nearly is. */
  public PlanePoint snapFrom(PlanePoint start, PlanePoint pointer, double reach) {
    PlanePoint end = snap(pointer, reach);
    PlanePoint run = pointer.minus(start);
    if (targets.isEmpty() || corners.contains(end) && end.minus(pointer).length() <= reach) {
      return end;
    }
    return Math.abs(run.y()) < NEARLY_SQUARE * Math.abs(run.x())
        ? new PlanePoint(end.x(), start.y())
        : Math.abs(run.x()) < NEARLY_SQUARE * Math.abs(run.y())
            ? new PlanePoint(start.x(), end.y())
            : end;
  }

  private double along(double value, List<Item> lines, DoubleStream members, double reach) {
    double onGrid = onGrid(value, lines.stream().mapToDouble(DrawingSheet::coordinateOf).toArray());
    return nearest(
            members,
            value,
            Math.min(reach, targets.contains(Target.GRID) ? Math.abs(onGrid - value) : reach))
        .orElse(onGrid);
  }

  /**
   * Past its last line the grid goes on at the last spacing. A half-grid point has the middle third
   * of its bay.
   */
  private double onGrid(double value, double[] lines) {
    if (!targets.contains(Target.GRID) && !targets.contains(Target.HALF_GRID)) {
      return rounded(value, FINE);
    }
    int bay =
        Math.clamp(
            Arrays.stream(lines).filter(line -> line <= value).count() - 1,
            0,
            Math.max(0, lines.length - 2));
    double origin = lines.length == 0 ? 0 : lines[bay];
    double spacing =
        lines.length < 2 || lines[bay + 1] - origin < FINE ? MODULE : lines[bay + 1] - origin;
    double bays = (value - origin) / spacing;
    boolean half = targets.contains(Target.HALF_GRID) && Math.abs(bays - Math.rint(bays)) > 1.0 / 3;
    return Numbers.rounded(origin + spacing * (half ? Math.floor(bays) + 0.5 : Math.rint(bays)), 9);
  }

  private double height(double value, double reach) {
    OptionalDouble level =
        sheet.horizontals().stream()
            .mapToDouble(DrawingSheet::coordinateOf)
            .filter(z -> targets.contains(Target.GRID) && Math.abs(z - value) <= 1.5 * reach)
            .findFirst();
    return level.orElseGet(
        () ->
            nearest(corners.stream().mapToDouble(PlanePoint::y), value, reach)
                .orElse(rounded(value, targets.isEmpty() ? FINE : HEIGHT_STEP)));
  }

  private Optional<Double> nearest(DoubleStream values, double wanted, double reach) {
    return values
        .filter(value -> targets.contains(Target.MEMBERS) && Math.abs(value - wanted) < reach)
        .boxed()
        .min(Comparator.comparingDouble(value -> Math.abs(value - wanted)));
  }

  private static double rounded(double value, double step) {
    return Numbers.rounded(step * Math.rint(value / step), 9);
  }
}
