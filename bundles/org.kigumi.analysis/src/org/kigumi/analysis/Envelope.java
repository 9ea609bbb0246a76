package org.kigumi.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.kigumi.result.Summary;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Numbers;

/** The latest, least and greatest of a horizontal displacement. */
final class Envelope {
  private Vec3 latest = Vec3.ZERO;
  private Vec3 least = Vec3.ZERO;
  private Vec3 greatest = Vec3.ZERO;

  /** Returns whether the value lies beyond all earlier ones. */
  boolean include(Vec3 value) {
    boolean beyond =
        value.x() < least.x()
            || value.x() > greatest.x()
            || value.y() < least.y()
            || value.y() > greatest.y();
    latest = value;
    least = new Vec3(Math.min(least.x(), value.x()), Math.min(least.y(), value.y()), 0);
    greatest = new Vec3(Math.max(greatest.x(), value.x()), Math.max(greatest.y(), value.y()), 0);
    return beyond;
  }

  DoubleStream latest() {
    return DoubleStream.of(latest.x(), latest.y());
  }

  Summary.Pair latestMm() {
    return new Summary.Pair(millimetres(latest.x()), millimetres(latest.y()));
  }

  Summary.Ranges rangesMm() {
    return new Summary.Ranges(
        List.of(millimetres(least.x()), millimetres(greatest.x())),
        List.of(millimetres(least.y()), millimetres(greatest.y())));
  }

  static double millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 3);
  }
}
