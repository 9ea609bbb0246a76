package org.kigumi.solver.node;

import org.kigumi.solver.Vec3;

/** A unit vector that turns with a node. The elements at the node share it. */
public final class TurnedAxis {
  public double x;
  public double y;
  public double z;

  final Vec3 atRest;

  TurnedAxis(Vec3 atRest) {
    this.atRest = atRest;
    set(atRest.x(), atRest.y(), atRest.z());
  }

  void set(double alongX, double alongY, double alongZ) {
    x = alongX;
    y = alongY;
    z = alongZ;
  }

  public Vec3 atRest() {
    return atRest;
  }

  public double dot(double alongX, double alongY, double alongZ) {
    return x * alongX + y * alongY + z * alongZ;
  }

  public double dot(TurnedAxis other) {
    return dot(other.x, other.y, other.z);
  }
}
