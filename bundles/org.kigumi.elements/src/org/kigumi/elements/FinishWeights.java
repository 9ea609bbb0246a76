package org.kigumi.elements;

import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.Finish;
import org.kigumi.model.LoadBasis;
import org.kigumi.model.load.BasisRules;

/** What a build-up weighs. */
final class FinishWeights {
  private FinishWeights() {}

  static void weigh(@Nullable Finish finish, Polygon polygon, Weights weights) {
    if (finish != null) {
      boolean actual =
          BasisRules.loads(weights.house()) == LoadBasis.ACTUAL && finish.isSetActualLiveLoad();
      weights.over(polygon, Weights.Cause.DEAD, polygon.area() * finish.getDeadLoad());
      weights.over(
          polygon,
          Weights.Cause.LIVE,
          Math.abs(polygon.areaVector().z())
              * (actual ? finish.getActualLiveLoad() : finish.getLiveLoad()));
    }
  }
}
