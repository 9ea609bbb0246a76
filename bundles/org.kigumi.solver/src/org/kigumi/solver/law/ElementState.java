package org.kigumi.solver.law;

import org.kigumi.solver.Damage;

/**
 * The work done on one element and its worst damage, to which its springs add.
 *
 * @noreference It is no API.
 */
public class ElementState {
  private double twiceWork;
  private Damage damage = Damage.INTACT;

  /** In joules, by the trapezoid rule. */
  public final double work() {
    return twiceWork / 2;
  }

  public final void addWork(double lastForce, double force, double change) {
    twiceWork += (lastForce + force) * change;
  }

  public final Damage damage() {
    return damage;
  }

  public final void reach(Damage stage) {
    damage = damage.worse(stage);
  }
}
