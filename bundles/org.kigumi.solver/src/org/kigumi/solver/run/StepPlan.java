package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.StiffnessBound;

/**
 * A time step, and the masses with which a structure is stable at it.
 *
 * <p>Central differences are stable while Δt < 2·√(m/k) (Nakagawa 2019, equation 2.15). Each node
 * gets the least rotary inertia that satisfies this. A node that is too light borrows mass from the
 * nodes of its group that have some to spare, so that the group's weight stays exact.
 */
public final class StepPlan {
  private static final double MARGIN = 0.9;

  /** In kg·m², for a node that no element turns. */
  private static final double LEAST_INERTIA = 1e-6;

  private final Damping damping;
  private final double[] mass;
  private final double[] inertia;
  private final double movedShare;
  private final int governingElement;

  public StepPlan(Structure structure, Damping damping) {
    this.damping = damping;
    List<Node> nodes = structure.nodes();
    Elements elements = structure.elements().create(new Pose(nodes), damping);
    double massPerStiffness = damping.step() * damping.step() / 4 / MARGIN;
    double[] needed = new double[nodes.size()];
    inertia = new double[nodes.size()];
    Arrays.fill(inertia, LEAST_INERTIA);
    for (int element = 0; element < elements.size(); element++) {
      StiffnessBound bound = elements.stiffnessBound(element);
      for (int node : elements.nodes(element)) {
        needed[node] += nodes.get(node).moves() ? massPerStiffness * bound.translation() : 0;
        inertia[node] += massPerStiffness * bound.rotation();
      }
    }
    mass = nodes.stream().mapToDouble(Node::mass).toArray();
    governingElement = stiffestAt(neediest(needed, mass), elements);
    movedShare = borrow(nodes, needed, mass) / structure.movingMass();
  }

  public double step() {
    return damping.step();
  }

  public Damping damping() {
    return damping;
  }

  public double mass(int node) {
    return mass[node];
  }

  public double inertia(int node) {
    return inertia[node];
  }

  /**
   * The mass that was borrowed, over the mass that can move; infinite where a group has too little.
   */
  public double movedShare() {
    return movedShare;
  }

  /** The stiffest element at the node that is shortest of mass. */
  public int governingElement() {
    return governingElement;
  }

  private static double borrow(List<Node> nodes, double[] needed, double[] mass) {
    int groups = 1 + nodes.stream().mapToInt(Node::massGroup).max().orElse(0);
    double[] lacking = new double[groups];
    double[] spare = new double[groups];
    for (int node = 0; node < mass.length; node++) {
      int group = nodes.get(node).massGroup();
      lacking[group] += Math.max(0, needed[node] - mass[node]);
      spare[group] += Math.max(0, mass[node] - needed[node]);
    }
    for (int node = 0; node < mass.length; node++) {
      int group = nodes.get(node).massGroup();
      if (lacking[group] > spare[group]) {
        return Double.POSITIVE_INFINITY;
      }
      double surplus = mass[node] - needed[node];
      mass[node] -= surplus > 0 ? surplus * lacking[group] / spare[group] : surplus;
    }
    return Arrays.stream(lacking).sum();
  }

  private static int neediest(double[] needed, double[] mass) {
    int neediest = 0;
    for (int node = 1; node < mass.length; node++) {
      if (needed[node] - mass[node] > needed[neediest] - mass[neediest]) {
        neediest = node;
      }
    }
    return neediest;
  }

  private static int stiffestAt(int node, Elements elements) {
    int stiffest = 0;
    double largest = 0;
    for (int element = 0; element < elements.size(); element++) {
      double stiffness = elements.stiffnessBound(element).translation();
      if (stiffness > largest && Arrays.stream(elements.nodes(element)).anyMatch(n -> n == node)) {
        largest = stiffness;
        stiffest = element;
      }
    }
    return stiffest;
  }
}
