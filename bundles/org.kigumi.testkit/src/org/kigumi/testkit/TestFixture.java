package org.kigumi.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** Holds a fresh element's nodes where a trial wants them, and takes its loads. */
final class TestFixture implements Nodes, Loads {
  private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

  private final List<Vec3> rest;
  private final Map<Integer, Vec3> places = new HashMap<>();
  private final Map<Integer, UnitQuaternion> spins = new HashMap<>();
  private final ElementSet set;
  private final List<Integer> nodes;
  private double[] loads = new double[0];
  private boolean strayed;

  TestFixture(ElementUnderTest specimen, Damping damping) {
    rest = specimen.rest();
    set = specimen.maker().apply(this, damping);
    nodes = Arrays.stream(set.nodes(0)).distinct().boxed().toList();
  }

  ElementSet set() {
    return set;
  }

  int[] nodes() {
    return nodes.stream().mapToInt(node -> node).toArray();
  }

  /** Whether it has loaded a node that it does not name. */
  boolean hasStrayed() {
    return strayed;
  }

  /** One step. Gives the force and the moment on each node. */
  double[] moveTo(double[] pose) {
    return moveTo(pose, UnitQuaternion.NONE, Vec3.ZERO);
  }

  /** Likewise, with the whole then turned about the origin and shifted. */
  double[] moveTo(double[] pose, UnitQuaternion whole, Vec3 shift) {
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      places.put(
          node,
          whole
              .turn(rest.get(node).plus(EllipticPath.triple(pose, EllipticPath.FREEDOMS * i)))
              .plus(shift));
      spins.put(
          node,
          whole.after(UnitQuaternion.of(EllipticPath.triple(pose, EllipticPath.FREEDOMS * i + 3))));
    }
    loads = new double[pose.length];
    set.addForces(0, 1, this, this);
    return loads;
  }

  @Override
  public void addForce(int node, double x, double y, double z) {
    add(node, 0, x, y, z);
  }

  @Override
  public void addMoment(int node, double x, double y, double z) {
    add(node, 3, x, y, z);
  }

  @Override
  public Vec3 position(int node) {
    return places.getOrDefault(node, rest.get(node));
  }

  @Override
  public double x(int node) {
    return position(node).x();
  }

  @Override
  public double y(int node) {
    return position(node).y();
  }

  @Override
  public double z(int node) {
    return position(node).z();
  }

  @Override
  public double turnedX(int node, double x, double y, double z) {
    return spinOf(node).turn(new Vec3(x, y, z)).x();
  }

  @Override
  public double turnedY(int node, double x, double y, double z) {
    return spinOf(node).turn(new Vec3(x, y, z)).y();
  }

  @Override
  public double turnedZ(int node, double x, double y, double z) {
    return spinOf(node).turn(new Vec3(x, y, z)).z();
  }

  @Override
  public double turnedAxis(int node, int axis, int component) {
    return spinOf(node).turn(AXES.get(axis)).dot(AXES.get(component));
  }

  @Override
  public double quaternion(int node, int component) {
    return component == 0
        ? spinOf(node).scalar()
        : spinOf(node).vector().dot(AXES.get(component - 1));
  }

  private UnitQuaternion spinOf(int node) {
    return spins.getOrDefault(node, UnitQuaternion.NONE);
  }

  private void add(int node, int offset, double... values) {
    int index = nodes.indexOf(node);
    strayed |= index < 0;
    for (int i = 0; index >= 0 && i < 3; i++) {
      loads[EllipticPath.FREEDOMS * index + offset + i] += values[i];
    }
  }
}
