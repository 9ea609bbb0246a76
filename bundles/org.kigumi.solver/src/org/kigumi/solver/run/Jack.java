package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/**
 * Pushes many nodes in fixed proportion, as a whiffletree does, so that their weighted mean follows
 * a given path. Controlling that mean, and not the force, carries a push past the peak.
 */
public final class Jack {
  /** ω·Δt of the jack's spring on the masses that it pushes: within what they keep for landing. */
  private static final double TURN_PER_STEP = 0.6;

  private static final double DAMPING_RATIO = 0.3;

  private final Vec3 direction;
  private final DoubleUnaryOperator path;
  private final double[] shares;
  private final double step;
  private final double stiffness;
  private final double start;
  private double lastTravel;
  private double lastLag;
  private double force;
  private double work;
  private double impulse;

  /**
   * @param weights for every node; they are scaled to sum to one
   * @param path the mean's travel from where it is now, against the simulation's time
   */
  Jack(Simulation simulation, Vec3 direction, double[] weights, DoubleUnaryOperator path) {
    this.direction = direction;
    this.path = path;
    double total = Arrays.stream(weights).sum();
    shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    step = simulation.step();
    double mobility =
        IntStream.range(0, shares.length)
            .filter(node -> simulation.mass(node) > 0)
            .mapToDouble(node -> shares[node] * shares[node] / simulation.mass(node))
            .sum();
    stiffness = TURN_PER_STEP * TURN_PER_STEP / (step * step * mobility);
    start = mean(simulation.nodes());
  }

  /** The part of the jack's force that a node takes. */
  public double share(int node) {
    return shares[node];
  }

  /** The force, summed over time. */
  public double impulse() {
    return impulse;
  }

  double work() {
    return work;
  }

  void addForces(double time, Nodes nodes, Loads loads) {
    double travel = mean(nodes) - start;
    double lag = path.applyAsDouble(time) - travel;
    double now = stiffness * (lag + 2 * DAMPING_RATIO / TURN_PER_STEP * (lag - lastLag));
    work += (force + now) / 2 * (travel - lastTravel);
    impulse += now * step;
    force = now;
    lastLag = lag;
    lastTravel = travel;
    for (int node = 0; node < shares.length; node++) {
      double part = now * shares[node];
      loads.addForce(node, part * direction.x(), part * direction.y(), part * direction.z());
    }
  }

  private double mean(Nodes nodes) {
    double sum = 0;
    for (int node = 0; node < shares.length; node++) {
      sum +=
          shares[node]
              * (nodes.x(node) * direction.x()
                  + nodes.y(node) * direction.y()
                  + nodes.z(node) * direction.z());
    }
    return sum;
  }
}
