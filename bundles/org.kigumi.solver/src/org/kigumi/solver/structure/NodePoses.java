package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.List;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.lanes.ScratchRows;

/** The position and orientation of every node. */
public final class NodePoses implements Nodes {
  /** Below this excess of a quaternion's squared length, a series is as good as the square root. */
  public static final double SERIES_EXCESS = 1e-5;

  public final double[] x;
  public final double[] y;
  public final double[] z;

  // The unit quaternion.
  public final double[] qw;
  public final double[] qx;
  public final double[] qy;
  public final double[] qz;

  public NodePoses(List<RestNode> nodes) {
    int length = ScratchRows.padded(nodes.size());
    x = new double[length];
    y = new double[length];
    z = new double[length];
    qw = new double[length];
    qx = new double[length];
    qy = new double[length];
    qz = new double[length];
    Arrays.fill(qw, 1);
    for (int node = 0; node < nodes.size(); node++) {
      Vec3 rest = nodes.get(node).position();
      translate(node, rest.x(), rest.y(), rest.z());
    }
  }

  public void translate(int node, double alongX, double alongY, double alongZ) {
    x[node] += alongX;
    y[node] += alongY;
    z[node] += alongZ;
  }

  /** Turns a node by a small rotation vector in global axes (Nakagawa 2019, equation 2.14). */
  public void turn(int node, double aboutX, double aboutY, double aboutZ) {
    double w = qw[node];
    double a = qx[node];
    double b = qy[node];
    double c = qz[node];
    double newW = w - 0.5 * (aboutX * a + aboutY * b + aboutZ * c);
    double newA = a + 0.5 * (aboutX * w + aboutY * c - aboutZ * b);
    double newB = b + 0.5 * (aboutY * w + aboutZ * a - aboutX * c);
    double newC = c + 0.5 * (aboutZ * w + aboutX * b - aboutY * a);
    double excess = newW * newW + newA * newA + newB * newB + newC * newC - 1;
    double scale =
        excess < SERIES_EXCESS ? 1 - excess * (0.5 - 0.375 * excess) : 1 / Math.sqrt(1 + excess);
    qw[node] = newW * scale;
    qx[node] = newA * scale;
    qy[node] = newB * scale;
    qz[node] = newC * scale;
  }

  public void copyNode(int node, NodePoses source, int sourceNode) {
    x[node] = source.x[sourceNode];
    y[node] = source.y[sourceNode];
    z[node] = source.z[sourceNode];
    qw[node] = source.qw[sourceNode];
    qx[node] = source.qx[sourceNode];
    qy[node] = source.qy[sourceNode];
    qz[node] = source.qz[sourceNode];
  }

  @Override
  public double quaternion(int node, int component) {
    return (component == 0 ? qw : component == 1 ? qx : component == 2 ? qy : qz)[node];
  }

  @Override
  public double x(int node) {
    return x[node];
  }

  @Override
  public double y(int node) {
    return y[node];
  }

  @Override
  public double z(int node) {
    return z[node];
  }

  @Override
  public double turnedX(int node, double alongX, double alongY, double alongZ) {
    double twiceB = qy[node] + qy[node];
    double twiceC = qz[node] + qz[node];
    return (1 - (qy[node] * twiceB + qz[node] * twiceC)) * alongX
        + (qx[node] * twiceB - qw[node] * twiceC) * alongY
        + (qx[node] * twiceC + qw[node] * twiceB) * alongZ;
  }

  @Override
  public double turnedY(int node, double alongX, double alongY, double alongZ) {
    double twiceA = qx[node] + qx[node];
    double twiceB = qy[node] + qy[node];
    double twiceC = qz[node] + qz[node];
    return (qx[node] * twiceB + qw[node] * twiceC) * alongX
        + (1 - (qx[node] * twiceA + qz[node] * twiceC)) * alongY
        + (qy[node] * twiceC - qw[node] * twiceA) * alongZ;
  }

  @Override
  public double turnedZ(int node, double alongX, double alongY, double alongZ) {
    double twiceA = qx[node] + qx[node];
    double twiceB = qy[node] + qy[node];
    double twiceC = qz[node] + qz[node];
    return (qx[node] * twiceC - qw[node] * twiceB) * alongX
        + (qy[node] * twiceC + qw[node] * twiceA) * alongY
        + (1 - (qx[node] * twiceA + qy[node] * twiceB)) * alongZ;
  }

  @Override
  public double turnedAxis(int node, int axis, int component) {
    double alongX = axis == 0 ? 1 : 0;
    double alongY = axis == 1 ? 1 : 0;
    double alongZ = axis == 2 ? 1 : 0;
    return switch (component) {
      case 0 -> turnedX(node, alongX, alongY, alongZ);
      case 1 -> turnedY(node, alongX, alongY, alongZ);
      default -> turnedZ(node, alongX, alongY, alongZ);
    };
  }
}
