package org.kigumi.solver.run;

/**
 * The energy balance of a run at one time, in joules.
 *
 * @param input the work of gravity, ground motion and jacks
 * @param elements the work done on springs and their dampers, removed ones included
 * @param contact the work done on the ground and on any drag, and what went with added inertia
 */
public record EnergyBalance(double input, double kinetic, double elements, double contact) {
  /** What the balance cannot account for; positive where energy has appeared. */
  public double surplus() {
    return kinetic + elements + contact - input;
  }
}
