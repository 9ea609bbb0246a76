package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Finds what may lie near a place in plan. It gives more than that, and never less. */
final class SpatialIndex<T> {
  private static final double CELL = 1;

  private record Cell(int x, int y) {}

  private final Map<Cell, List<T>> cells = new HashMap<>();

  void add(T item, Segment line) {
    cellsAround(line, 0).forEach(cell -> listOf(cell).add(item));
  }

  void addOver(T item, PlaneRegion area) {
    cellsOf(area.xRange(), area.yRange()).forEach(cell -> listOf(cell).add(item));
  }

  Stream<T> around(Segment line, double reach) {
    return in(cellsAround(line, reach));
  }

  Stream<T> over(PlaneRegion area) {
    return in(cellsOf(area.xRange(), area.yRange()));
  }

  private List<T> listOf(Cell cell) {
    return cells.computeIfAbsent(cell, key -> new ArrayList<>());
  }

  private Stream<T> in(Collection<Cell> wanted) {
    Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<T> found = new ArrayList<>();
    for (Cell cell : wanted) {
      for (T item : cells.getOrDefault(cell, List.of())) {
        if (seen.add(item)) {
          found.add(item);
        }
      }
    }
    return found.stream();
  }

  private static Set<Cell> cellsAround(Segment line, double reach) {
    Set<Cell> found = new LinkedHashSet<>();
    int pieces = 1 + (int) (line.inPlan().length() / CELL / 2);
    Vec3 step = line.extent().times(1.0 / pieces);
    for (int i = 0; i < pieces; i++) {
      Vec3 from = line.start().plus(step.times(i));
      Interval xs =
          Interval.between(from.x(), from.x() + step.x()).grown(reach + Positions.TOLERANCE);
      Interval ys =
          Interval.between(from.y(), from.y() + step.y()).grown(reach + Positions.TOLERANCE);
      found.addAll(cellsOf(xs, ys));
    }
    return found;
  }

  private static List<Cell> cellsOf(Interval xs, Interval ys) {
    List<Cell> found = new ArrayList<>();
    for (int x = (int) Math.floor(xs.low() / CELL); x <= xs.high() / CELL; x++) {
      for (int y = (int) Math.floor(ys.low() / CELL); y <= ys.high() / CELL; y++) {
        found.add(new Cell(x, y));
      }
    }
    return found;
  }
}
