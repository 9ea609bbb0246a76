package org.kigumi.solver.run;

import java.util.List;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** The position and orientation of every node. */
final class Pose implements Nodes {
  /** x, y, z of each node. */
  final double[] position;

  /** w, x, y, z of each node's unit quaternion. */
  private final double[] quaternion;

  /**
   * Each quaternion as a matrix, by rows: made once a step, and read by every element at the node.
   */
  private final double[] rotation;

  Pose(List<Node> nodes) {
    position = new double[3 * nodes.size()];
    quaternion = new double[4 * nodes.size()];
    rotation = new double[9 * nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      Vec3 rest = nodes.get(node).position();
      translate(node, rest.x(), rest.y(), rest.z());
      orient(node, 1, 0, 0, 0);
    }
  }

  void translate(int node, double x, double y, double z) {
    position[3 * node] += x;
    position[3 * node + 1] += y;
    position[3 * node + 2] += z;
  }

  /** Turns a node by a small rotation vector in global axes (Nakagawa 2019, equation 2.14). */
  void turn(int node, double aboutX, double aboutY, double aboutZ) {
    double w = quaternion[4 * node];
    double x = quaternion[4 * node + 1];
    double y = quaternion[4 * node + 2];
    double z = quaternion[4 * node + 3];
    double newW = w - 0.5 * (aboutX * x + aboutY * y + aboutZ * z);
    double newX = x + 0.5 * (aboutX * w + aboutY * z - aboutZ * y);
    double newY = y + 0.5 * (aboutY * w + aboutZ * x - aboutX * z);
    double newZ = z + 0.5 * (aboutZ * w + aboutX * y - aboutY * x);
    double excess = newW * newW + newX * newX + newY * newY + newZ * newZ - 1;
    // Nearly always so close to unit length that a series is as good as the square root.
    double scale = excess < 1e-5 ? 1 - excess * (0.5 - 0.375 * excess) : 1 / Math.sqrt(1 + excess);
    orient(node, newW * scale, newX * scale, newY * scale, newZ * scale);
  }

  void copyNode(int node, Pose source) {
    System.arraycopy(source.position, 3 * node, position, 3 * node, 3);
    System.arraycopy(source.quaternion, 4 * node, quaternion, 4 * node, 4);
    System.arraycopy(source.rotation, 9 * node, rotation, 9 * node, 9);
  }

  double quaternion(int node, int component) {
    return quaternion[4 * node + component];
  }

  private void orient(int node, double w, double x, double y, double z) {
    quaternion[4 * node] = w;
    quaternion[4 * node + 1] = x;
    quaternion[4 * node + 2] = y;
    quaternion[4 * node + 3] = z;
    int at = 9 * node;
    rotation[at] = 1 - 2 * (y * y + z * z);
    rotation[at + 1] = 2 * (x * y - w * z);
    rotation[at + 2] = 2 * (x * z + w * y);
    rotation[at + 3] = 2 * (x * y + w * z);
    rotation[at + 4] = 1 - 2 * (x * x + z * z);
    rotation[at + 5] = 2 * (y * z - w * x);
    rotation[at + 6] = 2 * (x * z - w * y);
    rotation[at + 7] = 2 * (y * z + w * x);
    rotation[at + 8] = 1 - 2 * (x * x + y * y);
  }

  @Override
  public double x(int node) {
    return position[3 * node];
  }

  @Override
  public double y(int node) {
    return position[3 * node + 1];
  }

  @Override
  public double z(int node) {
    return position[3 * node + 2];
  }

  @Override
  public double turnedX(int node, double x, double y, double z) {
    return row(9 * node, x, y, z);
  }

  @Override
  public double turnedY(int node, double x, double y, double z) {
    return row(9 * node + 3, x, y, z);
  }

  @Override
  public double turnedZ(int node, double x, double y, double z) {
    return row(9 * node + 6, x, y, z);
  }

  @Override
  public double turnedAxis(int node, int axis, int component) {
    return rotation[9 * node + axis + 3 * component];
  }

  private double row(int at, double x, double y, double z) {
    return rotation[at] * x + rotation[at + 1] * y + rotation[at + 2] * z;
  }
}
