package org.kigumi.solver.modes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kigumi.solver.run.PatchedStructure;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.ElementGroup;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.NodePoses;

/**
 * Finds the stiffness of elements by nudging their nodes, so that an element type need not know its
 * own.
 */
final class FiniteDifferenceStiffness {
  /** In m and rad: far below any corner of a skeleton, far above the rounding of a position. */
  private static final double NUDGE = 1e-8;

  private static final int FREEDOMS = NodeLoads.FREEDOMS;

  private final PatchedStructure settled;
  private final ElementGroup group;
  private final NodePoses nudged;
  private final NodeLoads loads;

  FiniteDifferenceStiffness(Simulation simulation, ElementGroup group) {
    this.group = group;
    settled = simulation.whole();
    int[] numbers = group.nodeNumbers();
    nudged =
        new NodePoses(
            Arrays.stream(numbers).mapToObj(simulation.structure().nodes()::get).toList());
    loads = new NodeLoads(numbers.length);
    IntStream.range(0, numbers.length).forEach(this::putBack);
  }

  /** Element and freedoms go by their numbers in the group. */
  double[][] stiffness(int element, int[] freedoms) {
    double[][] block = new double[freedoms.length][freedoms.length];
    // A wider nudge first, so that a spring on its skeleton answers every later one with one slope.
    for (int freedom : freedoms) {
      nudge(element, freedoms, freedom, 4 * NUDGE, 1);
      nudge(element, freedoms, freedom, -4 * NUDGE, 1);
    }
    for (int j = 0; j < freedoms.length; j++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        // The second call finds the element still, and so gives its forces without damping.
        nudge(element, freedoms, freedoms[j], sign * NUDGE, 2);
        addResponse(block[j], freedoms, -sign / (2 * NUDGE));
      }
    }
    return block;
  }

  private void addResponse(double[] column, int[] freedoms, double factor) {
    for (int i = 0; i < freedoms.length; i++) {
      column[i] += factor * loads.at(freedoms[i] / FREEDOMS, freedoms[i] % FREEDOMS);
    }
  }

  private void nudge(int element, int[] freedoms, int freedom, double by, int calls) {
    int node = freedom / FREEDOMS;
    double[] shift = new double[FREEDOMS];
    shift[freedom % FREEDOMS] = by;
    nudged.translate(node, shift[0], shift[1], shift[2]);
    nudged.turn(node, shift[3], shift[4], shift[5]);
    for (int call = 0; call < calls; call++) {
      for (int each : freedoms) {
        loads.clear(each / FREEDOMS);
      }
      group.elements().addForces(element, nudged, loads);
    }
    putBack(node);
  }

  private void putBack(int node) {
    settled.copyNode(group.nodeNumbers()[node], nudged, node);
  }
}
