package org.kigumi.solver.run;

import org.kigumi.solver.Vec3;

/**
 * A node at rest.
 *
 * @param massGroup nodes lend mass to each other only within a group, so that a level keeps its
 *     weight
 */
public record Node(Vec3 position, double mass, Support support, int massGroup) {
  public boolean moves() {
    return support == Support.FREE;
  }
}
