package org.kigumi.elements;

import java.util.List;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;

/** A wall holds the ends of its columns, so that overturning pulls on their joints. */
public final class WallType implements ElementType<Wall> {
  private static final Messages TEXT = Messages.of(WallType.class);

  @Override
  public Class<Wall> modelClass() {
    return Wall.class;
  }

  @Override
  public List<Vec3> anchors(Wall wall) {
    Vec3 start = Geometry.start(wall);
    Vec3 end = Geometry.end(wall);
    return List.of(
        start, new Vec3(end.x(), end.y(), start.z()), end, new Vec3(start.x(), start.y(), end.z()));
  }

  @Override
  public void check(Wall wall, Findings findings) {
    if (!Bay.upright(wall).hasArea()) {
      findings.error(
          TEXT.get(
              "wall.flat",
              findings.describe(Geometry.start(wall)),
              findings.describe(Geometry.end(wall))));
    }
  }

  @Override
  public void build(Wall wall, Assembly assembly) {
    double middle = Geometry.middle(wall).z();
    int[] corners =
        anchors(wall).stream().mapToInt(corner -> assembly.columnNode(corner, middle)).toArray();
    Bay.upright(wall).addCross("wall", wall, wall.getCurve(), corners, assembly);
  }
}
