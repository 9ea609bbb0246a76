package org.kigumi.analysis.push;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.RigidMotion;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Level;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Jack;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/** Jacks on a house, and the shear that they put through each storey. */
final class JackSystem {
  /** Takes the swing out of a sudden drop in load, in 1/s. */
  private static final double DRAG = 4;

  /**
   * The means over a stretch of time, for each storey from the lowest, along the jacks' direction.
   */
  record Reading(double[] drifts, double[] shears) {}

  private final HouseStructure house;
  private final Simulation simulation;
  private final Vec3 direction;
  private final List<SettledStorey> storeys;
  private final List<int[]> carried;
  private final List<Jack> jacks = new ArrayList<>();

  JackSystem(HouseStructure house, Simulation simulation, Vec3 direction) {
    this.house = house;
    this.simulation = simulation;
    this.direction = direction;
    storeys = SettledStorey.of(house, simulation);
    List<RestNode> nodes = simulation.structure().nodes();
    carried =
        storeys.stream()
            .map(
                storey ->
                    IntStream.range(0, nodes.size())
                        .filter(
                            node ->
                                nodes.get(node).support() == Support.FREE
                                    && storey.carries(nodes.get(node).position()))
                        .toArray())
            .toList();
    simulation.setDrag(DRAG);
  }

  List<SettledStorey> storeys() {
    return storeys;
  }

  /** The nodes above a storey's mid-height. */
  int[] carriedBy(int storey) {
    return carried.get(storey);
  }

  double carriedMass(int storey) {
    return Arrays.stream(massesOf(carriedBy(storey))).sum();
  }

  /** Of all the storeys. */
  double height() {
    return storeys.stream().mapToDouble(SettledStorey::height).sum();
  }

  /** For every node: its mass if it is among the given ones, or zero. */
  double[] massesOf(int[] nodes) {
    double[] masses = new double[simulation.structure().nodes().size()];
    Arrays.stream(nodes)
        .forEach(node -> masses[node] = simulation.structure().nodes().get(node).mass());
    return masses;
  }

  /** Likewise, of the nodes at the level on which a storey ends. */
  double[] massesOnTopOf(int storey) {
    return massesOf(house.mesh().nodesAt(storeys.get(storey).upper()));
  }

  void add(double[] weights, DoubleUnaryOperator path) {
    jacks.add(simulation.addJack(direction, weights, path));
  }

  /** A storey's shear is the jacks' force above it, less what went into inertia and drag there. */
  Reading advance(int ticks, ProgressMonitor monitor) throws UnsoundRunException {
    double start = simulation.time();
    double[] drifts = new double[storeys.size()];
    double[] impulses = new double[storeys.size()];
    Arrays.setAll(impulses, storey -> momentum(storey) - impulse(storey));
    for (int tick = 0; tick < ticks; tick++) {
      double before = simulation.time();
      house.tick(simulation, GroundMotion.STILL, monitor);
      for (int storey = 0; storey < drifts.length; storey++) {
        drifts[storey] += storeys.get(storey).drift().dot(direction) / ticks;
        impulses[storey] -= DRAG * momentum(storey) * (simulation.time() - before);
      }
    }
    double[] shears = new double[storeys.size()];
    Arrays.setAll(
        shears,
        storey ->
            (impulses[storey] + impulse(storey) - momentum(storey)) / (simulation.time() - start));
    return new Reading(drifts, shears);
  }

  private double impulse(int storey) {
    return jacks.stream()
        .mapToDouble(
            jack ->
                jack.impulse() * Arrays.stream(carried.get(storey)).mapToDouble(jack::share).sum())
        .sum();
  }

  private double momentum(int storey) {
    double sum = 0;
    for (int node : carried.get(storey)) {
      sum += simulation.mass(node) * simulation.velocity(node).dot(direction);
    }
    return sum;
  }

  /** Now, for each storey: the turn in plan of its top on its bottom, since they were drawn. */
  double[] twists() {
    return storeys.stream()
        .mapToDouble(storey -> turn(storey.upper()) - turn(storey.lower()))
        .toArray();
  }

  private double turn(Level level) {
    List<RestNode> nodes = simulation.structure().nodes();
    return RigidMotion.of(
            nodes,
            house.mesh().nodesAt(level),
            node -> simulation.nodes().position(node).minus(nodes.get(node).position()))
        .turn();
  }
}
