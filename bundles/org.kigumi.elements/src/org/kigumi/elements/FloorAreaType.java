package org.kigumi.elements;

import java.util.Optional;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.FloorArea;

/** A floor area brings weight and no strength. */
public final class FloorAreaType implements ElementType<FloorArea> {
  @Override
  public Class<FloorArea> modelClass() {
    return FloorArea.class;
  }

  @Override
  public <S> Optional<S> symbol(FloorArea area, Symbols<S> symbols) {
    return Optional.of(
        symbols.area(area, Symbols.Area.FLOOR_AREA, Optional.ofNullable(area.getFinish())));
  }

  @Override
  public void check(FloorArea area, Findings findings) {
    OutlineRules.check(area, true, findings);
  }

  @Override
  public void weigh(FloorArea area, Weights weights) {
    Polygon polygon = Polygon.of(area);
    weights.over(polygon, Weights.Cause.GIVEN, polygon.area() * area.getLoad());
    FinishWeights.weigh(area.getFinish(), polygon, weights);
  }
}
