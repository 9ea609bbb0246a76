package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.Comparator;
import org.kigumi.solver.inertia.MassMatrix;
import org.kigumi.solver.inertia.MovingNode;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.Support;

/**
 * Central differences in the ground's frame: positions are known at whole steps and velocities at
 * half steps. Rotary inertia is only there for the step, so its gyroscopic term, which does no
 * work, is left out.
 */
final class Integrator {
  private final MovingNode[] nodes;

  private final MovingNode[] fixed;

  // All the others, and where each meets the ground.
  private final MovingNode[] free;
  private final GroundContact[] contacts;
  private final ElementIndex elements;
  private MassMatrix masses;
  private double step;

  // Of the masses, after the last step.
  private double momentumX;
  private double momentumY;
  private double momentumZ;

  private double inputWork;
  private double groundWork;
  private double dragWork;
  private double releasedEnergy;

  Integrator(MovingNode[] nodes, ElementIndex elements, Ground ground, double step) {
    this.nodes = nodes;
    this.elements = elements;
    fixed =
        Arrays.stream(nodes)
            .filter(node -> node.rest.support() == Support.FIXED)
            .toArray(MovingNode[]::new);
    free =
        Arrays.stream(nodes)
            .filter(node -> node.rest.support() != Support.FIXED)
            .toArray(MovingNode[]::new);
    GroundBlock[] blocks =
        ground.blocks().stream()
            .sorted(Comparator.comparingDouble(GroundBlock::top).reversed())
            .toArray(GroundBlock[]::new);
    contacts =
        Arrays.stream(free)
            .map(node -> new GroundContact(node, ground, blocks, step))
            .toArray(GroundContact[]::new);
    this.step = step;
    masses = new MassMatrix(nodes, elements, step);
  }

  /** From the next step on. */
  void setStep(double newStep) {
    double before = masses.addedKineticEnergy();
    step = newStep;
    Arrays.stream(contacts).forEach(contact -> contact.setStep(newStep));
    masses = new MassMatrix(nodes, elements, newStep);
    releasedEnergy += before - masses.addedKineticEnergy();
  }

  void move() {
    for (MovingNode node : fixed) {
      node.clearLoads();
    }
    for (MovingNode node : free) {
      node.clearLoads();
      node.translate(step * node.velocityX, step * node.velocityY, step * node.velocityZ);
      node.turnAboutOwnAxes(step * node.spinX, step * node.spinY, step * node.spinZ);
    }
  }

  void followElements(boolean boundsChanged) {
    releasedEnergy += masses.follow(boundsChanged);
  }

  /** Applies the loads, and the body force per unit mass of gravity and ground motion. */
  void accelerate(double bodyX, double bodyY, double bodyZ) {
    for (int i = 0; i < free.length; i++) {
      MovingNode node = free[i];
      node.row.x = node.forceX + node.mass * bodyX;
      node.row.y = node.forceY + node.mass * bodyY;
      node.row.z = node.forceZ + node.mass * bodyZ;
      spinUp(node);
      if (node.z < node.clearAbove) {
        groundWork += contacts[i].push();
      }
    }
    masses.solve();
    double lastPower = bodyX * momentumX + bodyY * momentumY + bodyZ * momentumZ;
    speedUp(step);
    inputWork +=
        0.5 * step * (lastPower + bodyX * momentumX + bodyY * momentumY + bodyZ * momentumZ);
  }

  private static void spinUp(MovingNode node) {
    double aboutX = node.xAxis.dot(node.momentX, node.momentY, node.momentZ);
    double aboutY = node.yAxis.dot(node.momentX, node.momentY, node.momentZ);
    double aboutZ = node.zAxis.dot(node.momentX, node.momentY, node.momentZ);
    SymmetricTensor mobility = node.mobility;
    node.spinX += mobility.xx * aboutX + mobility.xy * aboutY + mobility.xz * aboutZ;
    node.spinY += mobility.xy * aboutX + mobility.yy * aboutY + mobility.yz * aboutZ;
    node.spinZ += mobility.xz * aboutX + mobility.yz * aboutY + mobility.zz * aboutZ;
  }

  /** By the accelerations in the nodes' rows, for a time. */
  void speedUp(double time) {
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (MovingNode node : free) {
      node.velocityX += time * node.row.x;
      node.velocityY += time * node.row.y;
      node.velocityZ += time * node.row.z;
      sumX += node.mass * node.velocityX;
      sumY += node.mass * node.velocityY;
      sumZ += node.mass * node.velocityZ;
    }
    momentumX = sumX;
    momentumY = sumY;
    momentumZ = sumZ;
  }

  /** Multiplies every velocity by a factor, as a thick fluid would in one step. */
  void slow(double factor) {
    dragWork += (1 - factor * factor) * (kineticEnergy() + addedKineticEnergy());
    momentumX *= factor;
    momentumY *= factor;
    momentumZ *= factor;
    for (MovingNode node : free) {
      node.velocityX *= factor;
      node.velocityY *= factor;
      node.velocityZ *= factor;
      node.spinX *= factor;
      node.spinY *= factor;
      node.spinZ *= factor;
    }
  }

  /** Of the masses alone. */
  double kineticEnergy() {
    double twice = 0;
    for (MovingNode node : free) {
      twice += node.mass * node.squaredSpeed();
    }
    return twice / 2;
  }

  double addedKineticEnergy() {
    return masses.addedKineticEnergy();
  }

  /** The sum of mass times speed. */
  double motion() {
    double sum = 0;
    for (MovingNode node : free) {
      sum += node.mass * Math.sqrt(node.squaredSpeed());
    }
    return sum;
  }

  /** The work of gravity and ground motion. */
  double inputWork() {
    return inputWork;
  }

  /** The energy lost to landing, friction and drag, and with inertia that was taken away. */
  double contactWork() {
    double sum = groundWork + dragWork + releasedEnergy;
    for (GroundContact contact : contacts) {
      sum += contact.workWithinStep();
    }
    return sum;
  }
}
