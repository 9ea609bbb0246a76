package org.kigumi.cad.survey;

import org.kigumi.analysis.frame.Segment;
import org.kigumi.solver.Vec3;

/** An affine map, by where it takes the origin and the three unit vectors. */
public record Placement(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
  public static final Placement NONE = new Placement(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

  public static Placement shift(Vec3 by) {
    return new Placement(by, Vec3.X, Vec3.Y, Vec3.Z);
  }

  /** Right-handed and of unit size, with its X as near to a given direction as its Z allows. */
  public static Placement of(Vec3 origin, Vec3 z, Vec3 nearX) {
    Vec3 up = z.unit();
    Vec3 y =
        up.cross(up.cross(nearX).length() > 1e-9 ? nearX : Math.abs(up.x()) < 0.9 ? Vec3.X : Vec3.Y)
            .unit();
    return new Placement(origin, y.cross(up), y, up);
  }

  public Vec3 point(Vec3 local) {
    return origin.plus(direction(local));
  }

  public Vec3 direction(Vec3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  public Segment segment(Segment local) {
    return new Segment(point(local.start()), point(local.end()));
  }

  /** The inverse of {@link #point}, if the axes are square and of unit length. */
  public Vec3 local(Vec3 point) {
    Vec3 offset = point.minus(origin);
    return new Vec3(offset.dot(x), offset.dot(y), offset.dot(z));
  }

  /** Under the same condition. */
  public Placement inverse() {
    Vec3 back = local(Vec3.ZERO);
    return new Placement(
        back,
        new Vec3(x.x(), y.x(), z.x()),
        new Vec3(x.y(), y.y(), z.y()),
        new Vec3(x.z(), y.z(), z.z()));
  }

  /** The map that applies another first. */
  public Placement after(Placement inner) {
    return new Placement(
        point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
  }

  public Placement scaled(double alongX, double alongY, double alongZ) {
    return new Placement(origin, x.times(alongX), y.times(alongY), z.times(alongZ));
  }
}
