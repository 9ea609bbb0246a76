package org.kigumi.edit.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kigumi.geometry.Segment;
import org.kigumi.model.House;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Divides a line of the plan into bays. */
final class BayDivision {
  // In m: the narrowest bay that a grid line makes; the widest that one may leave; and the widest
  // where there is no grid.
  private static final double NARROWEST = 0.25;
  private static final double WIDEST = 2.8;
  private static final double ONE_KEN = 1.82;

  private BayDivision() {}

  /** The distances along a line at which grid lines cross it. */
  static DoubleStream onGrid(House house, Segment line) {
    Vec3 along = line.extent().unit();
    return Math.abs(along.x()) >= Math.abs(along.y())
        ? house.getGridLinesX().stream()
            .mapToDouble(grid -> (grid.getCoordinate() - line.start().x()) / along.x())
        : house.getGridLinesY().stream()
            .mapToDouble(grid -> (grid.getCoordinate() - line.start().y()) / along.y());
  }

  /**
   * The ends, the fixed stations between them, and as few of the optional ones as keep bays within
   * a width.
   */
  static List<Double> of(double length, DoubleStream fixed, DoubleStream optional, double width) {
    double[] candidates = optional.sorted().toArray();
    List<Double> stations = new ArrayList<>(List.of(0.0));
    for (double next :
        DoubleStream.concat(
                fixed.filter(at -> at > 0.02 && at < length - 0.02), DoubleStream.of(length))
            .sorted()
            .toArray()) {
      while (next - stations.getLast() > 0.01) {
        stations.add(step(stations.getLast(), next, candidates, width));
      }
    }
    return stations;
  }

  private static double step(double from, double to, double[] candidates, double width) {
    double slack = width + Positions.TOLERANCE;
    if (to - from <= slack) {
      return to;
    }
    double[] open =
        Arrays.stream(candidates)
            .filter(at -> at >= from + NARROWEST && at <= to - NARROWEST)
            .toArray();
    double next =
        Arrays.stream(open)
            .filter(at -> at <= from + slack)
            .max()
            .orElse(open.length > 0 ? open[0] : to);
    return next - from <= WIDEST
        ? next
        : from + (next - from) / Math.ceil((next - from) / ONE_KEN - 1e-6);
  }
}
