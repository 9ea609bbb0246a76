package org.kigumi.solver.element;

import java.util.function.IntFunction;
import org.kigumi.solver.Damage;
import org.kigumi.solver.node.NodeState;

/** An element that is pinned at both ends, and acts along the line between them. */
abstract class AxialElement extends TwoNodeElement {
  final double restLength;

  AxialElement(int start, int end, IntFunction<NodeState> nodes) {
    super(start, end, nodes);
    restLength = span().length();
  }

  /** Moves it on by one step. */
  abstract double tensionAt(double stretch);

  @Override
  final boolean step() {
    double x = b.x - a.x;
    double y = b.y - a.y;
    double z = b.z - a.z;
    double length = Math.sqrt(x * x + y * y + z * z);
    Damage before = damage();
    double perLength = tensionAt(length - restLength) / length;
    a.addForce(perLength * x, perLength * y, perLength * z);
    b.addForce(-perLength * x, -perLength * y, -perLength * z);
    return damage() != before && damage() == Damage.LOST;
  }
}
