package org.kigumi.analysis.shake;

import java.util.List;
import java.util.stream.DoubleStream;
import org.kigumi.result.Summary;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Numbers;

/** The latest, least and greatest of a horizontal displacement. */
final class Envelope {
  private double latestX;
  private double latestY;
  private double leastX;
  private double leastY;
  private double greatestX;
  private double greatestY;

  /** Returns whether the value lies beyond all earlier ones. */
  boolean include(Vec3 value) {
    return include(value.x(), value.y());
  }

  boolean include(double x, double y) {
    latestX = x;
    latestY = y;
    boolean beyond = x < leastX || x > greatestX || y < leastY || y > greatestY;
    if (beyond) {
      leastX = Math.min(leastX, x);
      leastY = Math.min(leastY, y);
      greatestX = Math.max(greatestX, x);
      greatestY = Math.max(greatestY, y);
    }
    return beyond;
  }

  DoubleStream latest() {
    return DoubleStream.of(latestX, latestY);
  }

  Summary.Pair latestMm() {
    return new Summary.Pair(millimetres(latestX), millimetres(latestY));
  }

  Summary.Ranges rangesMm() {
    return new Summary.Ranges(
        List.of(millimetres(leastX), millimetres(greatestX)),
        List.of(millimetres(leastY), millimetres(greatestY)));
  }

  static double millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 3);
  }
}
