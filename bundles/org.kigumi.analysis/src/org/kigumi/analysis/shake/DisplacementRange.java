package org.kigumi.analysis.shake;

import java.util.List;
import org.kigumi.io.Numbers;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;

/** The least and greatest of a horizontal displacement. */
final class DisplacementRange {

  /** In m. A peak that passes the last by less is no sign of getting worse. */
  static final double NOTABLE = 0.001;

  private double leastX;
  private double leastY;
  private double greatestX;
  private double greatestY;

  boolean isPassedBy(Vec3 value, double margin) {
    return value.x() < leastX - margin
        || value.x() > greatestX + margin
        || value.y() < leastY - margin
        || value.y() > greatestY + margin;
  }

  void include(Vec3 value) {
    include(value.x(), value.y());
  }

  void include(double x, double y) {
    leastX = Math.min(leastX, x);
    leastY = Math.min(leastY, y);
    greatestX = Math.max(greatestX, x);
    greatestY = Math.max(greatestY, y);
  }

  ShakeResult.Ranges rangesMm() {
    return new ShakeResult.Ranges(
        List.of(millimetres(leastX), millimetres(greatestX)),
        List.of(millimetres(leastY), millimetres(greatestY)));
  }

  static double millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 3);
  }
}
