package org.kigumi.geometry;

import org.kigumi.solver.Vec3;

/** An affine map, by where it takes the origin and the three unit vectors. */
public record AffineMap(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
  public static final AffineMap NONE = new AffineMap(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

  public static AffineMap shift(Vec3 by) {
    return new AffineMap(by, Vec3.X, Vec3.Y, Vec3.Z);
  }

  /** Right-handed and of unit size, with its X as near to a given direction as its Z allows. */
  public static AffineMap of(Vec3 origin, Vec3 z, Vec3 nearX) {
    Vec3 up = z.unit();
    Vec3 y =
        up.cross(up.cross(nearX).length() > 1e-9 ? nearX : Math.abs(up.x()) < 0.9 ? Vec3.X : Vec3.Y)
            .unit();
    return new AffineMap(origin, y.cross(up), y, up);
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
  public AffineMap inverse() {
    Vec3 back = local(Vec3.ZERO);
    return new AffineMap(
        back,
        new Vec3(x.x(), y.x(), z.x()),
        new Vec3(x.y(), y.y(), z.y()),
        new Vec3(x.z(), y.z(), z.z()));
  }

  /** The map that applies another first. */
  public AffineMap after(AffineMap inner) {
    return new AffineMap(
        point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
  }

  public AffineMap scaled(double alongX, double alongY, double alongZ) {
    return new AffineMap(origin, x.times(alongX), y.times(alongY), z.times(alongZ));
  }
}
