package org.kigumi.solver.law;

import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;

/**
 * One spring of an element, with a dashpot in proportion to its slope.
 *
 * @noreference It is no API.
 */
public abstract class Spring {
  final ElementState owner;
  double gain;

  // As of the last step.
  double deformation;
  private double force;

  Spring(ElementState owner) {
    this.owner = owner;
  }

  /** Moves it on by one step, and gives its force, damping included. */
  public abstract double drive(double to);

  /** From the next step on, it carries nothing. */
  public abstract void remove();

  /** Its steepest slope; zero once it is removed. */
  public abstract double stiffness();

  /** Without damping, so that it can be held against its curve. None for a spring with no curve. */
  public List<Probe> probes(Probe.Quantity quantity) {
    return List.of();
  }

  public final void setGain(double dampingGain) {
    gain = dampingGain;
  }

  /** For a spring that acts along a member or is meant to be rigid. */
  public final void capGain(Damping damping) {
    gain = damping.cappedGain(stiffness(), Damping.STIFF_ALLOWANCE);
  }

  /** Its steepest slope as that acts on stability. */
  public final double dampedStiffness() {
    return Damping.dampedStiffness(stiffness(), gain);
  }

  final double force() {
    return force;
  }

  final double endStep(double newDeformation, double newForce) {
    owner.addWork(force, newForce, newDeformation - deformation);
    deformation = newDeformation;
    force = newForce;
    return newForce;
  }
}
