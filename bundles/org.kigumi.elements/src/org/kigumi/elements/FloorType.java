package org.kigumi.elements;

import java.util.List;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Floor;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.text.Messages;

/**
 * A floor holds the main nodes at its corners, and any {@link UnheldPlaces} in it. Its curve's
 * width lies along X.
 */
public final class FloorType implements ElementType<Floor> {
  private static final Messages TEXT = Messages.of(FloorType.class);

  /**
   * Of a side. Nearer to an edge than this, a place needs no hold, and would ask for a stiff one.
   */
  private static final double NEAR_EDGE = 0.1;

  @Override
  public Class<Floor> modelClass() {
    return Floor.class;
  }

  @Override
  public List<Vec3> anchors(Floor floor) {
    return corners(floor);
  }

  static List<Vec3> corners(Floor floor) {
    Vec3 start = Geometry.start(floor);
    Vec3 end = Geometry.end(floor);
    return List.of(
        start, new Vec3(end.x(), start.y(), start.z()), end, new Vec3(start.x(), end.y(), end.z()));
  }

  @Override
  public void check(Floor floor, Findings findings) {
    if (!bay(floor).hasArea() || Math.abs(Geometry.extent(floor).z()) > Positions.TOLERANCE) {
      findings.error(
          TEXT.get(
              "floor.shape",
              findings.describe(Geometry.start(floor)),
              findings.describe(Geometry.end(floor))));
    }
  }

  /**
   * Under a racking Δ, any line across the floor that spans dx and dy changes its squared length by
   * 2·Δ·dx·dy/H. So it is a diagonal of a bay dx·dy/H wide, and diagonals whose shares add up to
   * one return the floor's curve. A held place has one to each corner, with shares in proportion to
   * dx·dy, which leaves it in balance. Those along the first diagonal and the second take turns.
   */
  @Override
  public void build(Floor floor, Assembly assembly) {
    Bay bay = bay(floor);
    List<Vec3> corners = corners(floor);
    List<Vec3> held =
        UnheldPlaces.of(assembly).in(floor).stream()
            .filter(place -> corners.stream().allMatch(corner -> isClear(place.minus(corner), bay)))
            .toList();
    double share = 1.0 / (held.size() + 1);
    Vec3 middle = Geometry.middle(floor);
    new Bay(bay.width(), bay.height(), share * bay.strengthFactor())
        .addCross(
            "floor",
            middle,
            floor.getCurve(),
            corners.stream().mapToInt(assembly::mainNode).toArray(),
            assembly);
    for (Vec3 place : held) {
      List<Vec3> reached =
          corners.stream().filter(corner -> area(place.minus(corner)) > 0).toList();
      for (Vec3 corner :
          corners.indexOf(reached.getFirst()) % 2 == 0 ? reached : reached.reversed()) {
        double width = area(place.minus(corner)) / bay.height();
        assembly.add(
            "floor",
            middle,
            Diagonals.FACTORY,
            new Bay(width, bay.height(), bay.strengthFactor())
                .diagonal(
                    assembly.mainNode(place),
                    assembly.mainNode(corner),
                    floor.getCurve(),
                    share,
                    Diagonals.Action.BOTH));
      }
    }
  }

  /** Whether an offset from a corner lies on each of its edges, or well away from it. */
  private static boolean isClear(Vec3 offset, Bay bay) {
    return (isFlush(offset.x()) || Math.abs(offset.x()) >= NEAR_EDGE * bay.width())
        && (isFlush(offset.y()) || Math.abs(offset.y()) >= NEAR_EDGE * bay.height());
  }

  private static double area(Vec3 offset) {
    return isFlush(offset.x()) || isFlush(offset.y()) ? 0 : Math.abs(offset.x() * offset.y());
  }

  private static boolean isFlush(double offset) {
    return Math.abs(offset) <= 2 * Positions.TOLERANCE;
  }

  private static Bay bay(Floor floor) {
    Vec3 extent = Geometry.extent(floor);
    return new Bay(Math.abs(extent.x()), Math.abs(extent.y()), floor.getStrengthFactor());
  }
}
