package org.kigumi.solver.law;

import java.util.Arrays;
import org.kigumi.solver.Probe;

/** What springs remember of the last step, and the work done on them by the trapezoid rule. */
final class SpringHistory {
  final double[] deformation;

  /** Of the deformation, in the step being taken. */
  final double[] change;

  final double[] force;
  final double[] work;

  /** Neither deformation nor force goes below this: zero for a one-sided spring. */
  final double[] floor;

  SpringHistory(int count) {
    deformation = new double[count];
    change = new double[count];
    force = new double[count];
    work = new double[count];
    floor = new double[count];
    Arrays.fill(floor, Double.NEGATIVE_INFINITY);
  }

  void makeOneSided(int spring) {
    floor[spring] = 0;
  }

  void beginStep(int from, int to, double[] newDeformation) {
    for (int i = from; i < to; i++) {
      double clipped = Math.max(newDeformation[i], floor[i]);
      change[i] = clipped - deformation[i];
      deformation[i] = clipped;
    }
  }

  void endStep(int from, int to, double[] newForce) {
    for (int i = from; i < to; i++) {
      double clipped = Math.max(newForce[i], floor[i]);
      work[i] += 0.5 * (force[i] + clipped) * change[i];
      force[i] = clipped;
      newForce[i] = clipped;
    }
  }

  Probe probe(int spring, Probe.Quantity quantity, double capacity) {
    return new Probe(quantity, capacity, () -> deformation[spring], () -> force[spring]);
  }

  double work(int spring) {
    return work[spring];
  }
}
