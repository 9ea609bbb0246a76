package org.kigumi.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;

/**
 * The rafters under a roof plane's boards, which are seldom drawn. They tie its purlins to each
 * other down the slope, which diagonals that stand for shear hardly do.
 */
final class ImpliedRafters {
  /** For a metre of eaves, in m and N: assumed, as about three nails in each of two rafters. */
  private static final Skeleton NAILS = Skeleton.of(0.0025, 5e3, 0.02, 5e3, 0.06, 0);

  private static final double SLIP_SHARE = 0.85;

  /** In m: places this near to one line down the slope are on it. */
  private static final double FLUSH = 0.005;

  /** In m. Nearer places are held by their timbers. */
  private static final double SHORTEST = 0.2;

  private ImpliedRafters() {}

  /** Between the places that follow each other down the slope, where no member joins them. */
  static void add(Polygon plane, PanelRectangle bay, Assembly assembly) {
    BeamPlaces places = BeamPlaces.of(assembly);
    Vec3 origin = plane.corners().getFirst();
    Vec3 eaves = plane.corners().get(1).minus(origin).unit();
    Map<Long, List<Integer>> lines =
        places
            .in(plane, assembly)
            .sorted(Comparator.comparingDouble(place -> assembly.position(place).z()))
            .collect(
                Collectors.groupingBy(
                    place -> Math.round(assembly.position(place).minus(origin).dot(eaves) / FLUSH),
                    TreeMap::new,
                    Collectors.toCollection(ArrayList::new)));
    lines.values().removeIf(line -> line.size() < 2);
    for (List<Integer> line : lines.values()) {
      Skeleton nails = NAILS.scaled(1, bay.strengthFactor() * bay.width() / lines.size());
      for (int i = 1; i < line.size(); i++) {
        Vec3 lower = assembly.position(line.get(i - 1));
        Vec3 span = assembly.position(line.get(i)).minus(lower);
        if (span.length() >= SHORTEST && !places.areJoined(line.get(i - 1), line.get(i))) {
          // In a bay as wide as it is long, a diagonal's racking is its stretch.
          assembly.add(
              "roof",
              lower.plus(span.times(0.25)),
              Diagonals.FACTORY,
              new Diagonals.Spec(
                  line.get(i - 1),
                  line.get(i),
                  span.length(),
                  nails,
                  SLIP_SHARE,
                  Diagonals.Action.BOTH));
        }
      }
    }
  }
}
