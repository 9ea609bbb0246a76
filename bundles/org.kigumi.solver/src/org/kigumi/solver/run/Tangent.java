package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;

/**
 * The stiffness K of a structure at rest, scaled by its masses as M^−½·K·M^−½. It is found by
 * nudging each element's nodes, so an element type need not know its own stiffness matrix.
 */
final class Tangent {
  /** In m and rad: far below any corner of a skeleton, far above the rounding of a position. */
  private static final double NUDGE = 1e-8;

  /** Entries below this share of their element's largest are rounding. */
  private static final double NOISE = 1e-12;

  /** How far above the feet the ground floor may lie, in m. */
  private static final double GROUND_FLOOR = 0.6;

  private static final int FREEDOMS = NodeLoads.FREEDOMS;

  private final Simulation simulation;
  private final Pose nudged;
  private final NodeLoads loads;

  /** M^−½, and zero for a freedom that is held. */
  private final double[] scale;

  private final int[][] columns;
  private final double[][] values;

  /** Disturbs the elements' state a little, so the simulation should not be run on. */
  Tangent(Simulation simulation) {
    this.simulation = simulation;
    List<Node> nodes = simulation.structure().nodes();
    nudged = new Pose(nodes);
    loads = new NodeLoads(nodes.size());
    scale = new double[FREEDOMS * nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      nudged.copyNode(node, simulation.pose());
      int at = FREEDOMS * node;
      if (nodes.get(node).support() == Support.FREE) { // feet are stuck
        Arrays.fill(scale, at, at + 3, 1 / Math.sqrt(simulation.plan().mass(node)));
      }
      if (nodes.get(node).support() != Support.FIXED) {
        Arrays.fill(scale, at + 3, at + 6, 1 / Math.sqrt(simulation.plan().inertia(node)));
      }
    }
    columns = new int[scale.length][0];
    values = new double[scale.length][0];
    for (int element = 0; element < simulation.elements().size(); element++) {
      if (simulation.elements().holdsSteadyLoad(element)) {
        addElement(element);
      }
    }
  }

  double[] uniformSway(Vec3 direction) {
    return pattern(position -> direction);
  }

  /** About the upright through the centre of the swaying mass. */
  double[] twist() {
    List<Node> nodes = simulation.structure().nodes();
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
    List<Node> nodes = simulation.structure().nodes();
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

  double rowTimes(int row, double[] vector) {
    int[] at = columns[row];
    double[] entries = values[row];
    double sum = 0;
    for (int i = 0; i < at.length; i++) {
      sum += entries[i] * vector[at[i]];
    }
    return sum;
  }

  private void addElement(int element) {
    int[] freedoms =
        Arrays.stream(simulation.elements().nodes(element))
            .flatMap(node -> IntStream.range(FREEDOMS * node, FREEDOMS * (node + 1)))
            .filter(freedom -> scale[freedom] != 0)
            .toArray();
    // A wider nudge first, so that a spring on its skeleton answers every later one with one slope.
    stiffness(element, freedoms, 4 * NUDGE);
    double[][] block = stiffness(element, freedoms, NUDGE);
    double largest =
        Arrays.stream(block).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (int i = 0; i < freedoms.length; i++) {
      for (int j = 0; j < freedoms.length; j++) {
        double entry = (block[i][j] + block[j][i]) / 2;
        if (Math.abs(entry) > NOISE * largest) {
          add(freedoms[i], freedoms[j], entry * scale[freedoms[i]] * scale[freedoms[j]]);
        }
      }
    }
  }

  private double[][] stiffness(int element, int[] freedoms, double nudge) {
    double[][] block = new double[freedoms.length][freedoms.length];
    for (int j = 0; j < freedoms.length; j++) {
      double[] ahead = response(element, freedoms, freedoms[j], nudge);
      double[] behind = response(element, freedoms, freedoms[j], -nudge);
      for (int i = 0; i < freedoms.length; i++) {
        block[i][j] = (behind[i] - ahead[i]) / (2 * nudge);
      }
    }
    return block;
  }

  private double[] response(int element, int[] freedoms, int freedom, double nudge) {
    int node = freedom / FREEDOMS;
    double[] shift = new double[FREEDOMS];
    shift[freedom % FREEDOMS] = nudge;
    nudged.translate(node, shift[0], shift[1], shift[2]);
    nudged.turn(node, shift[3], shift[4], shift[5]);
    // The second call finds the element still, and so gives its forces without damping.
    simulation.elements().addForces(element, nudged, loads);
    for (int each : freedoms) {
      loads.sum[each] = 0;
    }
    simulation.elements().addForces(element, nudged, loads);
    nudged.copyNode(node, simulation.pose());
    double[] response = new double[freedoms.length];
    Arrays.setAll(response, i -> loads.sum[freedoms[i]]);
    return response;
  }

  private void add(int row, int column, double value) {
    int at = 0;
    while (at < columns[row].length && columns[row][at] != column) {
      at++;
    }
    if (at == columns[row].length) {
      columns[row] = Arrays.copyOf(columns[row], at + 1);
      values[row] = Arrays.copyOf(values[row], at + 1);
      columns[row][at] = column;
    }
    values[row][at] += value;
  }
}
