package org.kigumi.solver.element;

import java.util.stream.IntStream;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;

/** The straight lines between pairs of nodes, and how far they have stretched. */
final class ChordGeometry {
  final int[] startNode;
  final int[] endNode;
  final double[] restLength;

  // Worked out anew in each step.
  final VectorArray direction;
  final double[] perLength;
  final double[] stretch;

  ChordGeometry(int[] startNode, int[] endNode, Nodes atRest) {
    this.startNode = startNode;
    this.endNode = endNode;
    restLength =
        IntStream.range(0, startNode.length)
            .mapToDouble(
                i -> atRest.position(endNode[i]).minus(atRest.position(startNode[i])).length())
            .toArray();
    direction = new VectorArray(startNode.length);
    perLength = new double[startNode.length];
    stretch = new double[startNode.length];
  }

  int[] nodes(int element) {
    return new int[] {startNode[element], endNode[element]};
  }

  void measure(int from, int to, Nodes nodes) {
    direction.setSpan(from, to, nodes, startNode, endNode);
    direction.dot(from, to, direction, stretch);
    for (int i = from; i < to; i++) {
      double length = Math.sqrt(stretch[i]);
      perLength[i] = 1 / length;
      stretch[i] = length - restLength[i];
    }
    direction.scale(from, to, perLength);
  }

  /** Uses up the directions of this step. */
  void exertTension(int from, int to, double[] tension, Loads loads) {
    direction.scale(from, to, tension);
    direction.exertForces(from, to, loads, startNode, endNode);
  }
}
