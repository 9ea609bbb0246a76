package org.kigumi.solver.run;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.kigumi.solver.structure.ElementIndex;

/**
 * Keeps the energy balance, and stops a run that has lost it. An unstable spring shows in one of
 * two ways: the balance opens, or the spring flies apart between audits, having given out more
 * energy than it took.
 *
 * <p>The nodes' energy is known at half steps and the elements' work at whole ones, so the former
 * is averaged across the step that is audited.
 */
final class EnergyAudit {
  /** The share of the input that may be unaccounted for. */
  static final double TOLERANCE = 0.05;

  private final Integrator nodes;
  private final ElementIndex elements;
  private final double leastScale;

  private double[] work;
  private double[] lastWork;

  private double input;
  private double kinetic;
  private double addedKinetic;
  private double elementWork;
  private double contact;
  private EnergyBalance origin = new EnergyBalance(0, 0, 0, 0);
  private double largestInput;
  private double largestGap;

  /**
   * @param leastScale errors are measured against at least this energy, since a still house has no
   *     input
   */
  EnergyAudit(Integrator nodes, ElementIndex elements, double leastScale) {
    this.nodes = nodes;
    this.elements = elements;
    this.leastScale = leastScale;
    work = new double[elements.size()];
    lastWork = new double[work.length];
  }

  /** Before the nodes are accelerated in the step that is audited. */
  void begin() {
    input = nodes.inputWork();
    kinetic = nodes.kineticEnergy();
    addedKinetic = nodes.addedKineticEnergy();
  }

  /** After that. */
  void check(double time, double jackWork) throws UnstableException {
    input = (input + nodes.inputWork()) / 2 + jackWork;
    kinetic = (kinetic + nodes.kineticEnergy()) / 2;
    addedKinetic = (addedKinetic + nodes.addedKineticEnergy()) / 2;
    contact = nodes.contactWork();
    double created = sumElementWork();
    largestInput = Math.max(largestInput, Math.abs(input - origin.input()));
    double gap =
        Math.abs(kinetic + addedKinetic + elementWork + contact - input - origin.surplus());
    largestGap = Math.max(largestGap, gap + created);
    if (!(error() <= TOLERANCE)) {
      throw new UnstableException(suspect(created > gap), time);
    }
  }

  /** Returns what elements have given out beyond what they took. */
  private double sumElementWork() {
    double[] before = work;
    work = lastWork;
    lastWork = before;
    double sum = 0;
    double given = 0;
    for (int element = 0; element < work.length; element++) {
      double each = elements.work(element);
      work[element] = each;
      sum += each;
      if (each < 0) {
        given -= each;
      }
    }
    elementWork = sum;
    return given;
  }

  /**
   * Takes the elements' work as it is now for a balance. Errors keep the scale of the input so far.
   */
  void rebase() {
    double scale = largestInput;
    sumElementWork();
    restart();
    largestInput = scale;
  }

  /** Counts from the last audit on. */
  void restart() {
    origin = new EnergyBalance(input, kinetic + addedKinetic, elementWork, contact);
    largestInput = 0;
    largestGap = 0;
  }

  /** Counts the nodes' present motion as given, and as part of the scale. */
  void acceptLaunch() {
    origin =
        new EnergyBalance(
            origin.input(),
            nodes.kineticEnergy() + nodes.addedKineticEnergy(),
            origin.elements(),
            origin.contact());
  }

  EnergyBalance energy() {
    return new EnergyBalance(
        input - origin.input(),
        kinetic + addedKinetic - origin.kinetic(),
        elementWork - origin.elements(),
        contact - origin.contact());
  }

  /** Of the masses alone, at the last audit. */
  double kinetic() {
    return kinetic;
  }

  double addedKinetic() {
    return addedKinetic;
  }

  double error() {
    return largestGap / Math.max(largestInput + origin.kinetic(), leastScale);
  }

  /** The element with the least work, or else that whose work has changed most. */
  private int suspect(boolean hasGivenOut) {
    return IntStream.range(0, work.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                element ->
                    hasGivenOut ? -work[element] : Math.abs(work[element] - lastWork[element])))
        .orElse(0);
  }
}
