package org.kigumi.solver.run;

import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.inertia.GroundSpring;
import org.kigumi.solver.inertia.MovingNode;
import org.kigumi.solver.structure.Friction;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.Support;

/**
 * Where one node meets the ground: a spring and a dashpot that only push, and sideways the same in
 * series with friction (Nakagawa 2019, equations 2.16 and 2.17).
 */
final class GroundContact {
  /** A node passes onto a block whose top is no more than this above it, in m. */
  private static final double KERB = 1e-3;

  private final MovingNode node;
  private final Ground ground;

  /** The highest first. */
  private final GroundBlock[] blocks;

  private final boolean lifts;
  private final double clearance;

  /** Above this height the node can touch nothing. */
  private final double clearAbove;

  private final double[] wayOut = new double[2];

  private double step;
  private GroundSpring bearing;
  private GroundSpring grip;

  /**
   * As {@link MovingNode#sunk}, it grows only by the node's own movement, so a kerb gives no
   * energy.
   */
  private double sideDepth;

  private double gripX;
  private double gripY;
  private boolean sliding;
  private @Nullable GroundBlock under;

  private double forceX;
  private double forceY;
  private double forceZ;

  GroundContact(MovingNode node, Ground ground, GroundBlock[] highestFirst, double step) {
    this.step = step;
    bearing = GroundSpring.bearing(node, step);
    grip = GroundSpring.grip(node, step);
    this.node = node;
    this.ground = ground;
    blocks = highestFirst;
    lifts = node.rest.support() == Support.LIFTING;
    clearance = node.rest.support() == Support.FREE ? ground.clearance() : 0;
    clearAbove =
        lifts ? node.z : (blocks.length == 0 ? ground.height() : blocks[0].top()) - clearance;
    node.clearAbove = node.mass > 0 ? clearAbove : Double.NEGATIVE_INFINITY;
  }

  void setStep(double newStep) {
    step = newStep;
    GroundSpring before = bearing;
    bearing = GroundSpring.bearing(node, newStep);
    grip = GroundSpring.grip(node, newStep);
    node.sunk *=
        Math.min(1, before.stiffness() / bearing.stiffness()); // or a stiffer one would kick
  }

  /**
   * Adds the ground's force to the node's row, and gives the work done on the ground in this step.
   */
  double push() {
    double lastX = forceX;
    double lastY = forceY;
    double lastZ = forceZ;
    forceX = 0;
    forceY = 0;
    if (lifts) {
      bear(clearAbove - node.z);
    } else {
      GroundBlock block = meetBlocks();
      bear((block == null ? ground.height() : block.top()) - clearance - node.z);
      Friction own = node.rest.friction();
      rub(block == null ? ground.friction().orElse(own) : block.frictionOr(own));
    }
    node.clearAbove = node.sunk + sideDepth > 0 ? Double.POSITIVE_INFINITY : clearAbove;
    node.row.x += forceX;
    node.row.y += forceY;
    node.row.z += forceZ;
    return -0.5
        * step
        * ((lastX + forceX) * node.velocityX
            + (lastY + forceY) * node.velocityY
            + (lastZ + forceZ) * node.velocityZ);
  }

  /**
   * Once the node's row has its acceleration a: Δt²/4·F·a, by which the work differs where it is
   * averaged across the step, as the kinetic energy is. It is large in the step of a landing.
   */
  double workWithinStep() {
    return -step * step / 4 * (forceX * node.row.x + forceY * node.row.y + forceZ * node.row.z);
  }

  /** Is pushed by a side that it has run into, and gives the block that is under it, if any is. */
  private @Nullable GroundBlock meetBlocks() {
    double level = node.z + clearance + node.sunk - step * node.velocityZ;
    double lastSideDepth = sideDepth;
    sideDepth = 0;
    GroundBlock last = under;
    boolean isOverLast = last != null && last.covers(node.x, node.y);
    for (GroundBlock block : blocks) {
      if (last != null && isOverLast && block.top() <= last.top()) {
        return last;
      }
      if (block.covers(node.x, node.y)) {
        if (block.top() <= level + KERB) {
          under = block;
          return block;
        }
        if (sideDepth == 0) {
          glance(block, lastSideDepth);
        }
      }
    }
    under = null;
    return null;
  }

  private void glance(GroundBlock block, double lastDepth) {
    block.wayToSide(node.x, node.y, wayOut);
    double inside = Math.sqrt(wayOut[0] * wayOut[0] + wayOut[1] * wayOut[1]);
    if (inside > 0) {
      double inward = -(wayOut[0] * node.velocityX + wayOut[1] * node.velocityY) / inside;
      sideDepth = Math.clamp(lastDepth + step * inward, 0, inside);
      double push = resistance(grip, lastDepth, sideDepth) / inside;
      forceX = push * wayOut[0];
      forceY = push * wayOut[1];
    }
  }

  private void bear(double below) {
    double last = node.sunk;
    node.sunk = Math.max(0, Math.min(below, last - step * node.velocityZ));
    forceZ = resistance(bearing, last, node.sunk);
  }

  private double resistance(GroundSpring spring, double lastDepth, double newDepth) {
    double force =
        spring.stiffness() * newDepth + spring.viscosity() * (newDepth - lastDepth) / step;
    return force > 0 ? force : 0;
  }

  /** It sticks up to static friction, and sticks again once it is held by less than kinetic. */
  private void rub(Friction friction) {
    gripX -= grip.stiffness() * step * node.velocityX;
    gripY -= grip.stiffness() * step * node.velocityY;
    double heldX = gripX - grip.viscosity() * node.velocityX;
    double heldY = gripY - grip.viscosity() * node.velocityY;
    double squared = heldX * heldX + heldY * heldY;
    double limit = (sliding ? friction.sliding() : friction.sticking()) * forceZ;
    sliding = squared > limit * limit;
    if (sliding) {
      double share = friction.sliding() * forceZ / Math.sqrt(squared);
      heldX *= share;
      heldY *= share;
      gripX = heldX;
      gripY = heldY;
    }
    forceX += heldX;
    forceY += heldY;
  }
}
