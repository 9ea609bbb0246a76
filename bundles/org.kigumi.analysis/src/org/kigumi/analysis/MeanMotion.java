package org.kigumi.analysis;

import java.util.Arrays;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;

/** The mass-weighted mean displacement of some nodes since they settled. */
public final class MeanMotion {
  private final Nodes now;
  private final int[] nodes;
  private final double[] share;
  private final Vec3 settled;

  public MeanMotion(Simulation simulation, int[] nodes) {
    this.nodes = nodes;
    now = simulation.nodes();
    double[] masses =
        Arrays.stream(nodes)
            .mapToDouble(node -> simulation.structure().nodes().get(node).mass())
            .toArray();
    double total = Arrays.stream(masses).sum();
    share = Arrays.stream(masses).map(mass -> mass / total).toArray();
    settled = centre();
  }

  public Vec3 displacement() {
    return centre().minus(settled);
  }

  private Vec3 centre() {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < nodes.length; i++) {
      x += share[i] * now.x(nodes[i]);
      y += share[i] * now.y(nodes[i]);
      z += share[i] * now.z(nodes[i]);
    }
    return new Vec3(x, y, z);
  }
}
