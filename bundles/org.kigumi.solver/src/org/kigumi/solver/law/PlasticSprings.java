package org.kigumi.solver.law;

import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * Stiff springs that are elastic up to their strength, then give, and in the end break. Each has a
 * dashpot beside it. A spring never defined carries nothing.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class PlasticSprings {
  final double[] stiffness;
  final double[] gain;
  final PlasticSliders sliders;
  final SpringHistory history;

  public PlasticSprings(int size) {
    int count = ScratchRows.padded(size);
    stiffness = new double[count];
    gain = new double[count];
    sliders = new PlasticSliders(count);
    history = new SpringHistory(count);
  }

  public void define(int spring, double springStiffness, double dampingGain) {
    stiffness[spring] = springStiffness;
    gain[spring] = dampingGain;
  }

  /** It keeps its strength up to one lasting deformation, and has none left at another. */
  public void limit(int spring, double strength, double softensAt, double breaksAt) {
    sliders.define(spring, strength, softensAt, breaksAt);
  }

  public void remove(int spring) {
    stiffness[spring] = 0;
  }

  /** Moves a range of springs on by one step, and fills in their forces, damping included. */
  public void drive(int from, int to, double[] deformation, double[] force) {
    history.beginStep(from, to, deformation);
    double[] now = history.deformation;
    for (int i = from; i < to; i++) {
      if (Math.abs(stiffness[i] * (now[i] - sliders.slip[i])) > sliders.strength[i]) {
        giveWay(i, now[i]);
      }
    }
    for (int i = from; i < to; i++) {
      force[i] = stiffness[i] * (now[i] - sliders.slip[i] + gain[i] * history.change[i]);
    }
    history.endStep(from, to, force);
  }

  void giveWay(int spring, double deformation) {
    sliders.giveWay(
        spring, stiffness[spring] * (deformation - sliders.slip[spring]), stiffness[spring]);
    if (isLost(spring)) {
      remove(spring);
    }
  }

  public boolean isLost(int spring) {
    return sliders.isReleased(spring);
  }

  public Damage damage(int spring) {
    return sliders.damage(spring);
  }

  public double dampedStiffness(int spring) {
    return Damping.dampedStiffness(stiffness[spring], gain[spring]);
  }

  public double work(int spring) {
    return history.work(spring);
  }
}
