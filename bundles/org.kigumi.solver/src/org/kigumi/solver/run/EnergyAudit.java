package org.kigumi.solver.run;

/**
 * Keeps the energy balance, and stops a run that has lost it.
 *
 * <p>The nodes' energy is known at half steps and the elements' work at whole ones, so the former
 * is averaged across the step that is audited. An unstable spring shows in one of two ways: the
 * balance opens, or the spring flies apart between audits, having given out more energy than it
 * took.
 */
final class EnergyAudit {
  /** The share of the input that may be unaccounted for. */
  static final double TOLERANCE = 0.05;

  private final Elements elements;
  private final Integrator integrator;
  private final double[] lastWork;
  private final double leastScale;

  private double input;
  private double kinetic;
  private double elementWork;
  private double contact;
  private Energy origin = new Energy(0, 0, 0, 0);
  private double largestInput;
  private double largestGap;
  private int busiest;
  private int mostGenerous;

  /**
   * @param leastScale errors are measured against at least this energy, since a still house has no
   *     input
   */
  EnergyAudit(Elements elements, Integrator integrator, double leastScale) {
    this.elements = elements;
    this.integrator = integrator;
    this.leastScale = leastScale;
    lastWork = new double[elements.size()];
  }

  void beforeStep() {
    input = integrator.inputWork();
    kinetic = integrator.kineticEnergy();
    contact = integrator.contactWork();
  }

  void afterStep(double time, double jackWork) throws UnstableException {
    input = (input + integrator.inputWork()) / 2 + jackWork;
    kinetic = (kinetic + integrator.kineticEnergy()) / 2;
    contact = (contact + integrator.contactWork()) / 2;
    largestInput = Math.max(largestInput, Math.abs(input - origin.input()));
    double created = sumElementWork();
    double gap = Math.abs(kinetic + elementWork + contact - input - origin.surplus());
    largestGap = Math.max(largestGap, gap + created);
    if (!(error() <= TOLERANCE)) {
      throw new UnstableException(created > gap ? mostGenerous : busiest, time);
    }
  }

  /** Counts from the last audit on. */
  void restart() {
    origin = new Energy(input, kinetic, elementWork, contact);
    largestInput = 0;
    largestGap = 0;
  }

  /** Counts the nodes' present motion as given, and as part of the scale. */
  void acceptLaunch() {
    origin =
        new Energy(origin.input(), integrator.kineticEnergy(), origin.elements(), origin.contact());
  }

  Energy energy() {
    return new Energy(
        input - origin.input(),
        kinetic - origin.kinetic(),
        elementWork - origin.elements(),
        contact - origin.contact());
  }

  double error() {
    return largestGap / scale();
  }

  private double scale() {
    return Math.max(largestInput + origin.kinetic(), leastScale);
  }

  /**
   * Also finds the elements to suspect. Returns the energy that elements have given out beyond what
   * they took.
   */
  private double sumElementWork() {
    elementWork = 0;
    double created = 0;
    double least = 0;
    double largestChange = -1;
    for (int element = 0; element < lastWork.length; element++) {
      double work = elements.work(element);
      double change =
          Double.isNaN(work) ? Double.POSITIVE_INFINITY : Math.abs(work - lastWork[element]);
      if (change > largestChange) {
        largestChange = change;
        busiest = element;
      }
      if (work < least) {
        least = work;
        mostGenerous = element;
      }
      created -= work < 0 ? work : 0;
      lastWork[element] = work;
      elementWork += work;
    }
    return created;
  }
}
