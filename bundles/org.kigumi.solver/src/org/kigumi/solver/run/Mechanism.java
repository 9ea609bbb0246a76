package org.kigumi.solver.run;

import java.util.List;
import org.kigumi.solver.Vec3;

/** How a structure topples when its {@link Sway} shows that it does not stand. */
public final class Mechanism {
  private Mechanism() {}

  /** Each node's translation, at any scale. The simulation should not be run on afterwards. */
  public static List<Vec3> shape(Simulation settled, Vec3 direction) {
    Tangent tangent = new Tangent(settled);
    Lanczos lanczos = new Lanczos(tangent, tangent.uniformSway(direction));
    // The eigenvalue of a free mechanism is zero, and would never settle to a share of itself.
    lanczos.converge(
        () -> new double[] {Math.min(-1, lanczos.lowestHolding(Sway.LEAST_MASS_SHARE))}, 1e-2);
    double[] lowest = {lanczos.lowestHolding(Sway.LEAST_MASS_SHARE)};
    return tangent.translations(lanczos.eigenvectors(lowest)[0]);
  }
}
