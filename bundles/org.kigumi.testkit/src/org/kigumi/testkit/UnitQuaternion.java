package org.kigumi.testkit;

import org.kigumi.solver.Vec3;

/** A rotation as a unit quaternion, in the convention of {@link Nodes#quaternion}. */
record UnitQuaternion(double scalar, Vec3 vector) {
  static final UnitQuaternion NONE = new UnitQuaternion(1, Vec3.ZERO);

  static UnitQuaternion of(Vec3 rotationVector) {
    double angle = rotationVector.length();
    return angle == 0
        ? NONE
        : new UnitQuaternion(
            Math.cos(angle / 2), rotationVector.times(Math.sin(angle / 2) / angle));
  }

  UnitQuaternion after(UnitQuaternion first) {
    return new UnitQuaternion(
        scalar * first.scalar - vector.dot(first.vector),
        first
            .vector
            .times(scalar)
            .plus(vector.times(first.scalar))
            .plus(vector.cross(first.vector)));
  }

  /** The small rotation vector, in global axes, that leads to it from another. */
  Vec3 since(UnitQuaternion earlier) {
    return after(new UnitQuaternion(earlier.scalar, earlier.vector.times(-1))).vector.times(2);
  }

  Vec3 turn(Vec3 point) {
    Vec3 twice = vector.cross(point).times(2);
    return point.plus(twice.times(scalar)).plus(vector.cross(twice));
  }
}
