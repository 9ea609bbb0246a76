package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.geometry.Segment;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Numbered points, of which no two are within the tolerance of each other. */
final class PointIndex {
  private record Cell(int x, int y, int z) {}

  private static final double CELL_SIZE = 1;

  private final List<Vec3> points = new ArrayList<>();
  private final Map<Cell, List<Integer>> cells = new HashMap<>();

  int add(Vec3 point) {
    return find(point)
        .orElseGet(
            () -> {
              cells.computeIfAbsent(cell(point), key -> new ArrayList<>()).add(points.size());
              points.add(point);
              return points.size() - 1;
            });
  }

  OptionalInt find(Vec3 point) {
    return near(point, Positions.TOLERANCE)
        .filter(place -> points.get(place).minus(point).length() <= Positions.TOLERANCE)
        .min();
  }

  Vec3 point(int place) {
    return points.get(place);
  }

  int size() {
    return points.size();
  }

  /** The places on the line between two places, in order, with those two. */
  int[] between(int first, int last) {
    Vec3 start = point(first);
    Vec3 extent = point(last).minus(start);
    Segment line = new Segment(start, point(last));
    int pieces = (int) Math.ceil(extent.length() / CELL_SIZE);
    Stream<Integer> inner =
        IntStream.rangeClosed(0, pieces)
            .flatMap(
                i ->
                    near(
                        start.plus(extent.times((double) i / pieces)),
                        CELL_SIZE / 2 + Positions.TOLERANCE))
            .distinct()
            .filter(place -> place != first && place != last && line.holds(point(place)))
            .boxed()
            .sorted(Comparator.comparingDouble(place -> point(place).dot(extent)));
    return IntStream.concat(
            IntStream.concat(IntStream.of(first), inner.mapToInt(place -> place)),
            IntStream.of(last))
        .toArray();
  }

  private IntStream near(Vec3 point, double reach) {
    Vec3 corner = new Vec3(reach, reach, reach);
    Cell low = cell(point.minus(corner));
    Cell high = cell(point.plus(corner));
    IntStream.Builder found = IntStream.builder();
    for (int x = low.x(); x <= high.x(); x++) {
      for (int y = low.y(); y <= high.y(); y++) {
        for (int z = low.z(); z <= high.z(); z++) {
          cells.getOrDefault(new Cell(x, y, z), List.of()).forEach(found::add);
        }
      }
    }
    return found.build();
  }

  private static Cell cell(Vec3 point) {
    return new Cell(
        (int) Math.floor(point.x() / CELL_SIZE),
        (int) Math.floor(point.y() / CELL_SIZE),
        (int) Math.floor(point.z() / CELL_SIZE));
  }
}
