package org.kigumi.elements;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * The places on level beams that have neither a column below nor a floor's corner. Unless the floor
 * that they lie in holds them, their mass would bend the beam sideways.
 */
final class UnheldPlaces {
  private final NavigableMap<Double, List<Vec3>> byX;

  private UnheldPlaces(Assembly assembly) {
    Set<Integer> onBeams = new HashSet<>();
    Set<Integer> held = new HashSet<>();
    for (Element element : assembly.house().getElements()) {
      if (element instanceof Floor floor) {
        FloorType.corners(floor).forEach(corner -> held.add(assembly.mainNode(corner)));
      } else if (element instanceof Member member) {
        double rise = Geometry.extent(member).z();
        for (Assembly.Piece piece : assembly.pieces(member)) {
          int start = assembly.mainNode(assembly.position(piece.start()));
          int end = assembly.mainNode(assembly.position(piece.end()));
          if (Math.abs(rise) <= Positions.TOLERANCE) {
            onBeams.addAll(List.of(start, end));
          } else if (Positions.isUpright(member)) {
            held.add(rise > 0 ? end : start);
          }
        }
      }
    }
    byX =
        onBeams.stream()
            .filter(place -> !held.contains(place))
            .map(assembly::position)
            .sorted(Comparator.comparingDouble(Vec3::y))
            .collect(Collectors.groupingBy(Vec3::x, TreeMap::new, Collectors.toList()));
  }

  static UnheldPlaces of(Assembly assembly) {
    return assembly.shared(UnheldPlaces.class, () -> new UnheldPlaces(assembly));
  }

  /** Those within a floor or on its edges. */
  List<Vec3> in(Floor floor) {
    Vec3 middle = Geometry.middle(floor);
    double halfX = Math.abs(Geometry.extent(floor).x()) / 2 + Positions.TOLERANCE;
    double halfY = Math.abs(Geometry.extent(floor).y()) / 2 + Positions.TOLERANCE;
    return byX.subMap(middle.x() - halfX, middle.x() + halfX).values().stream()
        .flatMap(List::stream)
        .filter(
            point ->
                Math.abs(point.y() - middle.y()) <= halfY
                    && Math.abs(point.z() - middle.z()) <= Positions.TOLERANCE)
        .toList();
  }
}
