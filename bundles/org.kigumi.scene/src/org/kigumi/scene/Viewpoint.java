package org.kigumi.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.kigumi.io.Messages;
import org.kigumi.solver.Vec3;

/**
 * A camera that circles a point.
 *
 * @param bearing where it stands, anticlockwise from the front (−Y), in radians
 * @param pitch how far it looks down
 */
public record Viewpoint(Vec3 target, double distance, double bearing, double pitch) {
  /** The tangent of half the angle that it sees across the picture's shorter side. */
  public static final double HALF_VIEW = 0.27;

  /** The share of a picture that a fitted house fills, which leaves room for lettering. */
  private static final double FILLED = 0.86;

  private static final double NEAREST_FIT = 8;
  private static final double STEEPEST = Math.PI / 2 - 1e-3;

  /** The usual places to stand. */
  public enum Standard {
    CORNER(0.6, 0.27),
    FRONT(0, 0.03),
    RIGHT(Math.PI / 2, 0.03),
    BACK(Math.PI, 0.03),
    LEFT(-Math.PI / 2, 0.03),
    TOP(0, STEEPEST);

    private final double bearing;
    private final double pitch;

    Standard(double bearing, double pitch) {
      this.bearing = bearing;
      this.pitch = pitch;
    }

    public String label() {
      return Messages.of(Viewpoint.class).get("view." + name().toLowerCase(Locale.ROOT));
    }

    /**
     * As near as it can stand and still see all of some stills. Debris that flies far does not
     * count.
     *
     * @param aspect the picture's width over its height
     */
    public Viewpoint of(List<SceneFrame> stills, double aspect) {
      Viewpoint way = new Viewpoint(Vec3.ZERO, 1, bearing, pitch);
      List<Vec3> points = stills.stream().flatMap(SceneFrame::outline).toList();
      Vec3 target =
          Stream.of(way.right(), way.up(), way.forward())
              .map(axis -> axis.times(middle(points, axis)))
              .reduce(Vec3.ZERO, Vec3::plus);
      double half = HALF_VIEW * FILLED;
      double distance =
          points.stream()
              .map(point -> point.minus(target))
              .mapToDouble(
                  point ->
                      Math.max(
                                  Math.abs(point.dot(way.right())) / Math.max(1, aspect),
                                  Math.abs(point.dot(way.up())) / Math.max(1, 1 / aspect))
                              / half
                          - point.dot(way.forward()))
              .max()
              .orElse(0);
      return new Viewpoint(target, Math.max(NEAREST_FIT, distance), bearing, pitch);
    }

    private static double middle(List<Vec3> points, Vec3 axis) {
      DoubleSummaryStatistics range = points.stream().mapToDouble(axis::dot).summaryStatistics();
      return points.isEmpty() ? 0 : (range.getMin() + range.getMax()) / 2;
    }
  }

  public Vec3 eye() {
    return target.minus(forward().times(distance));
  }

  public Vec3 forward() {
    return new Vec3(
        -Math.sin(bearing) * Math.cos(pitch),
        Math.cos(bearing) * Math.cos(pitch),
        -Math.sin(pitch));
  }

  public Vec3 right() {
    return new Vec3(Math.cos(bearing), Math.sin(bearing), 0);
  }

  public Vec3 up() {
    return right().cross(forward());
  }

  /** It stays above the ground. */
  public Viewpoint orbited(double around, double down) {
    return new Viewpoint(target, distance, bearing + around, Math.clamp(pitch + down, 0, STEEPEST));
  }

  /** By shares of the picture's shorter side, so that the house follows the pointer. */
  public Viewpoint panned(double rightward, double downward) {
    double side = 2 * HALF_VIEW * distance;
    return new Viewpoint(
        target.minus(right().times(rightward * side)).plus(up().times(downward * side)),
        distance,
        bearing,
        pitch);
  }

  public Viewpoint zoomed(double factor) {
    return new Viewpoint(target, Math.clamp(distance / factor, 1, 2000), bearing, pitch);
  }

  /** The way through a point of a picture, with a length of one along the line of sight. */
  public Vec3 ray(double column, double row, int width, int height) {
    double scale = 2 * HALF_VIEW / Math.min(width, height);
    return forward()
        .plus(right().times((column - width / 2.0) * scale))
        .minus(up().times((row - height / 2.0) * scale));
  }

  public double nearest() {
    return distance / 20;
  }

  /** From the house's axes to OpenGL's clip space. */
  public Matrix4d matrix(int width, int height) {
    Vec3 eye = eye();
    Vec3 up = up();
    return new Matrix4d()
        .perspective(
            2 * Math.atan(HALF_VIEW * height / Math.min(width, height)),
            (double) width / height,
            nearest(),
            20 * distance + 200)
        .lookAt(
            eye.x(), eye.y(), eye.z(), target.x(), target.y(), target.z(), up.x(), up.y(), up.z());
  }
}
