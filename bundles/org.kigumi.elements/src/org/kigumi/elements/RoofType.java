package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.io.Messages;
import org.kigumi.model.Roof;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A plane at any slope and angle. It carries its finish, snow and solar panels, and with a curve it
 * resists shear as a floor does.
 */
public final class RoofType implements ElementType<Roof> {
  private static final Messages TEXT = Messages.of(RoofType.class);

  @Override
  public Class<Roof> modelClass() {
    return Roof.class;
  }

  @Override
  public <S> Optional<S> symbol(Roof roof, Symbols<S> symbols) {
    return Optional.of(
        symbols.area(roof, Symbols.Area.ROOF, Optional.ofNullable(roof.getFinish())));
  }

  @Override
  public <S> Optional<S> shape(Roof roof, Shapes<S> shapes) {
    return Optional.of(
        shapes.roof(
            roof, roof.getCurve() != null, roof.getCurve() == null || roof.getFinish() != null));
  }

  @Override
  public List<Vec3> anchors(Roof roof) {
    return roof.getCurve() == null ? List.of() : Polygon.of(roof).corners();
  }

  @Override
  public void check(Roof roof, Findings findings) {
    OutlineRules.check(roof, false, findings);
    List<Vec3> corners = Polygon.of(roof).corners();
    if (roof.getCurve() != null
        && (corners.size() != 4
            || IntStream.range(0, 4)
                .anyMatch(
                    i ->
                        corners.get(i).minus(corners.get((i + 1) % 4)).length()
                            < PanelRectangle.SHORTEST_SIDE))) {
      findings.error(TEXT.get("roof.corners"));
    }
  }

  @Override
  public void weigh(Roof roof, Weights weights) {
    FinishWeights.weigh(roof.getFinish(), Polygon.of(roof), weights);
    RoofCover.weigh(roof, weights);
  }

  /**
   * The curve's width lies along the first side, the eaves. A trapezium counts as the rectangle of
   * its mean width.
   */
  @Override
  public void build(Roof roof, Assembly assembly) {
    if (roof.getCurve() != null) {
      Polygon polygon = Polygon.of(roof);
      List<Vec3> corners = polygon.corners();
      double width =
          (corners.get(1).minus(corners.get(0)).length()
                  + corners.get(2).minus(corners.get(3)).length())
              / 2;
      PanelRectangle bay =
          new PanelRectangle(width, polygon.area() / width, roof.getStrengthFactor());
      DiaphragmAssembly.add("roof", polygon.centre(), corners, bay, roof.getCurve(), assembly);
      boolean slopes = corners.get(3).z() - corners.get(0).z() > Positions.TOLERANCE;
      if (slopes && !assembly.house().isCornersOnly()) {
        ImpliedRafters.add(polygon, bay, assembly);
      }
    }
  }
}
