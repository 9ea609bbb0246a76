package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.structure.Friction;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.NodePoses;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/**
 * Keeps nodes out of the ground by correcting their velocities, with no rebound. Friction follows
 * equations 2.16 and 2.17 of Nakagawa 2019, as impulses: a node stops when friction would reverse
 * it.
 */
final class GroundContact {
  /** A node passes onto a block whose top is no more than this above it, in m. */
  private static final double KERB = 1e-3;

  private final double step;
  private final Ground ground;
  private final GroundBlock[] blocks;
  private final RestNode[] nodes;
  private final NodePoses pose;

  /** Above this height a node can touch nothing. */
  final double[] clearAbove;

  GroundContact(List<RestNode> atRest, Ground ground, double step, NodePoses pose) {
    this.step = step;
    this.pose = pose;
    this.ground = ground;
    blocks =
        ground.blocks().stream()
            .sorted(Comparator.comparingDouble(GroundBlock::top).reversed())
            .toArray(GroundBlock[]::new);
    nodes = atRest.toArray(RestNode[]::new);
    double highest = blocks.length == 0 ? ground.height() : blocks[0].top();
    clearAbove = new double[ScratchRows.padded(nodes.length)];
    Arrays.fill(clearAbove, Double.NEGATIVE_INFINITY);
    for (int node = 0; node < nodes.length; node++) {
      if (nodes[node].support() == Support.LIFTING) {
        clearAbove[node] = Double.POSITIVE_INFINITY;
      } else if (nodes[node].moves()) {
        clearAbove[node] = highest - clearance(nodes[node]);
      }
    }
  }

  boolean mayTouch(int node, double upwardVelocity) {
    return pose.z(node) + Math.min(0, step * upwardVelocity) < clearAbove[node];
  }

  /**
   * @param velocity its x, y and z, which are corrected
   * @param wasStuck whether the node did not move sideways in the last step
   */
  void correct(int node, double[] velocity, boolean wasStuck) {

    RestNode rest = nodes[node];
    if (rest.support() == Support.LIFTING) {
      velocity[0] = 0;
      velocity[1] = 0;
      land(velocity, pose.z(node) - rest.position().z(), rest.friction(), true);
      return;
    }
    double z = pose.z(node) + clearance(rest);
    for (GroundBlock block : blocks) {
      if (!isEntering(block, node, velocity)) {
        continue;
      }
      if (block.top() <= z + KERB) {
        land(velocity, z - block.top(), block.frictionOr(rest.friction()), wasStuck);
        return;
      }
      if (!block.covers(pose.x(node), pose.y(node))) { // it has run into the block's side
        block.deflect(pose.x(node), pose.y(node), velocity);
        if (isEntering(block, node, velocity)) { // in a corner
          velocity[0] = 0;
          velocity[1] = 0;
        }
      }
    }
    land(velocity, z - ground.height(), ground.friction().orElse(rest.friction()), wasStuck);
  }

  private boolean isEntering(GroundBlock block, int node, double[] velocity) {
    return block.covers(pose.x(node) + step * velocity[0], pose.y(node) + step * velocity[1]);
  }

  private void land(double[] velocity, double gap, Friction friction, boolean wasStuck) {
    double normal = -Math.max(0, gap) / step - velocity[2];
    if (normal > 0) {
      double speed = Math.sqrt(velocity[0] * velocity[0] + velocity[1] * velocity[1]);
      double grip = (wasStuck ? friction.sticking() : friction.sliding()) * normal;
      double kept = speed <= grip ? 0 : 1 - friction.sliding() * normal / speed;
      velocity[0] *= kept;
      velocity[1] *= kept;
      velocity[2] += normal;
    }
  }

  private double clearance(RestNode node) {
    return node.support() == Support.FREE ? ground.clearance() : 0;
  }
}
