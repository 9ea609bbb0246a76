package org.kigumi.solver.run;

import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.ElementList;

/** Holds one element between two nodes that a test moves by hand. */
final class Bench {
  final NodeTable pose;
  final ElementIndex elements;

  <S> Bench(Vec3 first, Vec3 second, SetFactory<S> factory, S spec) {
    pose = NodeTable.at(List.of(first, second));
    ElementList list = new ElementList();
    list.add(factory, spec);
    elements = list.create(pose, new Damping(Damping.USUAL_STEP, 0, true));
  }

  double work() {
    return elements.work(0);
  }

  void shift(int node, Vec3 by) {
    pose.get(node).translate(by.x(), by.y(), by.z());
  }

  /** By a rotation vector of any size. */
  void turn(int node, Vec3 by) {
    Vec3 stretched = by.unit().times(2 * Math.tan(by.length() / 2));
    pose.get(node).turn(stretched.x(), stretched.y(), stretched.z());
  }

  void step() {
    pose.get(0).clearLoads();
    pose.get(1).clearLoads();
    elements.addAllForces(pose, pose);
  }

  Vec3 force(int node) {
    return load(node, 0);
  }

  Vec3 moment(int node) {
    return load(node, 3);
  }

  private Vec3 load(int node, int first) {
    return new Vec3(
        pose.get(node).load(first), pose.get(node).load(first + 1), pose.get(node).load(first + 2));
  }
}
