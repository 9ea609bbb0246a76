package org.kigumi.solver.law;

import org.kigumi.solver.Damping;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * Elastic springs, each with a dashpot beside it. A spring never defined carries nothing.
 *
 * @noreference It is no API.
 */
public final class LinearSprings {
  final double[] stiffness;
  final double[] gain;
  final SpringHistory history;

  public LinearSprings(int size) {
    int count = ScratchRows.padded(size);
    stiffness = new double[count];
    gain = new double[count];
    history = new SpringHistory(count);
  }

  public void define(int spring, double springStiffness, double dampingGain) {
    stiffness[spring] = springStiffness;
    gain[spring] = dampingGain;
  }

  /** Makes a spring slack below zero, where its dashpot does not pull either. */
  public void makeOneSided(int spring) {
    history.makeOneSided(spring);
  }

  public void remove(int spring) {
    stiffness[spring] = 0;
  }

  /** Moves a range of springs on by one step, and fills in their forces, damping included. */
  public void drive(int from, int to, double[] deformation, double[] force) {
    history.beginStep(from, to, deformation);
    for (int i = from; i < to; i++) {
      force[i] = stiffness[i] * (history.deformation[i] + gain[i] * history.change[i]);
    }
    history.endStep(from, to, force);
  }

  public double dampedStiffness(int spring) {
    return Damping.dampedStiffness(stiffness[spring], gain[spring]);
  }

  public double work(int spring) {
    return history.work(spring);
  }
}
