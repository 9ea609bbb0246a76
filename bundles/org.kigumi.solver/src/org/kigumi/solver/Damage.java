package org.kigumi.solver;

/** How far along its skeleton an element has been, from least to worst. */
public enum Damage {
  INTACT,
  YIELDED,
  PAST_PEAK,
  LOST;

  public Damage worse(Damage other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
