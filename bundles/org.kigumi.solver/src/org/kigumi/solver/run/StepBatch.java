package org.kigumi.solver.run;

/**
 * The orders for a few steps, the last of which is audited. They are rewritten in place, so as to
 * allocate nothing.
 */
final class StepBatch {
  /** Audits are this many steps apart at most, so that a fault is found before it has spread. */
  static final int MOST_STEPS = 10;

  /** For each step, the force per unit mass of gravity and ground motion. */
  final double[][] body = new double[MOST_STEPS][3];

  int steps;

  /** What drag leaves of a velocity in one step. */
  double slowing = 1;

  boolean tuned;

  /** The stages of all earlier strides. Stage n of a stride ends step n − 1 and begins step n. */
  long stagesBefore;
}
