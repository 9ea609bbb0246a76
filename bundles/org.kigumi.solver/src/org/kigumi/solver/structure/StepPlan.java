package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

  /** Rotary inertia over the square of this length, a low storey in m, sways as mass would. */
  private static final double STOREY = 2.5;

  /** The share of the mass that rotary inertia may always add. */
  private static final double FREE_INERTIA_SHARE = 0.005;

  private final Damping damping;
  private final double[] mass;
  private final double[] inertia;
  private final double movedShare;
  private final double inertiaShare;
  private final int governingElement;

  public StepPlan(Structure structure, Damping damping) {
    this.damping = damping;
    List<RestNode> nodes = structure.nodes();
    ElementIndex elements = structure.elements().create(new NodePoses(nodes), damping);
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
    mass = nodes.stream().mapToDouble(RestNode::mass).toArray();
    int neediest = neediest(needed, mass);
    movedShare = borrow(nodes, needed, mass) / structure.movingMass();
    inertiaShare =
        IntStream.range(0, inertia.length)
                .filter(node -> nodes.get(node).support() != Support.FIXED)
                .mapToDouble(node -> inertia[node])
                .sum()
            / (STOREY * STOREY * structure.movingMass());
    governingElement =
        inertiaShare - FREE_INERTIA_SHARE > movedShare
            ? stiffest(elements, element -> true, StiffnessBound::rotation)
            : stiffest(
                elements,
                element ->
                    Arrays.stream(elements.nodes(element)).anyMatch(node -> node == neediest),
                StiffnessBound::translation);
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

  /**
   * Whether neither the mass moved nor the rotary inertia added comes to more than a share of the
   * mass.
   */
  public boolean distortsAtMost(double share) {
    return movedShare <= share && inertiaShare <= share + FREE_INERTIA_SHARE;
  }

  /** The element that does most to keep the step short. */
  public int governingElement() {
    return governingElement;
  }

  private static double borrow(List<RestNode> nodes, double[] needed, double[] mass) {
    int groups = 1 + nodes.stream().mapToInt(RestNode::massGroup).max().orElse(0);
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

  private static int stiffest(
      ElementIndex elements, IntPredicate among, ToDoubleFunction<StiffnessBound> measure) {
    return IntStream.range(0, elements.size())
        .filter(among)
        .boxed()
        .max(
            Comparator.comparingDouble(
                element -> measure.applyAsDouble(elements.stiffnessBound(element))))
        .orElse(0);
  }
}
