package org.kigumi.cad.framing;

import java.util.Optional;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * Where two endless lines come nearest to each other.
 *
 * @param normal square to both, of unit length
 */
record ClosestApproach(Vec3 onFirst, Vec3 onSecond, Vec3 normal, double sine) {
  /** Lines at less than about 5° count as parallel. */
  private static final double LEAST_SINE = 0.09;

  static Optional<ClosestApproach> of(Segment first, Segment second) {
    Vec3 one = first.extent().unit();
    Vec3 other = second.extent().unit();
    Vec3 normal = one.cross(other);
    double sine = normal.length();
    if (!(sine >= LEAST_SINE)) {
      return Optional.empty();
    }
    Vec3 between = second.start().minus(first.start());
    return Optional.of(
        new ClosestApproach(
            first.start().plus(one.times(between.cross(other).dot(normal) / (sine * sine))),
            second.start().plus(other.times(between.cross(one).dot(normal) / (sine * sine))),
            normal.unit(),
            sine));
  }

  static boolean areParallel(Segment first, Segment second) {
    return first.extent().unit().cross(second.extent().unit()).length() < LEAST_SINE;
  }

  /** From a point to the endless line through a segment. */
  static double offset(Segment line, Vec3 point) {
    return line.at(line.along(point)).minus(point).length();
  }

  /** The stretch of a line that another segment lies beside. */
  static Interval shadow(Segment line, Segment other) {
    return Interval.between(line.along(other.start()), line.along(other.end()));
  }

  double gap() {
    return onFirst.minus(onSecond).length();
  }
}
