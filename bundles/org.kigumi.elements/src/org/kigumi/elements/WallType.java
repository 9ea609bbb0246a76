package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.io.Messages;
import org.kigumi.model.Finish;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;

/**
 * A wall holds the ends of its columns, so that overturning pulls on their joints. A panel of a
 * skin holds the beams.
 */
public final class WallType implements ElementType<Wall> {
  private static final Messages TEXT = Messages.of(WallType.class);

  /** Of the links that keep columns tied, in N/m. */
  private static final double LINK_STIFFNESS = 30e6;

  static boolean isSkin(Wall wall) {
    return wall.getSheet() != null && !wall.getSheet().isEmpty();
  }

  @Override
  public Class<Wall> modelClass() {
    return Wall.class;
  }

  @Override
  public <S> Optional<S> symbol(Wall wall, Symbols<S> symbols) {
    return Optional.of(symbols.wall(wall, Optional.ofNullable(wall.getCurve())));
  }

  @Override
  public <S> Optional<S> shape(Wall wall, Shapes<S> shapes) {
    return Optional.of(shapes.wall(wall));
  }

  @Override
  public List<Vec3> anchors(Wall wall) {
    return WallFace.of(wall).corners();
  }

  @Override
  public void check(Wall wall, Findings findings) {
    WallFace face = WallFace.of(wall);
    if (!face.bay().hasArea()) {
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
                      && face.overlaps(WallFace.of(other)))
          .findFirst()
          .ifPresent(
              other ->
                  findings.error(
                      TEXT.get("wall.overlap", String.valueOf(other.getId()), wall.getSheet())));
    }
  }

  @Override
  public void weigh(Wall wall, Weights weights) {
    Finish finish = wall.getFinish();
    if (finish != null) {
      WallFace face = WallFace.of(wall);
      double share = finish.getDeadLoad() * face.bay().width() * face.bay().height() / 4;
      face.corners().forEach(corner -> weights.at(corner, Weights.Cause.DEAD, share));
    }
  }

  @Override
  public double shearAt(Wall wall, double angle) {
    return BasisRules.carries(wall)
        ? PanelRectangle.upright(wall).shearAt(wall.getCurve(), angle)
        : 0;
  }

  @Override
  public void build(Wall wall, Assembly assembly) {
    if (!BasisRules.carries(wall)) {
      return;
    }
    WallFace face = WallFace.of(wall);
    Vec3 middle = face.middle();
    int[] corners =
        face.corners().stream()
            .mapToInt(corner -> assembly.columnNode(corner, middle.z()))
            .toArray();
    if (isSkin(wall)) {
      assembly
          .shared(SkinAssembly.class, () -> new SkinAssembly(assembly.house()))
          .build(wall, assembly);
    } else {
      face.bay().addCross("wall", middle, wall.getCurve(), corners, assembly);
    }
    if (wall.isKeepsColumnsTied()) { // at their feet and heads (Nakagawa 2019, section 4.1.1)
      assembly.add(
          "link", middle, Bars.FACTORY, new Bars.Spec(corners[0], corners[1], LINK_STIFFNESS));
      assembly.add(
          "link", middle, Bars.FACTORY, new Bars.Spec(corners[2], corners[3], LINK_STIFFNESS));
    }
  }
}
