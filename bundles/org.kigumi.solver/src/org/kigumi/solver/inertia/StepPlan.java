package org.kigumi.solver.inertia;

import org.kigumi.solver.Damping;

/**
 * A time step, and what it costs in accuracy.
 *
 * @param addedShare the kinetic energy of the added inertia over that of the masses, in the worst
 *     of the first modes
 * @param governingElement the one that adds most to it
 */
public record StepPlan(Damping damping, double addedShare, int governingElement) {
  public double step() {
    return damping.step();
  }
}
