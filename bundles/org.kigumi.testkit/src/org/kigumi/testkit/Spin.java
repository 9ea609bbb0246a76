package org.kigumi.testkit;

import org.kigumi.solver.Vec3;

/** A rotation as a unit quaternion, in the convention of {@link Nodes#quaternion}. */
record Spin(double scalar, Vec3 vector) {
  static final Spin NONE = new Spin(1, Vec3.ZERO);

  static Spin of(Vec3 rotationVector) {
    double angle = rotationVector.length();
    return angle == 0
        ? NONE
        : new Spin(Math.cos(angle / 2), rotationVector.times(Math.sin(angle / 2) / angle));
  }

  Spin after(Spin first) {
    return new Spin(
        scalar * first.scalar - vector.dot(first.vector),
        first
            .vector
            .times(scalar)
            .plus(vector.times(first.scalar))
            .plus(vector.cross(first.vector)));
  }

  /** The small rotation vector, in global axes, that leads to it from another. */
  Vec3 since(Spin earlier) {
    return after(new Spin(earlier.scalar, earlier.vector.times(-1))).vector.times(2);
  }

  Vec3 turn(Vec3 point) {
    Vec3 twice = vector.cross(point).times(2);
    return point.plus(twice.times(scalar)).plus(vector.cross(twice));
  }
}
