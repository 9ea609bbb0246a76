package org.example.brace;

import org.kigumi.solver.Damage;
import org.kigumi.solver.law.AxialLaw;

/**
 * The flag-shaped loop of a superelastic alloy, alike in tension and compression. It is elastic
 * between two plateaus of slope α·k: the upper starts at the activation force F, and the lower at
 * (1 − β)·F.
 */
final class FlagLaw implements AxialLaw {
  private final double stiffness;
  private final double activation;
  private final double hardening;
  private final double dissipation;
  private final double stroke;

  private double stretch;
  private double tension;
  private double farthest;

  FlagLaw(
      double stiffness, double activation, double hardening, double dissipation, double stroke) {
    this.stiffness = stiffness;
    this.activation = activation;
    this.hardening = hardening;
    this.dissipation = dissipation;
    this.stroke = stroke;
  }

  @Override
  public double tensionAt(double next) {
    double elastic = tension + stiffness * (next - stretch);
    double upper = plateau(activation, Math.abs(next));
    double lower = plateau((1 - dissipation) * activation, Math.abs(next));
    stretch = next;
    farthest = Math.max(farthest, Math.abs(next));
    tension =
        farthest > stroke
            ? 0
            : Math.signum(next) * Math.max(lower, Math.min(upper, Math.signum(next) * elastic));
    return tension;
  }

  @Override
  public double steepestSlope() {
    return stiffness;
  }

  @Override
  public double capacity() {
    return plateau(activation, stroke);
  }

  /** The alloy recovers, so it is whole until it breaks. */
  @Override
  public Damage damage() {
    return farthest > stroke ? Damage.LOST : Damage.INTACT;
  }

  /** The elastic line, and from a force on, the plateau. */
  private double plateau(double start, double distance) {
    return Math.min(stiffness * distance, start + hardening * (stiffness * distance - start));
  }
}
