package org.kigumi.solver.run;

import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.StiffnessBound;

/**
 * A spring along X between a node and a point that a test moves. It also stands for any firm's own
 * element set.
 */
final class Jack implements ElementSet {
  double target;
  double force;

  private final int node;
  private final double stiffness;
  private final double claimedStiffness;
  private double lastX;
  private double work;

  Jack(int node, double stiffness, double claimedStiffness) {
    this.node = node;
    this.stiffness = stiffness;
    this.claimedStiffness = claimedStiffness;
  }

  int addTo(Rig rig) {
    target = rig.nodes.get(node).position().x();
    lastX = target;
    return rig.elements.add((specs, atRest, damping) -> this, this);
  }

  @Override
  public int[] nodes(int element) {
    return new int[] {node};
  }

  @Override
  public StiffnessBound stiffnessBound(int element) {
    return new StiffnessBound(claimedStiffness, 0);
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    double now = stiffness * (target - nodes.x(node));
    work -= (force + now) / 2 * (nodes.x(node) - lastX);
    force = now;
    lastX = nodes.x(node);
    loads.addForce(node, now, 0, 0);
  }

  @Override
  public double work(int element) {
    return work;
  }

  @Override
  public Damage damage(int element) {
    return Damage.INTACT;
  }
}
