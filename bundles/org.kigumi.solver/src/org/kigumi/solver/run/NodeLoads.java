package org.kigumi.solver.run;

import java.util.Arrays;
import org.kigumi.solver.Loads;

/** The sum of the elements' forces and moments at each node (Nakagawa 2019, equation 2.7). */
final class NodeLoads implements Loads {
  static final int FREEDOMS = 6;

  /** Force x, y, z and moment x, y, z of each node. */
  final double[] sum;

  NodeLoads(int nodes) {
    sum = new double[FREEDOMS * nodes];
  }

  void clear() {
    Arrays.fill(sum, 0);
  }

  @Override
  public void addForce(int node, double x, double y, double z) {
    add(FREEDOMS * node, x, y, z);
  }

  @Override
  public void addMoment(int node, double x, double y, double z) {
    add(FREEDOMS * node + 3, x, y, z);
  }

  private void add(int at, double x, double y, double z) {
    sum[at] += x;
    sum[at + 1] += y;
    sum[at + 2] += z;
  }
}
