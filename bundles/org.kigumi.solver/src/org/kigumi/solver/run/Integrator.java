package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;

/**
 * Central differences in the ground's frame: positions are known at whole steps and velocities at
 * half steps. Rotary inertia is the same about every axis, so there is no gyroscopic term.
 */
final class Integrator {
  private final double step;
  private final Contact contact;
  private final Pose pose;
  private final int[] moving;
  private final int[] turning;
  private final double[] mass;
  private final double[] inertia;
  private final double[] stepOverMass;
  private final double[] stepOverInertia;

  // x, y, z of each node.
  private final double[] velocity;
  private final double[] spin;

  private double inputWork;
  private double contactWork;

  Integrator(Structure structure, StepPlan plan, Pose pose) {
    List<Node> nodes = structure.nodes();
    this.pose = pose;
    step = plan.step();
    contact = new Contact(structure, step, pose);
    moving = IntStream.range(0, nodes.size()).filter(i -> nodes.get(i).moves()).toArray();
    turning =
        IntStream.range(0, nodes.size())
            .filter(i -> nodes.get(i).support() != Support.FIXED)
            .toArray();
    mass = IntStream.range(0, nodes.size()).mapToDouble(plan::mass).toArray();
    inertia = IntStream.range(0, nodes.size()).mapToDouble(plan::inertia).toArray();
    stepOverMass = Arrays.stream(mass).map(value -> plan.step() / value).toArray();
    stepOverInertia = Arrays.stream(inertia).map(value -> plan.step() / value).toArray();
    velocity = new double[3 * nodes.size()];
    spin = new double[3 * nodes.size()];
  }

  void move() {
    for (int node : moving) {
      pose.translate(
          node,
          step * velocity[3 * node],
          step * velocity[3 * node + 1],
          step * velocity[3 * node + 2]);
    }
    for (int node : turning) {
      pose.turn(node, step * spin[3 * node], step * spin[3 * node + 1], step * spin[3 * node + 2]);
    }
  }

  /** Applies the loads, and the body force per unit mass of gravity and ground motion. */
  void accelerate(NodeLoads loads, double bodyX, double bodyY, double bodyZ) {
    double[] load = loads.sum;
    double power = 0;
    for (int node : moving) {
      int at = 3 * node;
      int from = NodeLoads.FREEDOMS * node;
      double oldX = velocity[at];
      double oldY = velocity[at + 1];
      double oldZ = velocity[at + 2];
      velocity[at] = oldX + stepOverMass[node] * load[from] + step * bodyX;
      velocity[at + 1] = oldY + stepOverMass[node] * load[from + 1] + step * bodyY;
      velocity[at + 2] = oldZ + stepOverMass[node] * load[from + 2] + step * bodyZ;
      if (contact.mayTouch(node, velocity[at + 2])) {
        land(node, oldX, oldY, oldZ);
      }
      power +=
          0.5
              * mass[node]
              * (bodyX * (oldX + velocity[at])
                  + bodyY * (oldY + velocity[at + 1])
                  + bodyZ * (oldZ + velocity[at + 2]));
    }
    inputWork += step * power;
    for (int node : turning) {
      int from = NodeLoads.FREEDOMS * node + 3;
      spin[3 * node] += stepOverInertia[node] * load[from];
      spin[3 * node + 1] += stepOverInertia[node] * load[from + 1];
      spin[3 * node + 2] += stepOverInertia[node] * load[from + 2];
    }
  }

  private void land(int node, double oldX, double oldY, double oldZ) {
    int at = 3 * node;
    double freeX = velocity[at];
    double freeY = velocity[at + 1];
    double freeZ = velocity[at + 2];
    contact.correct(node, velocity, oldX == 0 && oldY == 0);
    contactWork +=
        0.5
            * mass[node]
            * ((freeX - velocity[at]) * (oldX + velocity[at])
                + (freeY - velocity[at + 1]) * (oldY + velocity[at + 1])
                + (freeZ - velocity[at + 2]) * (oldZ + velocity[at + 2]));
  }

  /** Multiplies every velocity by a factor, as a thick fluid would in one step. */
  void slow(double factor) {
    contactWork += (1 - factor * factor) * kineticEnergy();
    for (int i = 0; i < velocity.length; i++) {
      velocity[i] *= factor;
      spin[i] *= factor;
    }
  }

  double kineticEnergy() {
    double twice = 0;
    for (int node : turning) {
      twice += mass[node] * squared(velocity, node) + inertia[node] * squared(spin, node);
    }
    return twice / 2;
  }

  double meanSpeed() {
    return Math.sqrt(meanOverMass(square -> square));
  }

  double bulkSpeed() {
    return meanOverMass(Math::sqrt);
  }

  private double meanOverMass(DoubleUnaryOperator ofSpeedSquared) {
    double weighted = 0;
    double total = 0;
    for (int node : moving) {
      weighted += mass[node] * ofSpeedSquared.applyAsDouble(squared(velocity, node));
      total += mass[node];
    }
    return weighted / total;
  }

  /** The work of gravity and ground motion. */
  double inputWork() {
    return inputWork;
  }

  /** The energy lost to landing, friction and drag. */
  double contactWork() {
    return contactWork;
  }

  Vec3 velocity(int node) {
    return new Vec3(velocity[3 * node], velocity[3 * node + 1], velocity[3 * node + 2]);
  }

  Vec3 spin(int node) {
    return new Vec3(spin[3 * node], spin[3 * node + 1], spin[3 * node + 2]);
  }

  void launch(int node, Vec3 newVelocity, Vec3 newSpin) {
    set(velocity, node, newVelocity);
    set(spin, node, newSpin);
  }

  private static void set(double[] vectors, int node, Vec3 value) {
    vectors[3 * node] = value.x();
    vectors[3 * node + 1] = value.y();
    vectors[3 * node + 2] = value.z();
  }

  private static double squared(double[] vectors, int node) {
    int at = 3 * node;
    return vectors[at] * vectors[at]
        + vectors[at + 1] * vectors[at + 1]
        + vectors[at + 2] * vectors[at + 2];
  }
}
