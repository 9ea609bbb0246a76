package org.kigumi.cad.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * A solid, by its faces.
 *
 * @param thinWalled whether its section is known to be an I, an angle or a tube
 */
public record SolidBody(List<PlaneFace> faces, boolean thinWalled) {
  public static SolidBody joined(List<SolidBody> bodies) {
    return new SolidBody(
        bodies.stream().flatMap(body -> body.faces.stream()).toList(),
        bodies.stream().anyMatch(SolidBody::thinWalled));
  }

  static SolidBody prism(PlaneFace base, Vec3 sweep, boolean thinWalled) {
    PlaneFace top = base.mapped(ring -> ring.stream().map(sweep::plus).toList());
    List<PlaneFace> faces = new ArrayList<>(List.of(base, top));
    int count = base.outline().size();
    for (int i = 0; i < count; i++) {
      int next = (i + 1) % count;
      faces.add(
          new PlaneFace(
              List.of(
                  base.outline().get(i),
                  base.outline().get(next),
                  top.outline().get(next),
                  top.outline().get(i))));
    }
    return new SolidBody(faces, thinWalled);
  }

  public List<Vec3> points() {
    return faces.stream().flatMap(face -> face.outline().stream()).distinct().toList();
  }

  public Vec3 centre() {
    List<Vec3> points = points();
    return new Vec3(
        Interval.of(points, Vec3::x).middle(),
        Interval.of(points, Vec3::y).middle(),
        Interval.of(points, Vec3::z).middle());
  }

  SolidBody moved(AffineMap move) {
    return new SolidBody(
        faces.stream()
            .map(face -> face.mapped(ring -> ring.stream().map(move::point).toList()))
            .toList(),
        thinWalled);
  }

  /** The part behind a plane, closed by the convex hull of the cut. */
  SolidBody behind(Vec3 origin, Vec3 normal) {
    ToDoubleFunction<Vec3> height = point -> point.minus(origin).dot(normal);
    List<PlaneFace> kept =
        new ArrayList<>(
            faces.stream()
                .map(face -> face.mapped(ring -> clipped(ring, height)))
                .filter(face -> face.outline().size() > 2)
                .toList());
    List<Vec3> cut = section(origin, normal);
    if (cut.size() > 2) {
      AffineMap plane = AffineMap.of(origin, normal, Vec3.X);
      Vec3 middle = new Polygon(cut).centre();
      kept.add(
          new PlaneFace(
              cut.stream()
                  .sorted(
                      Comparator.comparingDouble(
                          point ->
                              Math.atan2(
                                  point.minus(middle).dot(plane.y()),
                                  point.minus(middle).dot(plane.x()))))
                  .toList()));
    }
    return new SolidBody(kept, thinWalled);
  }

  /** Where its edges pass through a plane. */
  List<Vec3> section(Vec3 origin, Vec3 normal) {
    return faces.stream().flatMap(face -> crossings(face, origin, normal)).distinct().toList();
  }

  /** Where its faces pass through a plane. */
  List<Segment> cut(Vec3 origin, Vec3 normal) {
    List<Segment> edges = new ArrayList<>();
    for (PlaneFace face : faces) {
      Vec3 along = face.areaVector().cross(normal);
      List<Vec3> points =
          crossings(face, origin, normal).sorted(Comparator.comparingDouble(along::dot)).toList();
      for (int i = 1; i < points.size(); i += 2) {
        edges.add(new Segment(points.get(i - 1), points.get(i)));
      }
    }
    return edges;
  }

  private static Stream<Vec3> crossings(PlaneFace face, Vec3 origin, Vec3 normal) {
    List<Vec3> ring = face.outline();
    return IntStream.range(0, ring.size())
        .boxed()
        .flatMap(
            i ->
                crossing(
                    ring.get(i),
                    ring.get((i + 1) % ring.size()),
                    point -> point.minus(origin).dot(normal))
                    .stream());
  }

  /**
   * The normals that its faces have, each with their area, the largest first. Opposite normals are
   * one, and none points down.
   */
  List<Vec3> facings() {
    Map<List<Long>, Vec3> sums = new LinkedHashMap<>();
    for (PlaneFace face : faces) {
      Vec3 area = face.areaVector();
      if (area.length() > 1e-12) {
        // Not square to any usual face, so that rounding cannot flip one.
        Vec3 turned = area.dot(new Vec3(1.3e-2, 3.1e-3, 1)) < 0 ? area.times(-1) : area;
        sums.merge(
            Arrays.stream(turned.unit().toArray())
                .mapToObj(part -> Math.round(200 * part))
                .toList(),
            turned,
            Vec3::plus);
      }
    }
    return sums.values().stream()
        .sorted(Comparator.comparingDouble(Vec3::length).reversed())
        .toList();
  }

  /** Sutherland and Hodgman's. */
  private static List<Vec3> clipped(List<Vec3> ring, ToDoubleFunction<Vec3> height) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      if (height.applyAsDouble(ring.get(i)) <= 0) {
        kept.add(ring.get(i));
      }
      crossing(ring.get(i), ring.get((i + 1) % ring.size()), height).ifPresent(kept::add);
    }
    return kept;
  }

  /** The same point whichever way the edge runs. */
  private static Optional<Vec3> crossing(Vec3 one, Vec3 other, ToDoubleFunction<Vec3> height) {
    double first = height.applyAsDouble(one);
    double second = height.applyAsDouble(other);
    if (first > 0 == second > 0) {
      return Optional.empty();
    }
    return first > 0
        ? crossing(other, one, height)
        : Optional.of(one.plus(other.minus(one).times(first / (first - second))));
  }
}
