package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** Builds small structures for tests. */
final class Rig {
  static final double MODULUS = 10e9;
  static final double G = Structure.STANDARD_GRAVITY;

  final List<RestNode> nodes = new ArrayList<>();
  final ElementList elements = new ElementList();
  double gravity = G;
  Ground ground = Ground.NONE;
  double step = 5e-5;

  static BeamSection elastic(double width, double depth) {
    return new BeamSection(width, depth, MODULUS, Double.POSITIVE_INFINITY, 0.15);
  }

  int node(Vec3 position, double mass, Support support) {
    nodes.add(new RestNode(position, mass, support));
    return nodes.size() - 1;
  }

  /**
   * A row of equal beams from a node, each new node with the same mass but the last. Returns the
   * last.
   */
  int member(
      int from, Vec3 extent, int pieces, BeamSection section, double nodeMass, double tipMass) {
    Vec3 start = nodes.get(from).position();
    int last = from;
    for (int piece = 1; piece <= pieces; piece++) {
      int next =
          node(
              start.plus(extent.times((double) piece / pieces)),
              piece == pieces ? tipMass : nodeMass,
              Support.FREE);
      elements.add(
          Beams.FACTORY, new Beams.Spec(last, next, extent.x() == 0 ? Vec3.X : Vec3.Y, section));
      last = next;
    }
    return last;
  }

  Structure structure() {
    return new Structure(nodes, elements, ground, new Vec3(0, 0, -gravity));
  }

  /** At a step that adds no inertia to speak of. */
  Simulation start(double beta) {
    return new Simulation(structure(), new Damping(step, beta, false));
  }

  Simulation settled() throws UnstableException {
    Simulation simulation = start(2e-5);
    assertTrue(GravityRelaxation.settle(simulation, false, () -> false));
    return simulation;
  }

  static void run(Simulation simulation, double seconds, GroundMotion motion)
      throws UnstableException {
    simulation.advanceTo(simulation.time() + seconds, motion);
  }
}
