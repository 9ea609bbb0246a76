package org.kigumi.solver.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.matrix.BlockMatrix;
import org.kigumi.solver.matrix.EliminationOrder;
import org.kigumi.solver.node.NodalShape;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * The stiffness K of a structure at rest, with its feet stuck, and its masses M. A vector has six
 * freedoms to a node.
 */
final class TangentStiffness {
  /** In 1/s². K + SHIFT·M is positive even where an equilibrium is merely indifferent. */
  static final double SHIFT = 0.5;

  /** The same for the turning of a node, which has no inertia, in N·m/rad. */
  private static final double INDIFFERENT_TURN = 2;

  /** How far above the feet the ground floor may lie, in m. */
  private static final double GROUND_FLOOR = 0.6;

  private static final int FREEDOMS = NodeTable.FREEDOMS;

  /** One element's stiffness, over those of its freedoms that are not held. */
  record Block(int element, int[] freedoms, double[][] values) {}

  final Structure structure;
  final List<Block> blocks = new ArrayList<>();

  /** Zero for a rotation, and for a freedom that is held. */
  final double[] masses;

  private final EliminationOrder order;
  private final BlockMatrix shifted;
  private final boolean positive;

  /** Disturbs the elements' state a little, so the simulation should not be run on. */
  TangentStiffness(Simulation simulation) {
    structure = simulation.structure();
    masses =
        IntStream.range(0, FREEDOMS * structure.nodes().size())
            .mapToDouble(
                freedom ->
                    freedom % FREEDOMS < 3 && isFree(freedom)
                        ? simulation.mass(freedom / FREEDOMS)
                        : 0)
            .toArray();
    FiniteDifferenceStiffness nudger = new FiniteDifferenceStiffness(simulation);
    List<int[]> groups = new ArrayList<>();
    for (int element = 0; element < simulation.elements().size(); element++) {
      if (simulation.elements().holdsSteadyLoad(element)) {
        int[] nodes =
            Arrays.stream(simulation.elements().nodes(element))
                .filter(node -> isFree(FREEDOMS * node + 3))
                .distinct()
                .toArray();
        int[] freedoms =
            IntStream.range(0, FREEDOMS * nodes.length)
                .map(i -> FREEDOMS * nodes[i / FREEDOMS] + i % FREEDOMS)
                .filter(this::isFree)
                .toArray();
        blocks.add(new Block(element, freedoms, nudger.stiffness(element, freedoms)));
        groups.add(nodes);
      }
    }
    order = EliminationOrder.of(structure.nodes().size(), groups);
    shifted = assemble(SHIFT, 0);
    positive = shifted.factor();
  }

  boolean isFree(int freedom) {
    Support support = structure.nodes().get(freedom / FREEDOMS).support();
    return freedom % FREEDOMS < 3 ? support == Support.FREE : support != Support.FIXED;
  }

  /** Whether K + SHIFT·M is positive definite. */
  boolean isPositive() {
    return positive;
  }

  /**
   * K + shift·M.
   *
   * @param stiffening the share by which its diagonal is raised
   */
  BlockMatrix assemble(double shift, double stiffening) {
    BlockMatrix matrix = new BlockMatrix(order);
    for (int freedom = 0; freedom < masses.length; freedom++) {
      matrix.add(
          freedom, freedom, masses[freedom] > 0 ? shift * masses[freedom] : INDIFFERENT_TURN);
    }
    for (Block block : blocks) {
      for (int i = 0; i < block.freedoms().length; i++) {
        for (int j = 0; j < block.freedoms().length; j++) {
          double value = block.values()[i][j];
          if (value != 0) {
            matrix.add(
                block.freedoms()[i],
                block.freedoms()[j],
                i == j ? value * (1 + stiffening) : value);
          }
        }
      }
    }
    return matrix;
  }

  /** (K + SHIFT·M)⁻¹·M times a vector. */
  double[] deflection(double[] accelerations) {
    double[] vector = new double[masses.length];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = masses[i] * accelerations[i];
    }
    shifted.solve(vector);
    return vector;
  }

  /** uᵀMv. */
  double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += masses[i] * one[i] * other[i];
    }
    return sum;
  }

  /** Scales a vector so that vᵀMv is one, unless it is zero. Gives its length before. */
  double normalise(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    for (int i = 0; i < vector.length && length > 0; i++) {
      vector[i] /= length;
    }
    return length;
  }

  /** Takes a unit vector's part out of another, and says how much that was. */
  double remove(double[] unit, double[] from) {
    double overlap = dot(unit, from);
    for (int i = 0; i < from.length; i++) {
      from[i] -= overlap * unit[i];
    }
    return overlap;
  }

  double[] uniformSway(Vec3 direction) {
    return pattern(position -> direction);
  }

  /** About the upright through the centre of the swaying mass. */
  double[] twist() {
    double[] sway = uniformSway(Vec3.X);
    Vec3 centre =
        IntStream.range(0, structure.nodes().size())
            .mapToObj(
                node ->
                    structure
                        .nodes()
                        .get(node)
                        .position()
                        .times(
                            masses[FREEDOMS * node]
                                * sway[FREEDOMS * node]
                                * sway[FREEDOMS * node]))
            .reduce(Vec3.ZERO, Vec3::plus);
    return pattern(position -> Vec3.Z.cross(position.minus(centre)));
  }

  /** A motion of the masses, as a unit vector. The ground floor, however heavy, stays still. */
  private double[] pattern(UnaryOperator<Vec3> motion) {
    List<RestNode> nodes = structure.nodes();
    var heights = nodes.stream().mapToDouble(node -> node.position().z()).summaryStatistics();
    double above =
        heights.getMin() + Math.min(GROUND_FLOOR, (heights.getMax() - heights.getMin()) / 4);
    double[] vector = new double[masses.length];
    for (int node = 0; node < nodes.size(); node++) {
      int at = FREEDOMS * node;
      if (masses[at] > 0 && nodes.get(node).position().z() >= above) {
        Vec3 shift = motion.apply(nodes.get(node).position());
        vector[at] = shift.x();
        vector[at + 1] = shift.y();
      }
    }
    normalise(vector);
    return vector;
  }

  static NodalShape shape(double[] vector) {
    IntFunction<List<Vec3>> triples =
        first ->
            IntStream.iterate(first, at -> at < vector.length, at -> at + FREEDOMS)
                .mapToObj(at -> new Vec3(vector[at], vector[at + 1], vector[at + 2]))
                .toList();
    return new NodalShape(triples.apply(0), triples.apply(3));
  }
}
