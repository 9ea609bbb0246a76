package org.kigumi.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;
import org.kigumi.solver.Vec3;

/**
 * An ellipse from rest and back, gone round twice. A pose has six numbers for each node: its shift,
 * and its turn as a rotation vector.
 */
record EllipticPath(double distance, double[] swing, double[] bulge) {
  static final int FREEDOMS = 6;
  static final int STEPS_PER_ROUND = 200;
  static final int STEPS = 2 * STEPS_PER_ROUND;

  /** A narrow loop goes nearly as far on both sides of rest. */
  private static final double WIDTH = 0.3;

  static EllipticPath random(Random random, int nodes, double distance, double angle) {
    return new EllipticPath(
        distance,
        directions(random, nodes, distance, angle),
        directions(random, nodes, WIDTH * distance, WIDTH * angle));
  }

  /** A force that has no potential gains energy one way round, and loses it the other. */
  EllipticPath reversed() {
    return new EllipticPath(distance, Arrays.stream(swing).map(value -> -value).toArray(), bulge);
  }

  double[] poseAt(int step) {
    double phase = 2 * Math.PI * step / STEPS_PER_ROUND;
    double sine = Math.sin(phase);
    double rise = (1 - Math.cos(phase)) / 2;
    double[] pose = new double[swing.length];
    Arrays.setAll(pose, i -> swing[i] * sine + bulge[i] * rise);
    return pose;
  }

  /** Three numbers of a pose, or of the loads that go with it. */
  static Vec3 triple(double[] values, int from) {
    return new Vec3(values[from], values[from + 1], values[from + 2]);
  }

  @Override
  public String toString() {
    return "in a loop of " + Numbers.brief(Numbers.rounded(distance * 1000, 3)) + " mm";
  }

  private static double[] directions(Random random, int nodes, double distance, double angle) {
    return IntStream.range(0, 2 * nodes)
        .mapToObj(
            i ->
                new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .unit()
                    .times(i % 2 == 0 ? distance : angle))
        .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
        .toArray();
  }
}
