package org.kigumi.cad.ifc.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.solver.Vec3;

/** The faces of boundary representations and tessellations. */
record MeshReader(ParseBudget effort) {
  static List<Vec3> pointList(StepEntity list) {
    return list.list(0).stream()
        .map(point -> PlacementReader.vector(list, Objects.requireNonNull(point)))
        .toList();
  }

  /** By indices that count from one. */
  static List<Vec3> picked(StepEntity owner, @Nullable Object indices, List<Vec3> points) {
    return Arrays.stream(owner.numbers(Objects.requireNonNull(indices)))
        .mapToObj(
            index -> {
              if (!(index >= 1 && index <= points.size())) {
                throw owner.malformed();
              }
              return points.get((int) index - 1);
            })
        .toList();
  }

  List<PlaneFace> triangles(StepEntity set) {
    effort.spend(set, 3L * set.list(3).size());
    List<Vec3> points = pointsOf(set, 4);
    return set.list(3).stream()
        .map(corners -> new PlaneFace(picked(set, corners, points)))
        .toList();
  }

  List<PlaneFace> polygons(StepEntity set) {
    List<Vec3> points = pointsOf(set, 3);
    return set.ids(2).stream()
        .map(set.file()::get)
        .map(
            face ->
                counted(
                    set,
                    new PlaneFace(
                        picked(face, face.value(0), points),
                        face.list(1).stream().map(hole -> picked(face, hole, points)).toList())))
        .toList();
  }

  /** A curved face goes by its vertices. */
  List<PlaneFace> shells(List<StepEntity> shells) {
    return shells.stream()
        .flatMap(shell -> shell.ids(0).stream().map(shell.file()::get))
        .map(face -> counted(face, face(face)))
        .toList();
  }

  private PlaneFace counted(StepEntity owner, PlaneFace face) {
    effort.spend(
        owner, 1L + face.outline().size() + face.holes().stream().mapToInt(List::size).sum());
    return face;
  }

  private List<Vec3> pointsOf(StepEntity set, int placeOfIndex) {
    List<Vec3> points = pointList(set.entity(0));
    effort.spend(set, points.size());
    // The first release of IFC4 has the indices of normals here, as lists.
    return set.list(placeOfIndex).stream().findFirst().filter(Double.class::isInstance).isPresent()
        ? picked(set, set.value(placeOfIndex), points)
        : points;
  }

  private PlaneFace face(StepEntity face) {
    List<List<Vec3>> rings =
        face.entities(0).stream()
            .map(bound -> loop(bound.entity(0)))
            .sorted(Comparator.comparingDouble(ring -> -new Polygon(ring).area()))
            .toList();
    return rings.isEmpty()
        ? new PlaneFace(List.of())
        : new PlaneFace(rings.getFirst(), rings.subList(1, rings.size()));
  }

  private List<Vec3> loop(StepEntity loop) {
    effort.spend(loop, loop.list(0).size() / 4);
    return loop.entities(0).stream()
        .map(
            part ->
                loop.type().equals("IFCEDGELOOP")
                    ? part.entity(2).entity(part.text(3).equals("F") ? 1 : 0).entity(0)
                    : part)
        .map(PlacementReader::vector)
        .toList();
  }
}
