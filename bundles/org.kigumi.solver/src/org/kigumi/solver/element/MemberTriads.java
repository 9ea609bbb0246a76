package org.kigumi.solver.element;

import org.kigumi.solver.Nodes;

/** For each element, the unit vectors along a member and toward its section's width and depth. */
record MemberTriads(VectorArray axis, VectorArray width, VectorArray depth) {
  MemberTriads(int count) {
    this(new VectorArray(count), new VectorArray(count), new VectorArray(count));
  }

  void setTurned(int from, int to, RestAxes rest, Nodes nodes, int[] node) {
    rest.turn(from, to, nodes, node, axis, width);
    depth.setCross(from, to, axis, width);
  }
}
