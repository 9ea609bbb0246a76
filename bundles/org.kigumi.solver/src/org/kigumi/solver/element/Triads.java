package org.kigumi.solver.element;

import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** For each element, the unit vectors along a member and toward its section's width and depth. */
record Triads(Vectors axis, Vectors width, Vectors depth) {
  Triads(int count) {
    this(new Vectors(count), new Vectors(count), new Vectors(count));
  }

  void set(int element, Vec3 along, Vec3 roughlyWidthward) {
    Vec3 depthward = along.cross(roughlyWidthward).unit();
    axis.set(element, along.unit());
    depth.set(element, depthward);
    width.set(element, depthward.cross(along).unit());
  }

  void setTurned(int from, int to, Triads rest, Nodes nodes, int[] node) {
    axis.setTurned(from, to, rest.axis, nodes, node);
    width.setTurned(from, to, rest.width, nodes, node);
    depth.setCross(from, to, axis, width);
  }
}
