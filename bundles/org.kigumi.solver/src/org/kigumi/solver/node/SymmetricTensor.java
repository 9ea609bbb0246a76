package org.kigumi.solver.node;

import org.kigumi.solver.Vec3;

/** A stiffness against turning, or a rotary inertia, in the axes that turn with a node. */
public final class SymmetricTensor {
  public double xx;
  public double yy;
  public double zz;
  public double xy;
  public double xz;
  public double yz;

  /** Makes it the same about every axis. */
  public void set(double value) {
    xx = value;
    yy = value;
    zz = value;
    xy = 0;
    xz = 0;
    yz = 0;
  }

  /** About every axis. */
  public void add(double value) {
    xx += value;
    yy += value;
    zz += value;
  }

  /** About one unit vector alone. */
  public void add(double value, Vec3 axis) {
    double x = axis.x();
    double y = axis.y();
    double z = axis.z();
    xx += value * x * x;
    yy += value * y * y;
    zz += value * z * z;
    xy += value * x * y;
    xz += value * x * z;
    yz += value * y * z;
  }

  /** vᵀTv. */
  public double squared(double x, double y, double z) {
    return xx * x * x + yy * y * y + zz * z * z + 2 * (xy * x * y + xz * x * z + yz * y * z);
  }

  /** Becomes a multiple of the inverse of another. */
  public void setInverse(SymmetricTensor of, double factor) {
    double minorX = of.yy * of.zz - of.yz * of.yz;
    double minorY = of.xz * of.yz - of.xy * of.zz;
    double minorZ = of.xy * of.yz - of.xz * of.yy;
    double scale = factor / (of.xx * minorX + of.xy * minorY + of.xz * minorZ);
    xx = scale * minorX;
    xy = scale * minorY;
    xz = scale * minorZ;
    yy = scale * (of.xx * of.zz - of.xz * of.xz);
    yz = scale * (of.xy * of.xz - of.xx * of.yz);
    zz = scale * (of.xx * of.yy - of.xy * of.xy);
  }
}
