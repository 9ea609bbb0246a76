package org.kigumi.solver.structure;

import java.util.Arrays;
import org.kigumi.solver.Loads;
import org.kigumi.solver.lanes.ScratchRows;

/** The sum of the elements' forces and moments at each node (Nakagawa 2019, equation 2.7). */
public final class NodeLoads implements Loads {
  public static final int FREEDOMS = 6;

  // x, y, z and a spare number for each node.
  public final double[] forces;
  public final double[] moments;

  public NodeLoads(int nodes) {
    forces = new double[4 * ScratchRows.padded(nodes)];
    moments = new double[forces.length];
  }

  public void clear() {
    Arrays.fill(forces, 0);
    Arrays.fill(moments, 0);
  }

  public void clear(int node) {
    for (int at = 4 * node; at < 4 * node + 3; at++) {
      forces[at] = 0;
      moments[at] = 0;
    }
  }

  /**
   * @param freedom 0 to 2 for a force, and 3 to 5 for a moment
   */
  public double at(int node, int freedom) {
    return freedom < 3 ? forces[4 * node + freedom] : moments[4 * node + freedom - 3];
  }

  @Override
  public void addForce(int node, double x, double y, double z) {
    add(forces, 4 * node, x, y, z);
  }

  @Override
  public void addMoment(int node, double x, double y, double z) {
    add(moments, 4 * node, x, y, z);
  }

  private static void add(double[] sum, int at, double x, double y, double z) {
    sum[at] += x;
    sum[at + 1] += y;
    sum[at + 2] += z;
  }
}
