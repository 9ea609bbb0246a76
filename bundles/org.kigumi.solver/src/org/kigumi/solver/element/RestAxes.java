package org.kigumi.solver.element;

import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** Two unit vectors for each element, as they lay at rest. */
record RestAxes(RestDirections first, RestDirections second) {
  RestAxes(int count) {
    this(new RestDirections(count), new RestDirections(count));
  }

  void set(int element, Vec3 one, Vec3 other) {
    first.set(element, one);
    second.set(element, other);
  }

  /** Fills in where they point now, having turned with their nodes. */
  void turn(int from, int to, Nodes nodes, int[] node, VectorArray one, VectorArray other) {
    first.turn(from, to, nodes, node, one);
    second.turn(from, to, nodes, node, other);
  }
}
