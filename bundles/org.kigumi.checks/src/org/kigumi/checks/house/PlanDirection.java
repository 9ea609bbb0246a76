package org.kigumi.checks.house;

import org.kigumi.analysis.StoreyCentres;
import org.kigumi.motion.Axis;
import org.kigumi.solver.Vec3;

/** One of the two directions of a plan. */
public enum PlanDirection {
  X(Vec3.X),
  Y(Vec3.Y);

  private final Vec3 unit;

  PlanDirection(Vec3 unit) {
    this.unit = unit;
  }

  public Vec3 unit() {
    return unit;
  }

  public PlanDirection across() {
    return this == X ? Y : X;
  }

  /** A point's coordinate this way. */
  public double of(Vec3 point) {
    return point.dot(unit);
  }

  public Axis axis() {
    return this == X ? Axis.X : Axis.Y;
  }

  public double share(StoreyCentres.Spring spring) {
    return this == X ? spring.alongX() : spring.alongY();
  }
}
