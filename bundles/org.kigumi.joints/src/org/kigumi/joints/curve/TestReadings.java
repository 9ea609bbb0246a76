package org.kigumi.joints.curve;

import java.util.Arrays;
import java.util.List;

/** The readings of one test, in the order in which they were taken. */
public record TestReadings(double[] deformation, double[] force) {
  /** A turn that comes back by less than this share of the reach is noise. */
  private static final double DEAD_BAND = 0.1;

  private static final int FEWEST_TURNS = 3;

  public static TestReadings of(List<CurveSample> points) {
    return new TestReadings(
        points.stream().mapToDouble(CurveSample::deformation).toArray(),
        points.stream().mapToDouble(CurveSample::force).toArray());
  }

  public int size() {
    return force.length;
  }

  /** Factors of −1 make the negative side the positive one. */
  public TestReadings scaled(double deformationFactor, double forceFactor) {
    return new TestReadings(
        Arrays.stream(deformation).map(each -> each * deformationFactor).toArray(),
        Arrays.stream(force).map(each -> each * forceFactor).toArray());
  }

  /** As if it had stood still while it was on the negative side. */
  public TestReadings positiveSide() {
    return new TestReadings(
        Arrays.stream(deformation).map(each -> Math.max(0, each)).toArray(), force);
  }

  /** On the positive side; zero if it never went there. */
  public double reach() {
    return Math.max(0, Arrays.stream(deformation).max().orElse(0));
  }

  /** Whether it has loops enough to tell their shape. */
  public boolean isCyclic() {
    double band = DEAD_BAND * Arrays.stream(deformation).map(Math::abs).max().orElse(0);
    int legs = 0;
    double heading = 0;
    double front = deformation[0];
    for (double at : deformation) {
      if (heading * (at - front) > 0) {
        front = at;
      } else if (Math.abs(at - front) > band) {
        heading = Math.signum(at - front);
        front = at;
        legs++;
      }
    }
    return legs > FEWEST_TURNS;
  }

  public boolean goesBothWays() {
    double back = scaled(-1, -1).reach();
    return Math.min(reach(), back) > DEAD_BAND * Math.max(reach(), back);
  }

  /** The work done up to each reading, by the trapezoid rule. */
  public double[] work() {
    double[] work = new double[size()];
    for (int i = 1; i < work.length; i++) {
      work[i] = work[i - 1] + (force[i] + force[i - 1]) / 2 * (deformation[i] - deformation[i - 1]);
    }
    return work;
  }

  public double totalWork() {
    return work()[size() - 1];
  }

  double travelTo(int reading) {
    return Math.abs(deformation[reading] - deformation[reading - 1]);
  }
}
