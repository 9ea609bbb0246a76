package org.kigumi.scene;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.kigumi.result.Snapshot;
import org.kigumi.solver.Vec3;

/**
 * A point a metre to the side of a piece of timber, which follows the rotations of its nodes. It is
 * a further node of the scene, so that whatever places solids by positions shows the piece's roll.
 *
 * @param widthward the direction of the section's width at rest
 */
public record RollPoint(int start, int end, Vec3 widthward, Vec3 depthward) {
  /**
   * Both axes of both ends count, since a broken end may have turned one of them along the piece.
   */
  Vector3d in(Snapshot frame) {
    Vector3d from = position(frame, start);
    Vector3d axis = position(frame, end).sub(from).normalize();
    Vector3d side = new Vector3d();
    for (int node : new int[] {start, end}) {
      float[] turn = frame.quaternions();
      Quaterniond rotation =
          new Quaterniond(
              turn[4 * node + 1], turn[4 * node + 2], turn[4 * node + 3], turn[4 * node]);
      side.add(rotation.transform(new Vector3d(widthward.toArray())))
          .add(rotation.transform(new Vector3d(depthward.toArray())).cross(axis));
    }
    return side.normalize().isFinite() ? side.add(from) : from;
  }

  private static Vector3d position(Snapshot frame, int node) {
    float[] at = frame.positions();
    return new Vector3d(at[3 * node], at[3 * node + 1], at[3 * node + 2]);
  }
}
