package org.kigumi.solver.law;

import java.util.List;
import org.kigumi.solver.Probe;

/**
 * A spring in series with a dashpot and a friction slider, of which either may be rigid.
 *
 * @noreference It is no API.
 */
public final class DamperSpring extends Spring {
  private final double stiffness;
  private final double viscosity;
  private double slipForce;

  /** Half a step over the dashpot's relaxation time c/k. */
  private double relaxation;

  public DamperSpring(ElementState owner, double stiffness, double viscosity, double slipForce) {
    super(owner);
    this.stiffness = stiffness;
    this.viscosity = viscosity;
    this.slipForce = slipForce;
  }

  public void setStep(double step) {
    relaxation = stiffness * step / (2 * viscosity);
  }

  /** Maxwell's F′ = k·(d′ − F/c) by the trapezoid rule, limited to the slip force. */
  @Override
  public double drive(double to) {
    double trial = (force() * (1 - relaxation) + stiffness * (to - deformation)) / (1 + relaxation);
    return endStep(to, Math.max(-slipForce, Math.min(slipForce, trial)));
  }

  @Override
  public void remove() {
    slipForce = 0;
  }

  @Override
  public double stiffness() {
    return slipForce == 0 ? 0 : stiffness;
  }

  @Override
  public List<Probe> probes(Probe.Quantity quantity) {
    return List.of(
        new Probe(
            quantity, Double.isFinite(slipForce) ? slipForce : 0, () -> deformation, this::force));
  }
}
