package org.kigumi.solver.structure;

import org.kigumi.solver.Vec3;

/**
 * A node at rest.
 *
 * @param friction on any surface that has none of its own
 */
public record RestNode(Vec3 position, double mass, Support support, Friction friction) {
  public static final Friction TIMBER_ON_GROUND = new Friction(0.5, 0.4);

  public RestNode(Vec3 position, double mass, Support support) {
    this(position, mass, support, TIMBER_ON_GROUND);
  }

  public boolean moves() {
    return support != Support.PINNED && support != Support.FIXED;
  }
}
