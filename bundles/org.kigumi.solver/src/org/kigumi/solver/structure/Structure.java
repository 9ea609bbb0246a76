package org.kigumi.solver.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.node.NodeTable;

/**
 * Nodes, the elements between them and the ground below. Any number of runs can be made of it.
 *
 * @param gravity in m/s², in the ground's frame
 */
public record Structure(List<RestNode> nodes, ElementList elements, Ground ground, Vec3 gravity) {
  public static final double STANDARD_GRAVITY = 9.80665;

  /** The nodes of each element, by its number. */
  public List<int[]> nodesOfElements() {
    ElementIndex sets =
        elements.create(
            NodeTable.at(nodes.stream().map(RestNode::position).toList()),
            new Damping(Damping.USUAL_STEP, 0, true));
    return IntStream.range(0, sets.size()).mapToObj(sets::nodes).toList();
  }

  public double movingMass() {
    return nodes.stream().filter(RestNode::moves).mapToDouble(RestNode::mass).sum();
  }
}
