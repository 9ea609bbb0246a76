package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Keeps nodes out of the ground by correcting their velocities, with no rebound. Friction follows
 * equations 2.16 and 2.17 of Nakagawa 2019, as impulses: a node stops when friction would reverse
 * it.
 */
final class Contact {
  /** A node passes onto a block whose top is no more than this above it, in m. */
  private static final double KERB = 1e-3;

  private final double step;
  private final Ground ground;
  private final Block[] blocks;
  private final Node[] nodes;
  private final Pose pose;

  /** Above this height a node can touch nothing. */
  private final double[] clearAbove;

  Contact(Structure structure, double step, Pose pose) {
    this.step = step;
    this.pose = pose;
    ground = structure.ground();
    blocks =
        ground.blocks().stream()
            .sorted(Comparator.comparingDouble(Block::top).reversed())
            .toArray(Block[]::new);
    nodes = structure.nodes().toArray(Node[]::new);
    double highest = blocks.length == 0 ? ground.height() : blocks[0].top();
    clearAbove =
        Arrays.stream(nodes)
            .mapToDouble(
                node ->
                    node.support() == Support.LIFTING
                        ? Double.POSITIVE_INFINITY
                        : highest - clearance(node))
            .toArray();
  }

  boolean mayTouch(int node, double upwardVelocity) {
    return pose.z(node) + Math.min(0, step * upwardVelocity) < clearAbove[node];
  }

  /**
   * @param velocity x, y and z of every node; this node's are corrected
   * @param wasStuck whether the node did not move sideways in the last step
   */
  void correct(int node, double[] velocity, boolean wasStuck) {
    int at = 3 * node;
    Node rest = nodes[node];
    if (rest.support() == Support.LIFTING) {
      velocity[at] = 0;
      velocity[at + 1] = 0;
      land(velocity, at, pose.z(node) - rest.position().z(), rest.friction(), true);
      return;
    }
    double z = pose.z(node) + clearance(rest);
    for (Block block : blocks) {
      if (!isEntering(block, node, velocity)) {
        continue;
      }
      if (block.top() <= z + KERB) {
        land(velocity, at, z - block.top(), block.frictionOr(rest.friction()), wasStuck);
        return;
      }
      if (!block.covers(pose.x(node), pose.y(node))) { // it has run into the block's side
        block.deflect(pose.x(node), pose.y(node), velocity, at);
        if (isEntering(block, node, velocity)) { // in a corner
          velocity[at] = 0;
          velocity[at + 1] = 0;
        }
      }
    }
    land(velocity, at, z - ground.height(), ground.friction().orElse(rest.friction()), wasStuck);
  }

  private boolean isEntering(Block block, int node, double[] velocity) {
    return block.covers(
        pose.x(node) + step * velocity[3 * node], pose.y(node) + step * velocity[3 * node + 1]);
  }

  private void land(double[] velocity, int at, double gap, Friction friction, boolean wasStuck) {
    double normal = -Math.max(0, gap) / step - velocity[at + 2];
    if (normal > 0) {
      double speed = Math.sqrt(velocity[at] * velocity[at] + velocity[at + 1] * velocity[at + 1]);
      double grip = (wasStuck ? friction.sticking() : friction.sliding()) * normal;
      double kept = speed <= grip ? 0 : 1 - friction.sliding() * normal / speed;
      velocity[at] *= kept;
      velocity[at + 1] *= kept;
      velocity[at + 2] += normal;
    }
  }

  private double clearance(Node node) {
    return node.support() == Support.FREE ? ground.clearance() : 0;
  }
}
