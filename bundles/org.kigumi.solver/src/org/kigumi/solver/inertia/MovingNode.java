package org.kigumi.solver.inertia;

import org.kigumi.solver.Vec3;
import org.kigumi.solver.matrix.AxisMatrices;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;

/** A node with its inertia and its motion. Velocities are known at half steps. */
public final class MovingNode extends NodeState {
  /** In kg, for a node that was given none. */
  private static final double LEAST_MASS = 1e-3;

  public final RestNode rest;

  /** Zero for a node that is held. */
  public final double mass;

  /** The force, until the mass matrix has turned it into the acceleration. */
  public final AxisMatrices.Row row = new AxisMatrices.Row();

  public double velocityX;
  public double velocityY;
  public double velocityZ;

  // In the axes that turn with it.
  public double spinX;
  public double spinY;
  public double spinZ;

  /** Above this height the ground need not be asked. */
  public double clearAbove;

  /** How far it presses into what is under it. */
  public double sunk;

  /** The step times the inverse of its rotary inertia. */
  public final SymmetricTensor mobility = new SymmetricTensor();

  /** All of it is added: a node is a point. */
  final SymmetricTensor rotaryInertia = new SymmetricTensor();

  // Where its own mass is too little for the ground's springs, or for a plug-in's.
  double addedSideways;
  double addedUpward;

  public MovingNode(RestNode rest) {
    super(rest.position());
    this.rest = rest;
    mass = rest.moves() ? Math.max(LEAST_MASS, rest.mass()) : 0;
  }

  public static MovingNode[] of(Structure structure) {
    return structure.nodes().stream().map(MovingNode::new).toArray(MovingNode[]::new);
  }

  public double squaredSpeed() {
    return velocityX * velocityX + velocityY * velocityY + velocityZ * velocityZ;
  }

  public void setMotion(Vec3 velocity, Vec3 spin) {
    velocityX = velocity.x();
    velocityY = velocity.y();
    velocityZ = velocity.z();
    spinX = spin.x();
    spinY = spin.y();
    spinZ = spin.z();
  }
}
