package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Floor;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** A floor is a level {@link DiaphragmAssembly diaphragm}. Its curve's width lies along X. */
public final class FloorType implements ElementType<Floor> {
  private static final Messages TEXT = Messages.of(FloorType.class);

  @Override
  public Class<Floor> modelClass() {
    return Floor.class;
  }

  @Override
  public <S> Optional<S> symbol(Floor floor, Symbols<S> symbols) {
    return Optional.of(symbols.floor(floor));
  }

  @Override
  public <S> Optional<S> shape(Floor floor, Shapes<S> shapes) {
    return Optional.of(shapes.floor(floor));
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

  @Override
  public void build(Floor floor, Assembly assembly) {
    DiaphragmAssembly.add(
        "floor", Geometry.middle(floor), corners(floor), bay(floor), floor.getCurve(), assembly);
  }

  private static PanelRectangle bay(Floor floor) {
    Vec3 extent = Geometry.extent(floor);
    return new PanelRectangle(
        Math.abs(extent.x()), Math.abs(extent.y()), floor.getStrengthFactor());
  }
}
