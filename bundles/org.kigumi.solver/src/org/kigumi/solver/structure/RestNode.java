package org.kigumi.solver.structure;

import org.kigumi.solver.Vec3;

/**
 * A node at rest.
 *
 * @param massGroup nodes lend mass to each other only within a group, so that a level keeps its
 *     weight
 * @param friction on any surface that has none of its own
 */
public record RestNode(
    Vec3 position, double mass, Support support, int massGroup, Friction friction) {
  public static final Friction TIMBER_ON_GROUND = new Friction(0.5, 0.4);

  public RestNode(Vec3 position, double mass, Support support, int massGroup) {
    this(position, mass, support, massGroup, TIMBER_ON_GROUND);
  }

  public boolean moves() {
    return support != Support.PINNED && support != Support.FIXED;
  }
}
