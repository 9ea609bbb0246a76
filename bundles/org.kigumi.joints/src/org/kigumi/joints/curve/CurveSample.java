package org.kigumi.joints.curve;

import java.util.List;
import java.util.stream.IntStream;

/** A point of a curve. For a moment joint it is a rotation and a moment. */
public record CurveSample(double deformation, double force) {
  public static final CurveSample ORIGIN = new CurveSample(0, 0);

  public double slopeTo(CurveSample other) {
    return (other.force - force) / (other.deformation - deformation);
  }

  /** Under the line through some points. */
  static double areaUnder(List<CurveSample> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                (points.get(i - 1).force + points.get(i).force)
                    / 2
                    * (points.get(i).deformation - points.get(i - 1).deformation))
        .sum();
  }

  /** The force of the line through it, at zero deformation. */
  double intercept(double slope) {
    return force - slope * deformation;
  }
}
