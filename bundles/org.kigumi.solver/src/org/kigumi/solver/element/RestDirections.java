package org.kigumi.solver.element;

import java.util.stream.IntStream;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.lanes.ScratchRows;

/** One unit vector for each element, as it lay at rest. */
final class RestDirections {
  private static final int OBLIQUE = -1;

  final VectorArray rest;

  /**
   * The global axis that the direction lies along, as most do. Turning it then takes one column of
   * the rotation.
   */
  private final int[] axis;

  private final double[] sign;

  RestDirections(int count) {
    rest = new VectorArray(ScratchRows.padded(count));
    axis = new int[count];
    sign = new double[count];
  }

  void set(int element, Vec3 direction) {
    rest.set(element, direction.x(), direction.y(), direction.z());
    double[] components = direction.toArray();
    int[] along = IntStream.range(0, 3).filter(i -> components[i] != 0).toArray();
    axis[element] = along.length == 1 ? along[0] : OBLIQUE;
    sign[element] = components[along[0]];
  }

  /** Fills in where the directions point now, having turned with their nodes. */
  void turn(int from, int to, Nodes nodes, int[] node, VectorArray turned) {
    for (int i = from; i < to; i++) {
      double w = nodes.quaternion(node[i], 0);
      double x = nodes.quaternion(node[i], 1);
      double y = nodes.quaternion(node[i], 2);
      double z = nodes.quaternion(node[i], 3);
      double twice = 2 * sign[i];
      switch (axis[i]) {
        case 0 ->
            turned.set(
                i,
                sign[i] * (1 - 2 * (y * y + z * z)),
                twice * (x * y + w * z),
                twice * (x * z - w * y));
        case 1 ->
            turned.set(
                i,
                twice * (x * y - w * z),
                sign[i] * (1 - 2 * (x * x + z * z)),
                twice * (y * z + w * x));
        case 2 ->
            turned.set(
                i,
                twice * (x * z + w * y),
                twice * (y * z - w * x),
                sign[i] * (1 - 2 * (x * x + y * y)));
        default ->
            turned.set(
                i,
                nodes.turnedX(node[i], rest.x[i], rest.y[i], rest.z[i]),
                nodes.turnedY(node[i], rest.x[i], rest.y[i], rest.z[i]),
                nodes.turnedZ(node[i], rest.x[i], rest.y[i], rest.z[i]));
      }
    }
  }
}
