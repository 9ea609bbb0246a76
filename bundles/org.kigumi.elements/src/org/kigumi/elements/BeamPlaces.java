package org.kigumi.elements;

import java.util.Collection;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The main nodes along the members that are not upright, to which floors and roofs are nailed. */
final class BeamPlaces {
  /** In m: more than a place may lie beyond a panel that holds it. */
  private static final double MARGIN = 0.01;

  private final NavigableMap<Double, SortedSet<Integer>> byX = new TreeMap<>();
  private final Set<Set<Integer>> joined = new HashSet<>();

  private BeamPlaces(Assembly assembly) {
    for (Element element : assembly.house().getElements()) {
      if (element instanceof Member member && !Positions.isUpright(member)) {
        for (Assembly.Piece piece : assembly.pieces(member)) {
          joined.add(Set.of(add(piece.start(), assembly), add(piece.end(), assembly)));
        }
      }
    }
  }

  static BeamPlaces of(Assembly assembly) {
    return assembly.shared(BeamPlaces.class, () -> new BeamPlaces(assembly));
  }

  /** Those that lie in a convex panel or on its edges. */
  Stream<Integer> in(Polygon panel, Assembly assembly) {
    var xs = panel.corners().stream().mapToDouble(Vec3::x).summaryStatistics();
    return byX.subMap(xs.getMin() - MARGIN, xs.getMax() + MARGIN).values().stream()
        .flatMap(Collection::stream)
        .filter(place -> PanelBracing.covers(panel, assembly.position(place)));
  }

  /** Whether a piece of a member runs from one to the other. */
  boolean areJoined(int one, int other) {
    return joined.contains(Set.of(one, other));
  }

  private int add(int node, Assembly assembly) {
    Vec3 point = assembly.position(node);
    int place = assembly.mainNode(point);
    byX.computeIfAbsent(point.x(), x -> new TreeSet<>()).add(place);
    return place;
  }
}
