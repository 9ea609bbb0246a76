package org.kigumi.solver.element;

import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;

/**
 * One vector for each element of a set, with arithmetic over a range of elements. Each loop is kept
 * small and indexes its arrays alike, since only then does the JIT drop bounds checks and use
 * vector lanes.
 */
final class VectorArray {
  final double[] x;
  final double[] y;
  final double[] z;

  VectorArray(int count) {
    x = new double[count];
    y = new double[count];
    z = new double[count];
  }

  void set(int element, double alongX, double alongY, double alongZ) {
    x[element] = alongX;
    y[element] = alongY;
    z[element] = alongZ;
  }

  /** From each start node to its end node. */
  void setSpan(int from, int to, Nodes nodes, int[] start, int[] end) {
    for (int i = from; i < to; i++) {
      double spanX = nodes.x(end[i]) - nodes.x(start[i]);
      double spanY = nodes.y(end[i]) - nodes.y(start[i]);
      double spanZ = nodes.z(end[i]) - nodes.z(start[i]);
      x[i] = spanX;
      y[i] = spanY;
      z[i] = spanZ;
    }
  }

  void dot(int from, int to, VectorArray other, double[] product) {
    for (int i = from; i < to; i++) {
      product[i] = x[i] * other.x[i] + y[i] * other.y[i] + z[i] * other.z[i];
    }
  }

  void scale(int from, int to, double[] factor) {
    for (int i = from; i < to; i++) {
      x[i] *= factor[i];
      y[i] *= factor[i];
      z[i] *= factor[i];
    }
  }

  /** Becomes a·p + b·q. Either vector may be this one. */
  void setSum(int from, int to, double[] a, VectorArray p, double[] b, VectorArray q) {
    sum(from, to, a, p.x, b, q.x, x);
    sum(from, to, a, p.y, b, q.y, y);
    sum(from, to, a, p.z, b, q.z, z);
  }

  /** Becomes a·(p + q). Either vector may be this one. */
  void setScaledSum(int from, int to, double[] a, VectorArray p, VectorArray q) {
    for (int i = from; i < to; i++) {
      x[i] = a[i] * (p.x[i] + q.x[i]);
      y[i] = a[i] * (p.y[i] + q.y[i]);
      z[i] = a[i] * (p.z[i] + q.z[i]);
    }
  }

  /** Adds a·p. */
  void add(int from, int to, double[] a, VectorArray p) {
    for (int i = from; i < to; i++) {
      x[i] += a[i] * p.x[i];
      y[i] += a[i] * p.y[i];
      z[i] += a[i] * p.z[i];
    }
  }

  /** Becomes p × q. Neither vector may be this one. */
  void setCross(int from, int to, VectorArray p, VectorArray q) {
    difference(from, to, p.y, q.z, p.z, q.y, x);
    difference(from, to, p.z, q.x, p.x, q.z, y);
    difference(from, to, p.x, q.y, p.y, q.x, z);
  }

  /** Applies each vector as a force to one node, and its opposite to the other. */
  void exertForces(int from, int to, Loads loads, int[] node, int[] opposite) {
    for (int i = from; i < to; i++) {
      double forceX = x[i];
      double forceY = y[i];
      double forceZ = z[i];
      loads.addForce(node[i], forceX, forceY, forceZ);
      loads.addForce(opposite[i], -forceX, -forceY, -forceZ);
    }
  }

  void exertMoments(int from, int to, Loads loads, int[] node) {
    for (int i = from; i < to; i++) {
      loads.addMoment(node[i], x[i], y[i], z[i]);
    }
  }

  /** Applies each vector, plus a multiple of another, as a moment. */
  void exertMoments(int from, int to, Loads loads, int[] node, double sign, VectorArray other) {
    for (int i = from; i < to; i++) {
      loads.addMoment(
          node[i], x[i] + sign * other.x[i], y[i] + sign * other.y[i], z[i] + sign * other.z[i]);
    }
  }

  private static void sum(
      int from, int to, double[] a, double[] p, double[] b, double[] q, double[] result) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] * p[i] + b[i] * q[i];
    }
  }

  private static void difference(
      int from, int to, double[] a, double[] p, double[] b, double[] q, double[] result) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] * p[i] - b[i] * q[i];
    }
  }
}
