package org.kigumi.solver.run;

import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.NodePoses;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/** Holds one element between two nodes that a test moves by hand. */
final class Bench {
  final NodePoses pose;
  final ElementIndex elements;
  private final NodeLoads loads = new NodeLoads(2);

  <S> Bench(Vec3 first, Vec3 second, SetFactory<S> factory, S spec) {
    pose =
        new NodePoses(
            List.of(
                new RestNode(first, 1, Support.FREE, 0), new RestNode(second, 1, Support.FREE, 0)));
    ElementList list = new ElementList();
    list.add(factory, spec);
    elements = list.create(pose, new Damping(Damping.USUAL_STEP, 0, true));
  }

  double work() {
    return elements.set(0).work(0);
  }

  void shift(int node, Vec3 by) {
    pose.translate(node, by.x(), by.y(), by.z());
  }

  /** By a rotation vector of any size. */
  void turn(int node, Vec3 by) {
    Vec3 stretched = by.unit().times(2 * Math.tan(by.length() / 2));
    pose.turn(node, stretched.x(), stretched.y(), stretched.z());
  }

  void step() {
    loads.clear();
    elements.addAllForces(pose, loads);
  }

  Vec3 force(int node) {
    return load(node, 0);
  }

  Vec3 moment(int node) {
    return load(node, 3);
  }

  private Vec3 load(int node, int first) {
    return new Vec3(loads.at(node, first), loads.at(node, first + 1), loads.at(node, first + 2));
  }
}
