package org.kigumi.solver.inertia;

import org.kigumi.solver.structure.Support;

/**
 * A spring on which a node meets the ground, with a dashpot beside it.
 *
 * @param stiffness in N/m
 * @param viscosity in N·s/m
 */
public record GroundSpring(double stiffness, double viscosity) {
  // These stand for "rigid": stiffer than the posts that stand on it, and sideways than any wall.
  private static final double BEARING = 100e6;
  private static final double GRIP = 10e6;

  /** A foot's viscosity is at least its stiffness times this, in s. */
  private static final double RETARDATION = 3e-4;

  // The shares of a node's mass that may go to the dashpot, and to the spring of any but a foot. At
  // a
  // long step they give two thirds of critical damping.
  private static final double DASHPOT_SHARE = 0.4;
  private static final double SPRING_SHARE = 0.1;

  /** Of critical, which leaves a node that lands by itself no rebound to speak of. */
  private static final double MOST_DAMPING = 8;

  /** Downward. */
  public static GroundSpring bearing(MovingNode node, double step) {
    return of(node, BEARING, step);
  }

  /** Sideways, in series with friction. */
  public static GroundSpring grip(MovingNode node, double step) {
    return of(node, GRIP, step);
  }

  /** A foot's is as stiff at any step. A piece that falls lands on what its own mass can carry. */
  private static GroundSpring of(MovingNode node, double rigid, double step) {
    double afforded = node.mass / AddedInertia.massPerStiffness(step);
    boolean foot = node.rest.support() != Support.FREE;
    double stiffness = foot ? rigid : Math.min(rigid, SPRING_SHARE * afforded);
    double viscosity =
        Math.min(
            DASHPOT_SHARE * afforded * step / 2,
            2 * MOST_DAMPING * Math.sqrt(stiffness * node.mass));
    return new GroundSpring(stiffness, Math.max(viscosity, foot ? RETARDATION * stiffness : 0));
  }

  /** That it asks for at a step. */
  double mass(double step) {
    return AddedInertia.massPerStiffness(step) * (stiffness + 2 * viscosity / step);
  }
}
