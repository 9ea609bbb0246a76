package org.kigumi.analysis.spi;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.kigumi.model.Region;
import org.kigumi.solver.Vec3;

/** A plane polygon, by its corners in order. */
public record Polygon(List<Vec3> corners) {
  /** Two corners stand for a level rectangle with sides along X and Y. */
  public static Polygon of(Region region) {
    List<Vec3> given = region.getCorners().stream().map(Geometry::point).toList();
    if (given.size() != 2) {
      return new Polygon(given);
    }
    Vec3 start = given.getFirst();
    Vec3 end = given.getLast();
    return new Polygon(
        List.of(
            start,
            new Vec3(end.x(), start.y(), start.z()),
            end,
            new Vec3(start.x(), end.y(), start.z())));
  }

  /** Across the plane, as long as the area is large. Its Z is the area in plan. */
  public Vec3 areaVector() {
    return IntStream.range(2, corners.size())
        .mapToObj(this::triangle)
        .reduce(Vec3.ZERO, Vec3::plus);
  }

  public double area() {
    return areaVector().length();
  }

  public Vec3 centre() {
    return corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
  }

  public double distanceFromPlane(Vec3 point) {
    return Math.abs(point.minus(centre()).dot(areaVector().unit()));
  }

  /** Whether two of its sides cross, as when corners are listed out of order. */
  public boolean crossesItself() {
    int count = corners.size();
    Vec3 normal =
        IntStream.range(2, count)
            .mapToObj(this::triangle)
            .max(Comparator.comparingDouble(Vec3::length))
            .orElse(Vec3.Z);
    return IntStream.range(0, count)
        .anyMatch(
            i ->
                IntStream.range(i + 2, i == 0 ? count - 1 : count)
                    .anyMatch(j -> straddles(i, j, normal) && straddles(j, i, normal)));
  }

  /**
   * Cuts it into small bits, and gives each bit's centre and share of the area. Bits outside a
   * re-entrant corner cancel.
   */
  public void forEachBit(int cutsPerSide, BiConsumer<Vec3, Double> action) {
    Vec3 whole = areaVector();
    Vec3 origin = corners.getFirst();
    for (int corner = 2; corner < corners.size(); corner++) {
      Vec3 one = corners.get(corner - 1).minus(origin).times(1.0 / cutsPerSide);
      Vec3 other = corners.get(corner).minus(origin).times(1.0 / cutsPerSide);
      double share = triangle(corner).dot(whole) / whole.dot(whole) / (cutsPerSide * cutsPerSide);
      for (int i = 0; i < cutsPerSide; i++) {
        for (int j = 0; i + j < cutsPerSide; j++) {
          action.accept(origin.plus(one.times(i + 1.0 / 3)).plus(other.times(j + 1.0 / 3)), share);
          if (i + j < cutsPerSide - 1) {
            action.accept(
                origin.plus(one.times(i + 2.0 / 3)).plus(other.times(j + 2.0 / 3)), share);
          }
        }
      }
    }
  }

  /** The area vector of one triangle of the fan from the first corner. */
  private Vec3 triangle(int corner) {
    return corners
        .get(corner - 1)
        .minus(corners.getFirst())
        .cross(corners.get(corner).minus(corners.getFirst()))
        .times(0.5);
  }

  private boolean straddles(int side, int otherSide, Vec3 normal) {
    Vec3 start = corners.get(side);
    Vec3 across = corners.get((side + 1) % corners.size()).minus(start).cross(normal);
    return corners.get(otherSide).minus(start).dot(across)
            * corners.get((otherSide + 1) % corners.size()).minus(start).dot(across)
        < 0;
  }
}
