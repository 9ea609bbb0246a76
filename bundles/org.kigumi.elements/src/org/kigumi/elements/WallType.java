package org.kigumi.elements;

import java.util.List;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.Finish;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.text.Messages;

/**
 * A wall holds the ends of its columns, so that overturning pulls on their joints. A panel of a
 * skin holds the beams.
 */
public final class WallType implements ElementType<Wall> {
  private static final Messages TEXT = Messages.of(WallType.class);

  /** Of the links that keep columns tied, in N/m. */
  private static final double LINK_STIFFNESS = 30e6;

  /** In order around the wall, starting with a level side. */
  static List<Vec3> corners(Wall wall) {
    Vec3 start = Geometry.start(wall);
    Vec3 end = Geometry.end(wall);
    return List.of(
        start, new Vec3(end.x(), end.y(), start.z()), end, new Vec3(start.x(), start.y(), end.z()));
  }

  static boolean isSkin(Wall wall) {
    return wall.getSheet() != null && !wall.getSheet().isEmpty();
  }

  @Override
  public Class<Wall> modelClass() {
    return Wall.class;
  }

  @Override
  public List<Vec3> anchors(Wall wall) {
    return corners(wall);
  }

  @Override
  public void check(Wall wall, Findings findings) {
    if (!Bay.upright(wall).hasArea()) {
      findings.error(
          TEXT.get(
              "wall.flat",
              findings.describe(Geometry.start(wall)),
              findings.describe(Geometry.end(wall))));
    } else if (isSkin(wall) && wall.eContainer() instanceof House house) {
      house.getElements().stream()
          .takeWhile(earlier -> earlier != wall)
          .filter(
              earlier ->
                  earlier instanceof Wall other
                      && wall.getSheet().equals(other.getSheet())
                      && Geometry.isPlaced(other)
                      && overlap(wall, other))
          .findFirst()
          .ifPresent(
              other ->
                  findings.error(
                      TEXT.get("wall.overlap", String.valueOf(other.getId()), wall.getSheet())));
    }
  }

  private static boolean overlap(Wall wall, Wall other) {
    Vec3 along = corners(wall).get(1).minus(corners(wall).get(0)).unit();
    Vec3 middle = Geometry.middle(wall);
    Vec3 offset = Geometry.middle(other).minus(middle);
    Bay one = Bay.upright(wall);
    Bay two = Bay.upright(other);
    return corners(other).stream()
            .allMatch(
                corner ->
                    Math.abs(corner.minus(middle).dot(along.cross(Vec3.Z)))
                        <= 2 * Positions.TOLERANCE)
        && Math.abs(offset.dot(along)) < (one.width() + two.width()) / 2 - 2 * Positions.TOLERANCE
        && Math.abs(offset.z()) < (one.height() + two.height()) / 2 - 2 * Positions.TOLERANCE;
  }

  @Override
  public void weigh(Wall wall, Weights weights) {
    Finish finish = wall.getFinish();
    if (finish != null) {
      Bay bay = Bay.upright(wall);
      corners(wall)
          .forEach(
              corner ->
                  weights.at(
                      corner,
                      Weights.Cause.DEAD,
                      finish.getDeadLoad() * bay.width() * bay.height() / 4));
    }
  }

  @Override
  public void build(Wall wall, Assembly assembly) {
    Vec3 middle = Geometry.middle(wall);
    int[] corners =
        corners(wall).stream()
            .mapToInt(corner -> assembly.columnNode(corner, middle.z()))
            .toArray();
    if (isSkin(wall)) {
      assembly.shared(Skins.class, () -> new Skins(assembly.house())).build(wall, assembly);
    } else {
      Bay.upright(wall).addCross("wall", middle, wall.getCurve(), corners, assembly);
    }
    if (wall.isKeepsColumnsTied()) { // at their feet and heads (Nakagawa 2019, section 4.1.1)
      assembly.add(
          "link", middle, Bars.FACTORY, new Bars.Spec(corners[0], corners[1], LINK_STIFFNESS));
      assembly.add(
          "link", middle, Bars.FACTORY, new Bars.Spec(corners[2], corners[3], LINK_STIFFNESS));
    }
  }
}
