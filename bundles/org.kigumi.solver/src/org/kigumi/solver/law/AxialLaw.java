package org.kigumi.solver.law;

import org.kigumi.solver.Damage;

/**
 * A plug-in's law of one spring, with that spring's memory. {@link org.kigumi.solver.element.Links}
 * adds the geometry, damping, work and recording.
 */
public interface AxialLaw {
  /**
   * Moves the spring on, and gives its tension without damping. It is called in every step, and
   * must not allocate.
   *
   * @param stretch since rest, in m
   */
  double tensionAt(double stretch);

  /** The steepest slope that it can ever have, in N/m. The time step follows from it. */
  double steepestSlope();

  /** The most that its tension or compression can be, in N. */
  double capacity();

  /** The worst state that it has reached. */
  Damage damage();
}
