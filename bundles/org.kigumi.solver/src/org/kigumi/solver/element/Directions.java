package org.kigumi.solver.element;

import java.util.stream.IntStream;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** One unit vector for each element, as it lay at rest. */
final class Directions {
  private static final int OBLIQUE = -1;

  private final Vectors rest;

  /**
   * The global axis that the direction lies along, as most do; turning it is then a mere look-up.
   */
  private final int[] axis;

  private final double[] sign;

  Directions(int count) {
    rest = new Vectors(count);
    axis = new int[count];
    sign = new double[count];
  }

  void set(int element, Vec3 direction) {
    rest.x[element] = direction.x();
    rest.y[element] = direction.y();
    rest.z[element] = direction.z();
    double[] components = {direction.x(), direction.y(), direction.z()};
    int[] along = IntStream.range(0, 3).filter(i -> components[i] != 0).toArray();
    axis[element] = along.length == 1 ? along[0] : OBLIQUE;
    sign[element] = Math.signum(components[along[0]]);
  }

  /** Fills in where the directions point now, having turned with their nodes. */
  void turn(int from, int to, Nodes nodes, int[] node, Vectors turned) {
    for (int i = from; i < to; i++) {
      double x;
      double y;
      double z;
      if (axis[i] == OBLIQUE) {
        x = nodes.turnedX(node[i], rest.x[i], rest.y[i], rest.z[i]);
        y = nodes.turnedY(node[i], rest.x[i], rest.y[i], rest.z[i]);
        z = nodes.turnedZ(node[i], rest.x[i], rest.y[i], rest.z[i]);
      } else {
        x = sign[i] * nodes.turnedAxis(node[i], axis[i], 0);
        y = sign[i] * nodes.turnedAxis(node[i], axis[i], 1);
        z = sign[i] * nodes.turnedAxis(node[i], axis[i], 2);
      }
      turned.x[i] = x;
      turned.y[i] = y;
      turned.z[i] = z;
    }
  }
}
