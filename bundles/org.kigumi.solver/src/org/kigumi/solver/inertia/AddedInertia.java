package org.kigumi.solver.inertia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.element.TwoNodeElement;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.structure.ElementIndex;

/**
 * The inertia that a structure needs at one step, beyond its masses. It acts against the relative
 * motion of joined nodes, and against the turning of each, so every weight stays exact.
 */
public final class AddedInertia {
  private static final double MARGIN = 1.15;

  /** In kg·m², for a node that no element turns. */
  private static final double LEAST_ROTARY_INERTIA = 1e-6;

  final MovingNode[] nodes;
  final RelativeInertia[] links;

  private final ElementIndex elements;
  private final double massPerStiffness;

  /** What plug-ins' sets ask of each node, whose bounds hold in any state. */
  private final double[] fixedRotaryInertia;

  public AddedInertia(MovingNode[] nodes, ElementIndex elements, double step) {
    this.nodes = nodes;
    this.elements = elements;
    massPerStiffness = massPerStiffness(step);
    fixedRotaryInertia = new double[nodes.length];
    double[] spare = Arrays.stream(nodes).mapToDouble(node -> node.mass).toArray();
    for (int element = 0; element < elements.size(); element++) {
      if (elements.own(element) == null) { // which may hold on to the ground
        StiffnessBound bound = elements.stiffnessBound(element);
        for (int node : elements.nodes(element)) {
          spare[node] -= massPerStiffness * bound.translation();
          fixedRotaryInertia[node] += massPerStiffness * bound.rotation();
        }
      }
    }
    for (int node = 0; node < nodes.length; node++) {
      nodes[node].addedSideways =
          Math.max(0, GroundSpring.grip(nodes[node], step).mass(step) - spare[node]);
      spare[node] -= GroundSpring.bearing(nodes[node], step).mass(step);
      nodes[node].addedUpward = Math.max(0, -spare[node]);
    }
    links = uncoveredLinks(spare);
    fit(true);
  }

  static double massPerStiffness(double step) {
    return MARGIN * step * step / 4;
  }

  /**
   * A node's spare mass m serves springs of m/2 in all. Its softest are served first, and wholly:
   * those are the walls, which move most, and the matrix stays sparser without them.
   */
  private RelativeInertia[] uncoveredLinks(double[] spare) {
    int[] unserved = new int[nodes.length];
    double[] needs = new double[elements.size()];
    List<Integer> softestFirst = new ArrayList<>();
    for (int element = 0; element < needs.length; element++) {
      TwoNodeElement ours = elements.own(element);
      if (ours != null && nodes[ours.start].mass + nodes[ours.end].mass > 0) {
        needs[element] = massPerStiffness * (ours.along() + ours.everyWay());
        unserved[ours.start]++;
        unserved[ours.end]++;
        softestFirst.add(element);
      }
    }
    softestFirst.sort(Comparator.comparingDouble(element -> needs[element]));
    double[] covered = new double[needs.length];
    for (int element : softestFirst) {
      covered[element] = needs[element];
      int[] ends = elements.nodes(element);
      for (int node : ends) {
        if (nodes[node].mass > 0) {
          covered[element] =
              Math.min(covered[element], Math.max(0, spare[node]) / (2 * unserved[node]));
        }
      }
      for (int node : ends) {
        spare[node] -= 2 * covered[element];
        unserved[node]--;
      }
    }
    return IntStream.range(0, needs.length)
        .filter(element -> covered[element] < needs[element])
        .mapToObj(
            element ->
                new RelativeInertia(
                    element,
                    nodes[elements.nodes(element)[0]],
                    nodes[elements.nodes(element)[1]],
                    covered[element]))
        .toArray(RelativeInertia[]::new);
  }

  /** To the elements as they are now. Rotary inertia changes only with their bounds. */
  void fit(boolean boundsChanged) {
    for (RelativeInertia link : links) {
      TwoNodeElement ours = Objects.requireNonNull(elements.own(link.element));
      link.fit(massPerStiffness * ours.along(), massPerStiffness * ours.everyWay());
    }
    if (!boundsChanged) {
      return;
    }
    for (int node = 0; node < nodes.length; node++) {
      nodes[node].rotaryInertia.set(LEAST_ROTARY_INERTIA + fixedRotaryInertia[node]);
    }
    for (int element = 0; element < elements.size(); element++) {
      TwoNodeElement ours = elements.own(element);
      if (ours != null) {
        ours.addTurning(
            massPerStiffness,
            false,
            nodes[ours.start].rotaryInertia,
            nodes[ours.end].rotaryInertia);
      }
    }
  }

  /** At the nodes' present velocities. */
  public double kineticEnergy() {
    double twice = 0;
    for (MovingNode node : nodes) {
      twice +=
          node.addedSideways * (node.velocityX * node.velocityX + node.velocityY * node.velocityY)
              + node.addedUpward * node.velocityZ * node.velocityZ
              + node.rotaryInertia.squared(node.spinX, node.spinY, node.spinZ);
    }
    double sum = twice / 2;
    for (RelativeInertia link : links) {
      sum += link.kineticEnergy();
    }
    return sum;
  }

  /** The element that adds most to {@link #kineticEnergy}. */
  public int heaviestElement() {
    double[] twice = new double[elements.size()];
    for (RelativeInertia link : links) {
      twice[link.element] = 2 * link.kineticEnergy();
    }
    for (int element = 0; element < twice.length; element++) {
      int[] ends = elements.nodes(element);
      TwoNodeElement ours = elements.own(element);
      SymmetricTensor[] turning = {new SymmetricTensor(), new SymmetricTensor()};
      if (ours != null) {
        ours.addTurning(massPerStiffness, false, turning[0], turning[1]);
      }
      for (int i = 0; i < ends.length; i++) {
        MovingNode node = nodes[ends[i]];
        if (ours == null) {
          twice[element] +=
              massPerStiffness
                  * elements.stiffnessBound(element).translation()
                  * node.squaredSpeed();
          turning[0].set(massPerStiffness * elements.stiffnessBound(element).rotation());
        }
        twice[element] += turning[ours == null ? 0 : i].squared(node.spinX, node.spinY, node.spinZ);
      }
    }
    return IntStream.range(0, twice.length)
        .boxed()
        .max(Comparator.comparingDouble(element -> twice[element]))
        .orElse(0);
  }
}
