package org.kigumi.solver.run;

import org.kigumi.solver.structure.ElementGroup;

/**
 * The energy of one group of elements and its nodes at an audit.
 *
 * <p>The nodes' energy is known at half steps and the elements' work at whole ones, so the former
 * is averaged across the step that is audited.
 */
final class GroupEnergy {
  double input;
  double kinetic;
  double contact;
  double elementWork;

  /** What elements have given out beyond what they took. */
  double created;

  // The suspects, by their numbers in the structure: the element whose work has changed most, and
  // that with the least.
  int busiest;
  double largestChange;
  int mostGenerous;
  double leastWork;

  /** The sum of mass times speed. */
  double motion;

  private final ElementGroup group;
  private double[] work;
  private double[] lastWork;

  GroupEnergy(ElementGroup group) {
    this.group = group;
    work = new double[group.elements().size()];
    lastWork = new double[work.length];
  }

  void beforeStep(Integrator nodes) {
    input = nodes.inputWork();
    kinetic = nodes.kineticEnergy();
    contact = nodes.contactWork();
  }

  void afterStep(Integrator nodes) {
    input = (input + nodes.inputWork()) / 2;
    kinetic = (kinetic + nodes.kineticEnergy()) / 2;
    contact = (contact + nodes.contactWork()) / 2;
    motion = nodes.motion();
    sumElementWork();
  }

  void sumElementWork() {
    double[] before = work;
    work = lastWork;
    lastWork = before;
    group.elements().readWork(work);
    double sum = 0;
    double given = 0;
    for (double each : work) {
      sum += each;
      if (each < 0) {
        given -= each;
      }
    }
    elementWork = sum;
    created = given;
  }

  /** Fills in the suspects. */
  void investigate() {
    largestChange = -1;
    leastWork = 0;
    for (int element = 0; element < work.length; element++) {
      double change =
          Double.isNaN(work[element])
              ? Double.POSITIVE_INFINITY
              : Math.abs(work[element] - lastWork[element]);
      if (change > largestChange) {
        largestChange = change;
        busiest = group.elementNumbers()[element];
      }
      if (work[element] < leastWork) {
        leastWork = work[element];
        mostGenerous = group.elementNumbers()[element];
      }
    }
  }
}
