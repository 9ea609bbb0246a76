package org.kigumi.geometry;

import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.solver.Vec3;

/** The straight piece between two points. */
public record Segment(Vec3 start, Vec3 end) {
  /** Points closer than this are one place. */
  public static final double TOLERANCE = 1e-3;

  /** A point in plan, at no height. */
  public static Vec3 flat(Vec3 point) {
    return new Vec3(point.x(), point.y(), 0);
  }

  public Segment inPlan() {
    return new Segment(flat(start), flat(end));
  }

  public Vec3 extent() {
    return end.minus(start);
  }

  public double length() {
    return extent().length();
  }

  /** The point on its line at a distance from the start. */
  public Vec3 at(double distance) {
    return length() == 0 ? start : start.plus(extent().times(distance / length()));
  }

  /** How far from the start a point lies, along its line. */
  public double along(Vec3 point) {
    return length() == 0 ? 0 : point.minus(start).dot(extent()) / length();
  }

  public Vec3 nearest(Vec3 point) {
    return at(Math.clamp(along(point), 0, length()));
  }

  public double distance(Vec3 point) {
    return nearest(point).minus(point).length();
  }

  public boolean holds(Vec3 point) {
    return distance(point) <= TOLERANCE;
  }

  /** Whether it holds a point that is not one of its ends. */
  public boolean passes(Vec3 point) {
    return holds(point) && along(point) > 2 * TOLERANCE && along(point) < length() - 2 * TOLERANCE;
  }

  public boolean isInLineWith(Segment other) {
    return Stream.of(other.start, other.end)
        .allMatch(point -> at(along(point)).minus(point).length() <= TOLERANCE);
  }

  /** Where it meets another that is not parallel to it. */
  public Optional<Vec3> meeting(Segment other) {
    Vec3 normal = extent().cross(other.extent());
    if (normal.length() <= 1e-6 * length() * other.length()) {
      return Optional.empty();
    }
    double share = other.start.minus(start).cross(other.extent()).dot(normal) / normal.dot(normal);
    return Optional.of(start.plus(extent().times(share)))
        .filter(point -> holds(point) && other.holds(point));
  }
}
