package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.NodePoses;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * Central differences in the ground's frame: positions are known at whole steps and velocities at
 * half steps. Rotary inertia is the same about every axis, so there is no gyroscopic term.
 */
final class Integrator {
  final int count;
  final double step;
  final GroundContact contact;
  final NodePoses pose;

  // Each is zero for a node that is held that way.
  final double[] freeStep;
  final double[] stepOverMass;
  final double[] stepOverInertia;

  // Zero for a node whose energy another patch counts.
  final double[] mass;
  private final double[] inertia;

  // By axis, and then by node.
  final double[][] velocity;
  final double[][] spin;

  /**
   * For each node, the sum over steps of the body force per mass times the old and new velocities.
   */
  final double[] drive;

  private final double[] landing = new double[3];
  private double contactWork;

  /**
   * @param numbers of its nodes in the structure
   * @param counted whether the energy of a node, by that number, is counted here
   */
  Integrator(Structure structure, StepPlan plan, int[] numbers, IntPredicate counted) {
    List<RestNode> nodes = Arrays.stream(numbers).mapToObj(structure.nodes()::get).toList();
    count = numbers.length;
    step = plan.step();
    pose = new NodePoses(nodes);
    contact = new GroundContact(nodes, structure.ground(), step, pose);
    int length = ScratchRows.padded(count);
    freeStep = new double[length];
    stepOverMass = new double[length];
    stepOverInertia = new double[length];
    mass = new double[length];
    inertia = new double[length];
    velocity = new double[3][length];
    spin = new double[3][length];
    drive = new double[length];
    for (int node = 0; node < count; node++) {
      int number = numbers[node];
      if (nodes.get(node).moves()) {
        freeStep[node] = step;
        stepOverMass[node] = step / plan.mass(number);
        mass[node] = counted.test(number) ? plan.mass(number) : 0;
      }
      if (nodes.get(node).support() != Support.FIXED) {
        stepOverInertia[node] = step / plan.inertia(number);
        inertia[node] = counted.test(number) ? plan.inertia(number) : 0;
      }
    }
  }

  void move() {
    move(pose.x, velocity[0]);
    move(pose.y, velocity[1]);
    move(pose.z, velocity[2]);
    for (int node = 0; node < count; node++) {
      pose.turn(node, step * spin[0][node], step * spin[1][node], step * spin[2][node]);
    }
  }

  private void move(double[] position, double[] speed) {
    for (int node = 0; node < count; node++) {
      position[node] += step * speed[node];
    }
  }

  /** Applies the loads, and the body force per unit mass of gravity and ground motion. */
  void accelerate(NodeLoads loads, double[] body) {
    double bodyX = body[0];
    double bodyY = body[1];
    double bodyZ = body[2];
    double[] alongX = velocity[0];
    double[] alongY = velocity[1];
    double[] alongZ = velocity[2];
    for (int node = 0; node < count; node++) {
      double oldX = alongX[node];
      double oldY = alongY[node];
      double oldZ = alongZ[node];
      double newX = oldX + stepOverMass[node] * loads.forces[4 * node] + freeStep[node] * bodyX;
      double newY = oldY + stepOverMass[node] * loads.forces[4 * node + 1] + freeStep[node] * bodyY;
      double newZ = oldZ + stepOverMass[node] * loads.forces[4 * node + 2] + freeStep[node] * bodyZ;
      alongX[node] = newX;
      alongY[node] = newY;
      alongZ[node] = newZ;
      drive[node] += bodyX * (oldX + newX) + bodyY * (oldY + newY) + bodyZ * (oldZ + newZ);
      if (contact.mayTouch(node, newZ)) {
        land(node, oldX, oldY, oldZ, body);
      }
    }
    spinUp(loads.moments, spin[0], spin[1], spin[2]);
  }

  private void spinUp(double[] moments, double[] aboutX, double[] aboutY, double[] aboutZ) {
    for (int node = 0; node < count; node++) {
      aboutX[node] += stepOverInertia[node] * moments[4 * node];
      aboutY[node] += stepOverInertia[node] * moments[4 * node + 1];
      aboutZ[node] += stepOverInertia[node] * moments[4 * node + 2];
    }
  }

  /** Lets the ground correct the new velocity of a node. */
  void land(int node, double oldX, double oldY, double oldZ, double[] body) {
    for (int axis = 0; axis < 3; axis++) {
      landing[axis] = velocity[axis][node];
    }
    contact.correct(node, landing, oldX == 0 && oldY == 0);
    double lostX = velocity[0][node] - landing[0];
    double lostY = velocity[1][node] - landing[1];
    double lostZ = velocity[2][node] - landing[2];
    for (int axis = 0; axis < 3; axis++) {
      velocity[axis][node] = landing[axis];
    }
    drive[node] -= body[0] * lostX + body[1] * lostY + body[2] * lostZ;
    contactWork +=
        0.5
            * mass[node]
            * (lostX * (oldX + landing[0])
                + lostY * (oldY + landing[1])
                + lostZ * (oldZ + landing[2]));
  }

  /** Multiplies every velocity by a factor, as a thick fluid would in one step. */
  void slow(double factor) {
    contactWork += (1 - factor * factor) * kineticEnergy();
    for (int axis = 0; axis < 3; axis++) {
      scale(velocity[axis], factor);
      scale(spin[axis], factor);
    }
  }

  double kineticEnergy() {
    return (weightedSquares(mass, velocity) + weightedSquares(inertia, spin)) / 2;
  }

  /** The sum of mass times speed. */
  double motion() {
    double[] x = velocity[0];
    double[] y = velocity[1];
    double[] z = velocity[2];
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += mass[node] * Math.sqrt(x[node] * x[node] + y[node] * y[node] + z[node] * z[node]);
    }
    return sum;
  }

  /** The sum of mass times squared speed. */
  double squaredMotion() {
    return weightedSquares(mass, velocity);
  }

  /** The work of gravity and ground motion. */
  double inputWork() {
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += mass[node] * drive[node];
    }
    return 0.5 * step * sum;
  }

  /** The energy lost to landing, friction and drag. */
  double contactWork() {
    return contactWork;
  }

  Vec3 velocity(int node) {
    return new Vec3(velocity[0][node], velocity[1][node], velocity[2][node]);
  }

  Vec3 spin(int node) {
    return new Vec3(spin[0][node], spin[1][node], spin[2][node]);
  }

  void launch(int node, Vec3 newVelocity, Vec3 newSpin) {
    for (int axis = 0; axis < 3; axis++) {
      velocity[axis][node] = newVelocity.toArray()[axis];
      spin[axis][node] = newSpin.toArray()[axis];
    }
  }

  private static void scale(double[] values, double factor) {
    for (int node = 0; node < values.length; node++) {
      values[node] *= factor;
    }
  }

  private double weightedSquares(double[] weight, double[][] vectors) {
    double[] x = vectors[0];
    double[] y = vectors[1];
    double[] z = vectors[2];
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += weight[node] * (x[node] * x[node] + y[node] * y[node] + z[node] * z[node]);
    }
    return sum;
  }
}
