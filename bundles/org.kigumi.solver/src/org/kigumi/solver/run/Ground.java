package org.kigumi.solver.run;

/** A level plane on which nodes land, with no rebound and Coulomb friction. */
public record Ground(double height, double staticFriction, double kineticFriction) {
  public static final Ground NONE = new Ground(Double.NEGATIVE_INFINITY, 0, 0);
}
