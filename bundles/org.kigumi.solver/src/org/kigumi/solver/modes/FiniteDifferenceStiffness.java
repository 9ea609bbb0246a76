package org.kigumi.solver.modes;

import java.util.Collections;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.run.Simulation;

/**
 * Finds the stiffness of elements by nudging their nodes, so that an element type need not know its
 * own.
 */
final class FiniteDifferenceStiffness {
  /**
   * In m and rad: far below any corner of a skeleton, far above the rounding of a position. A power
   * of two is added to a position exactly, so no stiff piece seems to hold on to the ground.
   */
  private static final double NUDGE = 0x1p-27;

  private static final int FREEDOMS = NodeTable.FREEDOMS;

  private final Simulation settled;
  private final NodeTable nudged;
  private final NodeTable atRest;

  FiniteDifferenceStiffness(Simulation settled) {
    this.settled = settled;
    nudged = settled.nodes();
    int count = settled.structure().nodes().size();
    atRest = NodeTable.at(Collections.nCopies(count, Vec3.ZERO));
    for (int node = 0; node < count; node++) {
      atRest.get(node).place(nudged, node);
    }
  }

  /** Made symmetric. */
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
        for (int i = 0; i < freedoms.length; i++) {
          block[j][i] -=
              sign / (4 * NUDGE) * nudged.get(freedoms[i] / FREEDOMS).load(freedoms[i] % FREEDOMS);
        }
      }
    }
    for (int i = 0; i < freedoms.length; i++) {
      for (int j = 0; j <= i; j++) {
        block[i][j] += block[j][i];
        block[j][i] = block[i][j];
      }
    }
    return block;
  }

  private void nudge(int element, int[] freedoms, int freedom, double by, int calls) {
    NodeState node = nudged.get(freedom / FREEDOMS);
    int axis = freedom % 3;
    if (freedom % FREEDOMS < 3) {
      node.translate(axis == 0 ? by : 0, axis == 1 ? by : 0, axis == 2 ? by : 0);
    } else {
      node.turn(axis == 0 ? by : 0, axis == 1 ? by : 0, axis == 2 ? by : 0);
    }
    for (int call = 0; call < calls; call++) {
      for (int i = 0; i < freedoms.length; i += 3) {
        nudged.get(freedoms[i] / FREEDOMS).clearLoads();
      }
      settled.elements().addForces(element, nudged, nudged);
    }
    node.place(atRest, freedom / FREEDOMS);
  }
}
