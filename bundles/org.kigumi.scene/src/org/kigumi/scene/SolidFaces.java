package org.kigumi.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.solver.Vec3;

/** The faces of simple solids, four points to a face. A triangle repeats its last point. */
final class SolidFaces {
  private static final List<Vec3> WAIST = section(Vec3.ZERO, Vec3.X.times(0.8), Vec3.Y.times(0.8));

  private SolidFaces() {}

  /** The sides and ends between two rings of as many points. */
  static <T> List<T> prism(List<T> ring, List<T> otherRing) {
    List<T> faces = new ArrayList<>(fan(ring));
    faces.addAll(fan(otherRing));
    for (int i = 0; i < ring.size(); i++) {
      int next = (i + 1) % ring.size();
      faces.addAll(List.of(ring.get(i), ring.get(next), otherRing.get(next), otherRing.get(i)));
    }
    return faces;
  }

  /** Covers a convex polygon. */
  static <T> List<T> fan(List<T> corners) {
    List<T> faces = new ArrayList<>();
    for (int i = 1; i + 1 < corners.size(); i += 2) {
      faces.addAll(
          List.of(
              corners.getFirst(),
              corners.get(i),
              corners.get(i + 1),
              corners.get(Math.min(i + 2, corners.size() - 1))));
    }
    return faces;
  }

  /** Cuts any simple plane polygon into triangles, an ear at a time. */
  static List<List<Vec3>> triangles(Polygon polygon) {
    Vec3 normal = polygon.areaVector();
    List<Vec3> left = new ArrayList<>(polygon.corners());
    List<List<Vec3>> triangles = new ArrayList<>();
    while (left.size() >= 3) {
      IntFunction<List<Vec3>> around =
          i ->
              List.of(
                  left.get(Math.floorMod(i - 1, left.size())),
                  left.get(i),
                  left.get((i + 1) % left.size()));
      int ear =
          IntStream.range(0, left.size())
              .filter(i -> isEar(around.apply(i), left, normal))
              .findFirst()
              .orElse(0);
      triangles.add(around.apply(ear));
      left.remove(ear);
    }
    return triangles;
  }

  /** The corners of a rectangle about a point. */
  static List<Vec3> section(Vec3 centre, Vec3 halfWidth, Vec3 halfDepth) {
    return List.of(
        centre.plus(halfWidth).plus(halfDepth),
        centre.minus(halfWidth).plus(halfDepth),
        centre.minus(halfWidth).minus(halfDepth),
        centre.plus(halfWidth).minus(halfDepth));
  }

  /** Riding on a node, at an offset from it. */
  static List<SceneSolid.Point> octahedron(int node, Vec3 offset, double radius) {
    List<SceneSolid.Point> faces = new ArrayList<>();
    for (double height : new double[] {radius, -radius}) {
      SceneSolid.Point tip = new SceneSolid.Point(node, offset.plus(Vec3.Z.times(height)));
      for (int i = 0; i < 4; i++) {
        faces.add(new SceneSolid.Point(node, offset.plus(WAIST.get(i).times(radius))));
        faces.add(new SceneSolid.Point(node, offset.plus(WAIST.get((i + 1) % 4).times(radius))));
        faces.add(tip);
        faces.add(tip);
      }
    }
    return faces;
  }

  private static boolean isEar(List<Vec3> triangle, List<Vec3> corners, Vec3 normal) {
    Predicate<Vec3> inside =
        point ->
            IntStream.range(0, 3)
                .allMatch(
                    i ->
                        triangle
                                .get((i + 1) % 3)
                                .minus(triangle.get(i))
                                .cross(point.minus(triangle.get(i)))
                                .dot(normal)
                            >= 0);
    return new Polygon(triangle).areaVector().dot(normal) > 0
        && corners.stream().filter(corner -> !triangle.contains(corner)).noneMatch(inside);
  }

  /** Of the box around some points. */
  static Vec3 centre(List<Vec3> points) {
    ToDoubleFunction<ToDoubleFunction<Vec3>> middle =
        axis ->
            (points.stream().mapToDouble(axis).min().orElse(0)
                    + points.stream().mapToDouble(axis).max().orElse(0))
                / 2;
    return new Vec3(
        middle.applyAsDouble(Vec3::x),
        middle.applyAsDouble(Vec3::y),
        middle.applyAsDouble(Vec3::z));
  }
}
