package org.kigumi.solver.law;

import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;

/**
 * The bending of an Euler beam in one plane, with {@link BendingHinges}.
 *
 * @noreference It is no API.
 */
public final class HingedBending {
  /**
   * A beam in one plane.
   *
   * @param stiffness EI/L
   * @param swayShare of 12EI/L³ that it has across. Uniform bending is as stiff with any share.
   * @param breakingSlip across the beam, at which no strength is left
   * @param bows whether it is free to buckle in this plane
   */
  public record Plane(
      double length,
      double stiffness,
      double swayShare,
      double hingeMoment,
      double breakingRotation,
      double shearStrength,
      double breakingSlip,
      boolean bows) {}

  // The moment at an end for a unit bend of that end, and of the other.
  double near;
  double far;

  // Each end's rotation from the chord, and its lasting part, by the hinge and by slip in shear.
  double startTurn;
  double endTurn;
  double startLasting;
  double endLasting;

  // What the axial force adds to the moments in this step.
  double startSecondOrder;
  double endSecondOrder;

  final BendingHinges hinges;

  private final ElementState owner;
  private double gain;
  private double startMoment;
  private double endMoment;
  private double startUndamped;
  private double endUndamped;

  // Of the hinges, which are then read only when they may give way.
  private double weakerHinge;
  private double shearStrength;

  HingedBending(ElementState owner, Plane plane) {
    this.owner = owner;
    // With a share of 1 these are those of slope-deflection, 4EI/L and 2EI/L.
    near = plane.stiffness() * (3 * plane.swayShare() + 1);
    far = plane.stiffness() * (3 * plane.swayShare() - 1);
    hinges = new BendingHinges(owner, plane);
    readStrengths();
  }

  public void setGain(double dampingGain) {
    gain = dampingGain;
  }

  /** Damping included. */
  public double startMoment() {
    return startMoment;
  }

  public double endMoment() {
    return endMoment;
  }

  /**
   * Against the sum of the ends' rotations, as it acts on stability: 3EI/L times the sway's share.
   */
  public double dampedDoubleCurvature() {
    return Damping.dampedStiffness((near + far) / 2, gain);
  }

  /** Against their difference: EI/L. */
  public double dampedSingleCurvature() {
    return Damping.dampedStiffness((near - far) / 2, gain);
  }

  /** Of whichever end is turned further at the moment, which is that of a hinge. */
  public Probe probe() {
    return new Probe(
        Probe.Quantity.MOMENT,
        hinges.start.strength,
        () -> Math.abs(startTurn) >= Math.abs(endTurn) ? startTurn : endTurn,
        () -> Math.abs(startTurn) >= Math.abs(endTurn) ? startMoment : endMoment);
  }

  /** Moves it on by one step, to the ends' rotations from the chord. */
  void drive(double atStart, double atEnd, BeamColumn beam) {
    double startChange = atStart - startTurn;
    double endChange = atEnd - endTurn;
    startTurn = atStart;
    endTurn = atEnd;
    double first = elasticAtStart();
    double second = elasticAtEnd();
    double weaker = weakerHinge * beam.strengthShare;
    if (Math.abs(first) > weaker
        || Math.abs(second) > weaker
        || Math.abs(first + second) > shearStrength) {
      giveWay(startChange, endChange, beam);
      first = elasticAtStart();
      second = elasticAtEnd();
    }
    double dampedFirst = first + gain * (first - startUndamped) + startSecondOrder;
    double dampedSecond = second + gain * (second - endUndamped) + endSecondOrder;
    owner.addWork(startMoment, dampedFirst, startChange);
    owner.addWork(endMoment, dampedSecond, endChange);
    startUndamped = first;
    endUndamped = second;
    startMoment = dampedFirst;
    endMoment = dampedSecond;
  }

  double elasticAtStart() {
    return near * (startTurn - startLasting) + far * (endTurn - endLasting);
  }

  double elasticAtEnd() {
    return near * (endTurn - endLasting) + far * (startTurn - startLasting);
  }

  private void giveWay(double startChange, double endChange, BeamColumn beam) {
    if (Math.abs(elasticAtStart()) <= hinges.start.strength * beam.strengthShare
        && Math.abs(elasticAtEnd()) <= hinges.end.strength * beam.strengthShare
        && Math.abs(elasticAtStart() + elasticAtEnd()) <= shearStrength) {
      return;
    }
    hinges.giveWay(this, beam.strengthShare);
    readStrengths();
    beam.afterBending(this);
    double startRise = elasticAtStart() - startUndamped;
    double endRise = elasticAtEnd() - endUndamped;
    boolean rising = startRise * startChange + endRise * endChange > 0;
    boolean gradual =
        Math.abs(startRise) + Math.abs(endRise)
            <= (near + Math.abs(far)) * (Math.abs(startChange) + Math.abs(endChange));
    if (!rising || !gradual) { // no damping on a falling slope, nor on the jump when an end breaks
      startUndamped = elasticAtStart();
      endUndamped = elasticAtEnd();
    }
  }

  /** Where an end has broken in the other plane, it becomes a pin here too. */
  void breakWith(HingedBending other) {
    if (other.hinges.start.isReleased()) {
      hinges.start.release();
    }
    if (other.hinges.end.isReleased()) {
      hinges.end.release();
    }
    readStrengths();
  }

  /** From now on it carries nothing. */
  void sever() {
    hinges.start.release();
    hinges.end.release();
    near = 0;
    far = 0;
    startUndamped = 0;
    endUndamped = 0;
    readStrengths();
  }

  private void readStrengths() {
    weakerHinge = Math.min(hinges.start.strength, hinges.end.strength);
    shearStrength = hinges.shear.strength;
  }
}
