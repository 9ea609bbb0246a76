package org.kigumi.solver.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.ElementGroup;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/** The stiffness K of a structure at rest, scaled by its masses as M^−½·K·M^−½. */
final class TangentStiffness {

  /** Entries below this share of their element's largest are rounding. */
  private static final double NOISE = 1e-12;

  /** How far above the feet the ground floor may lie, in m. */
  private static final double GROUND_FLOOR = 0.6;

  private static final int FREEDOMS = NodeLoads.FREEDOMS;

  /** Gets one element's stiffness. Element and freedoms go by their numbers in the structure. */
  @FunctionalInterface
  private interface BlockVisitor {
    void accept(int element, double[][] block, int[] freedoms);
  }

  private final Simulation simulation;

  /** M^−½, and zero for a freedom that is held. */
  private final double[] scale;

  private final SparseRows rows;

  /** Disturbs the elements' state a little, so the simulation should not be run on. */
  TangentStiffness(Simulation simulation) {
    this.simulation = simulation;
    List<RestNode> nodes = simulation.structure().nodes();

    scale = new double[FREEDOMS * nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      int at = FREEDOMS * node;
      if (nodes.get(node).support() == Support.FREE) { // feet are stuck
        Arrays.fill(scale, at, at + 3, 1 / Math.sqrt(simulation.plan().mass(node)));
      }
      if (nodes.get(node).support() != Support.FIXED) {
        Arrays.fill(scale, at + 3, at + 6, 1 / Math.sqrt(simulation.plan().inertia(node)));
      }
    }
    SparseRows.Builder sum = new SparseRows.Builder(scale.length);
    forEachBlock((element, block, freedoms) -> addBlock(block, freedoms, sum));
    rows = sum.build();
  }

  double[] uniformSway(Vec3 direction) {
    return pattern(position -> direction);
  }

  /** About the upright through the centre of the swaying mass. */
  double[] twist() {
    List<RestNode> nodes = simulation.structure().nodes();
    double[] sway = uniformSway(Vec3.X);
    Vec3 centre =
        IntStream.range(0, nodes.size())
            .mapToObj(
                node ->
                    nodes.get(node).position().times(sway[FREEDOMS * node] * sway[FREEDOMS * node]))
            .reduce(Vec3.ZERO, Vec3::plus);
    return pattern(position -> Vec3.Z.cross(position.minus(centre)));
  }

  /**
   * A motion of the masses as a unit vector in scaled coordinates. The ground floor, however heavy,
   * stays still.
   */
  private double[] pattern(UnaryOperator<Vec3> motion) {
    List<RestNode> nodes = simulation.structure().nodes();
    var heights = nodes.stream().mapToDouble(node -> node.position().z()).summaryStatistics();
    double above =
        heights.getMin() + Math.min(GROUND_FLOOR, (heights.getMax() - heights.getMin()) / 4);
    double[] vector = new double[scale.length];
    for (int node = 0; node < nodes.size(); node++) {
      int at = FREEDOMS * node;
      if (scale[at] != 0 && nodes.get(node).position().z() >= above) {
        Vec3 shift = motion.apply(nodes.get(node).position());
        vector[at] = shift.x() / scale[at];
        vector[at + 1] = shift.y() / scale[at];
      }
    }
    double norm = Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    return Arrays.stream(vector).map(value -> norm == 0 ? 0 : value / norm).toArray();
  }

  /** Each node's translation in a vector of scaled coordinates. */
  List<Vec3> translations(double[] vector) {
    return IntStream.iterate(0, at -> at < vector.length, at -> at + FREEDOMS)
        .mapToObj(at -> new Vec3(vector[at], vector[at + 1], vector[at + 2]).times(scale[at]))
        .toList();
  }

  SparseRows rows() {
    return rows;
  }

  double scale(int freedom) {
    return scale[freedom];
  }

  /** Each element's share of vᵀKv, for a vector of scaled coordinates. */
  double[] curvatures(double[] vector) {
    double[] shares = new double[simulation.structure().elements().size()];
    forEachBlock(
        (element, block, freedoms) -> {
          double[] moved =
              Arrays.stream(freedoms).mapToDouble(at -> vector[at] * scale[at]).toArray();
          for (int i = 0; i < moved.length; i++) {
            for (int j = 0; j < moved.length; j++) {
              shares[element] += moved[i] * block[i][j] * moved[j];
            }
          }
        });
    return shares;
  }

  private void forEachBlock(BlockVisitor visitor) {
    simulation.whole().groups().forEach(group -> visit(group, visitor));
  }

  private void visit(ElementGroup group, BlockVisitor visitor) {
    FiniteDifferenceStiffness nudger = new FiniteDifferenceStiffness(simulation, group);
    for (int element = 0; element < group.elements().size(); element++) {
      if (group.elements().holdsSteadyLoad(element)) {
        IntUnaryOperator inWhole =
            freedom -> FREEDOMS * group.nodeNumbers()[freedom / FREEDOMS] + freedom % FREEDOMS;
        int[] freedoms =
            Arrays.stream(group.elements().nodes(element))
                .flatMap(node -> IntStream.range(FREEDOMS * node, FREEDOMS * (node + 1)))
                .filter(freedom -> scale[inWhole.applyAsInt(freedom)] != 0)
                .toArray();
        visitor.accept(
            group.elementNumbers()[element],
            nudger.stiffness(element, freedoms),
            Arrays.stream(freedoms).map(inWhole).toArray());
      }
    }
  }

  private void addBlock(double[][] block, int[] freedoms, SparseRows.Builder sum) {
    double largest = 0;
    for (double[] row : block) {
      for (double entry : row) {
        largest = Math.max(largest, Math.abs(entry));
      }
    }
    for (int i = 0; i < freedoms.length; i++) {
      for (int j = 0; j < freedoms.length; j++) {
        double entry = (block[i][j] + block[j][i]) / 2;
        if (Math.abs(entry) > NOISE * largest) {
          sum.add(freedoms[i], freedoms[j], entry * scale[freedoms[i]] * scale[freedoms[j]]);
        }
      }
    }
  }
}
