package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps the energy balance, and stops a run that has lost it. An unstable spring shows in one of
 * two ways: the balance opens, or the spring flies apart between audits, having given out more
 * energy than it took.
 */
final class EnergyAudit {
  /** The share of the input that may be unaccounted for. */
  static final double TOLERANCE = 0.05;

  private final GroupEnergy[] tallies;
  private final double leastScale;
  private double input;
  private double kinetic;
  private double elementWork;
  private double contact;
  private EnergyBalance origin = new EnergyBalance(0, 0, 0, 0);
  private double largestInput;
  private double largestGap;

  /**
   * @param leastScale errors are measured against at least this energy, since a still house has no
   *     input
   */
  EnergyAudit(List<GroupEnergy> tallies, double leastScale) {
    this.tallies = tallies.toArray(GroupEnergy[]::new);
    this.leastScale = leastScale;
  }

  /** Returns what elements have given out beyond what they took. */
  private double sum(double jackWork) {
    input = jackWork;
    kinetic = 0;
    elementWork = 0;
    contact = 0;
    double created = 0;
    for (GroupEnergy tally : tallies) {
      input += tally.input;
      kinetic += tally.kinetic;
      elementWork += tally.elementWork;
      contact += tally.contact;
      created += tally.created;
    }
    return created;
  }

  /** Once every tally has been taken. */
  void check(double time, double jackWork) throws UnstableException {
    double created = sum(jackWork);
    largestInput = Math.max(largestInput, Math.abs(input - origin.input()));
    double gap = Math.abs(kinetic + elementWork + contact - input - origin.surplus());
    largestGap = Math.max(largestGap, gap + created);
    if (!(error() <= TOLERANCE)) {
      throw new UnstableException(suspect(created > gap), time);
    }
  }

  /** Takes the tallies as they are now for a balance. Errors keep the scale of the input so far. */
  void rebase(double jackWork) {
    double scale = largestInput;
    sum(jackWork);
    restart();
    largestInput = scale;
  }

  /** Counts from the last audit on. */
  void restart() {
    origin = new EnergyBalance(input, kinetic, elementWork, contact);
    largestInput = 0;
    largestGap = 0;
  }

  /** Counts the nodes' present motion as given, and as part of the scale. */
  void acceptLaunch(double kineticEnergy) {
    origin = new EnergyBalance(origin.input(), kineticEnergy, origin.elements(), origin.contact());
  }

  EnergyBalance energy() {
    return new EnergyBalance(
        input - origin.input(),
        kinetic - origin.kinetic(),
        elementWork - origin.elements(),
        contact - origin.contact());
  }

  double error() {
    return largestGap / Math.max(largestInput + origin.kinetic(), leastScale);
  }

  private int suspect(boolean hasGivenOut) {
    Arrays.stream(tallies).forEach(GroupEnergy::investigate);
    return hasGivenOut
        ? Arrays.stream(tallies)
            .min(Comparator.comparingDouble(tally -> tally.leastWork))
            .orElseThrow()
            .mostGenerous
        : Arrays.stream(tallies)
            .max(Comparator.comparingDouble(tally -> tally.largestChange))
            .orElseThrow()
            .busiest;
  }
}
