package org.kigumi.solver.node;

import java.util.List;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** The nodes of a structure, by their numbers. */
public final class NodeTable implements Nodes, Loads {
  public static final int FREEDOMS = 6;

  private final NodeState[] nodes;

  public NodeTable(NodeState[] nodes) {
    this.nodes = nodes;
  }

  public static NodeTable at(List<Vec3> positions) {
    return new NodeTable(positions.stream().map(NodeState::new).toArray(NodeState[]::new));
  }

  public NodeState get(int node) {
    return nodes[node];
  }

  @Override
  public double x(int node) {
    return nodes[node].x;
  }

  @Override
  public double y(int node) {
    return nodes[node].y;
  }

  @Override
  public double z(int node) {
    return nodes[node].z;
  }

  @Override
  public double turnedX(int node, double x, double y, double z) {
    return nodes[node].turnedX(x, y, z);
  }

  @Override
  public double turnedY(int node, double x, double y, double z) {
    return nodes[node].turnedY(x, y, z);
  }

  @Override
  public double turnedZ(int node, double x, double y, double z) {
    return nodes[node].turnedZ(x, y, z);
  }

  @Override
  public double turnedAxis(int node, int axis, int component) {
    double x = axis == 0 ? 1 : 0;
    double y = axis == 1 ? 1 : 0;
    double z = axis == 2 ? 1 : 0;
    return switch (component) {
      case 0 -> turnedX(node, x, y, z);
      case 1 -> turnedY(node, x, y, z);
      default -> turnedZ(node, x, y, z);
    };
  }

  @Override
  public double quaternion(int node, int component) {
    return nodes[node].quaternion(component);
  }

  @Override
  public void addForce(int node, double x, double y, double z) {
    nodes[node].addForce(x, y, z);
  }

  @Override
  public void addMoment(int node, double x, double y, double z) {
    nodes[node].addMoment(x, y, z);
  }
}
