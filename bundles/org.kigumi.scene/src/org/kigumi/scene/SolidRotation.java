package org.kigumi.scene;

import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * The rotation of a solid, read from three nodes: its first axis follows the line from the first to
 * the second, and its second leans toward the third. For a timber that is its {@link RollPoint}.
 */
public record SolidRotation(int from, int to, int toward) {
  public static final SolidRotation NONE = new SolidRotation(0, 0, 0);

  /** The axes that the nodes now give; empty if they are in line. */
  Optional<Matrix3d> axes(float[] nodes) {
    Vector3d origin = point(nodes, from);
    Vector3d first = point(nodes, to).sub(origin);
    Vector3d third = first.cross(point(nodes, toward).sub(origin), new Vector3d());
    if (third.lengthSquared() < 1e-10) {
      return Optional.empty();
    }
    first.normalize();
    third.normalize();
    return Optional.of(new Matrix3d(first, third.cross(first, new Vector3d()), third));
  }

  /** From rest to now. */
  public Matrix3d rotation(float[] rest, float[] now) {
    return axes(now)
        .flatMap(turned -> axes(rest).map(start -> turned.mul(start.transpose())))
        .orElseGet(Matrix3d::new);
  }

  private static Vector3d point(float[] nodes, int node) {
    return new Vector3d(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]);
  }
}
