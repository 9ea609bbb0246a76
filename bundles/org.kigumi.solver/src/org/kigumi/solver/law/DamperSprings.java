package org.kigumi.solver.law;

import org.kigumi.solver.Probe;

/**
 * Dampers: each a spring in series with a dashpot and a friction slider, of which either may be
 * rigid.
 *
 * @noreference It is no API.
 */
public final class DamperSprings {
  private final double[] stiffness;
  private final double[] slipForce;

  /** Half a step over the dashpot's relaxation time c/k. */
  private final double[] relaxation;

  private final double[] lastForce;
  private final SpringHistory history;

  public DamperSprings(int count) {
    stiffness = new double[count];
    slipForce = new double[count];
    relaxation = new double[count];
    lastForce = new double[count];
    history = new SpringHistory(count);
  }

  public void define(
      int spring, double springStiffness, double viscosity, double slipsAt, double step) {
    stiffness[spring] = springStiffness;
    slipForce[spring] = slipsAt;
    relaxation[spring] = springStiffness * step / (2 * viscosity);
  }

  public void remove(int spring) {
    slipForce[spring] = 0;
  }

  public boolean isRemoved(int spring) {
    return slipForce[spring] == 0;
  }

  /** Maxwell's F′ = k·(d′ − F/c) by the trapezoid rule, limited to the slip force. */
  public void drive(int from, int to, double[] deformation, double[] force) {
    history.beginStep(from, to, deformation);
    for (int i = from; i < to; i++) {
      double trial =
          (lastForce[i] * (1 - relaxation[i]) + stiffness[i] * history.change[i])
              / (1 + relaxation[i]);
      lastForce[i] = Math.max(-slipForce[i], Math.min(slipForce[i], trial));
      force[i] = lastForce[i];
    }
    history.endStep(from, to, force);
  }

  public Probe probe(int spring) {
    return history.probe(
        spring, Probe.Quantity.TENSION, Double.isFinite(slipForce[spring]) ? slipForce[spring] : 0);
  }

  public double work(int spring) {
    return history.work(spring);
  }
}
