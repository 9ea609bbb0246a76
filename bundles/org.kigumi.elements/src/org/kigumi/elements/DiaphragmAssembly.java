package org.kigumi.elements;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Roof;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;

/**
 * Builds floors and roof planes. One holds its corners, and each place on the beams within it or
 * along its edges that is no panel's corner, since such a place would bend its beam sideways.
 *
 * <p>Under a racking Δ, a line that spans the shares u and v of a panel's sides changes its squared
 * length by 2·Δ·u·v·W. So it is a diagonal of a bay u·v·W wide, and diagonals whose strengths add
 * up to the panel's return its curve. A place has one to each corner, with a strength in proportion
 * to u·v, which leaves it in balance.
 */
final class DiaphragmAssembly {
  /** In m: a place this near to an edge is on it. */
  private static final double FLUSH = 0.005;

  /**
   * Of a side. Nearer to an edge than this, a place needs no hold, and would ask for a stiff one.
   */
  private static final double NEAR_EDGE = 0.1;

  /** In m: so short a beam holds a place on it sideways by itself. */
  private static final double SHORT_EDGE = 2;

  /** A place in a panel, by its shares of the first side and of the last. */
  private record Held(int node, double along, double across) {
    double share(int corner) {
      return (corner == 0 || corner == 3 ? along : 1 - along) * (corner < 2 ? across : 1 - across);
    }
  }

  private final Set<Integer> cornerNodes = new HashSet<>();

  private DiaphragmAssembly(Assembly assembly) {
    for (Element element : assembly.house().getElements()) {
      List<Vec3> corners =
          switch (element) {
            case Floor floor -> FloorType.corners(floor);
            case Roof roof when roof.getCurve() != null -> Polygon.of(roof).corners();
            default -> List.of();
          };
      corners.forEach(corner -> cornerNodes.add(assembly.mainNode(corner)));
    }
  }

  /**
   * Diagonals that lie with the first and with the second of the panel's own take turns.
   *
   * @param corners four, in order, with the bay's width along the first side
   */
  static void add(
      String kind,
      Vec3 centre,
      List<Vec3> corners,
      PanelRectangle bay,
      Curve curve,
      Assembly assembly) {
    List<Held> held =
        assembly.house().isCornersOnly()
            ? List.of()
            : assembly
                .shared(DiaphragmAssembly.class, () -> new DiaphragmAssembly(assembly))
                .within(corners, assembly);
    int[] nodes = corners.stream().mapToInt(assembly::mainNode).toArray();
    double factor = bay.strengthFactor() / (held.size() + 1);
    new PanelRectangle(bay.width(), bay.height(), factor)
        .addCross(kind, centre, curve, nodes, assembly);
    for (Held place : held) {
      // On the last side only the second and third corners take part, and the third comes first.
      boolean fromSecond = place.share(0) == 0 && place.share(1) > 0;
      for (int turn = 0; turn < nodes.length; turn++) {
        int corner = fromSecond ? (turn + 2) % nodes.length : turn;
        if (place.share(corner) > 0) {
          PanelRectangle part =
              new PanelRectangle(place.share(corner) * bay.width(), bay.height(), factor);
          assembly.add(
              kind,
              centre,
              Diagonals.FACTORY,
              part.diagonal(place.node(), nodes[corner], curve, 1));
        }
      }
    }
  }

  private List<Held> within(List<Vec3> corners, Assembly assembly) {
    Polygon panel = new Polygon(corners);
    return BeamPlaces.of(assembly)
        .in(panel, assembly)
        .filter(place -> !cornerNodes.contains(place))
        .flatMap(place -> locate(assembly.position(place), panel, assembly).stream())
        .toList();
  }

  /** A trapezium is measured along lines that are parallel to its first side. */
  private static Optional<Held> locate(Vec3 point, Polygon panel, Assembly assembly) {
    List<Vec3> corners = panel.corners();
    Vec3 along = corners.get(1).minus(corners.get(0)).unit();
    Vec3 rise = corners.get(3).minus(corners.get(0));
    Vec3 across = along.cross(rise).cross(along).unit();
    double height = rise.dot(across);
    double v = share(point.minus(corners.get(0)).dot(across), height);
    if (Double.isNaN(v)) {
      return Optional.empty();
    }
    Vec3 left = corners.get(0).plus(rise.times(v));
    Vec3 right = corners.get(1).plus(corners.get(2).minus(corners.get(1)).times(v));
    double u = share(point.minus(left).dot(along), right.minus(left).dot(along));
    boolean onShortEdge =
        (v == 0 || v == 1) && right.minus(left).length() <= SHORT_EDGE
            || (u == 0 || u == 1) && (height <= SHORT_EDGE || v == 0 || v == 1);
    return Double.isNaN(u) || onShortEdge
        ? Optional.empty()
        : Optional.of(new Held(assembly.mainNode(point), u, v));
  }

  /** Not a number beyond the side, or near one of its ends but not on it. */
  private static double share(double distance, double side) {
    if (Math.abs(distance) <= FLUSH || Math.abs(distance - side) <= FLUSH) {
      return Math.rint(distance / side) + 0.0;
    }
    double share = distance / side;
    return share >= NEAR_EDGE && share <= 1 - NEAR_EDGE ? share : Double.NaN;
  }
}
