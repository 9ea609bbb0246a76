package org.kigumi.scene;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Prism;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Element;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/** A shape of a type's own. */
final class PrismSolids {
  private PrismSolids() {}

  static List<SceneSolid> of(
      Element element, List<Prism> prisms, NodeLookup lookup, ToIntFunction<Vec3> storeyOf) {
    if (prisms.isEmpty()) {
      return List.of();
    }
    List<Vec3> points =
        ElementPoints.of(element).isEmpty() ? prisms.getFirst().base() : ElementPoints.of(element);
    int[] parts = lookup.parts(element, each -> true);
    List<Integer> nodes =
        (parts.length == 0
                ? points.stream().map(point -> lookup.nodeAt(point, parts))
                : Arrays.stream(parts).boxed().flatMap(part -> lookup.part(part).nodes().stream()))
            .distinct()
            .toList();
    int first = nodes.getFirst();
    int last = nodes.getLast();
    boolean spans = !ElementPoints.same(lookup.position(first), lookup.position(last));
    Vec3 centre = new Polygon(points).centre();
    Function<Vec3, SceneSolid.Point> hang =
        point ->
            lookup.point(
                Collections.min(
                    nodes,
                    Comparator.comparingDouble(
                        node -> lookup.position(node).minus(point).length())),
                point);
    return prisms.stream()
        .map(
            prism ->
                new SceneSolid(
                    element.getId(),
                    SolidCategory.BRACES,
                    storeyOf.applyAsInt(centre),
                    prism.colour() & 0xffffff,
                    parts,
                    DamageState.INTACT,
                    spans ? lookup.along(first, last) : lookup.near(centre),
                    spans ? new int[] {first, last} : new int[0],
                    SolidFaces.prism(
                        prism.base().stream().map(hang).toList(),
                        prism.base().stream().map(prism.extent()::plus).map(hang).toList())))
        .toList();
  }
}
