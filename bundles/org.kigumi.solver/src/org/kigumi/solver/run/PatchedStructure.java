package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.ElementGroup;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.NodePoses;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.Structure;

/**
 * A structure in patches, seen as a whole: its nodes and elements go by their numbers in the
 * structure.
 */
public final class PatchedStructure implements Nodes, Loads {
  final Patch[] patches;
  final int[][] neighbours;

  /** The elements of plug-ins, which get the whole structure, on one thread. */
  final ElementGroup guests;

  // The first patch that holds each node, and its number there.
  private final Patch[] home;
  private final NodePoses[] poseOf;
  private final int[] local;

  private final ElementSet[] holder;
  private final int[] indexInHolder;

  PatchedStructure(Structure structure, StepPlan plan) {
    PatchPartitioner partition = new PatchPartitioner(structure);
    int count = structure.nodes().size();
    BitSet loose = new BitSet();
    loose.set(0, count);
    partition.patches.forEach(elements -> PatchPartitioner.nodesOf(elements).forEach(loose::clear));
    patches = new Patch[partition.patches.size()];
    home = new Patch[count];
    local = new int[count];
    BitSet housed = new BitSet();
    for (int index = 0; index < patches.length; index++) {
      List<PatchPartitioner.Numbered> elements = partition.patches.get(index);
      int[] nodes =
          IntStream.concat(
                  PatchPartitioner.nodesOf(elements),
                  index == 0 ? loose.stream() : IntStream.empty())
              .sorted()
              .distinct()
              .toArray();
      patches[index] = new Patch(structure, plan, elements, nodes, node -> !housed.get(node));
      for (int node = 0; node < nodes.length; node++) {
        if (!housed.get(nodes[node])) {
          housed.set(nodes[node]);
          home[nodes[node]] = patches[index];
          local[nodes[node]] = node;
        }
      }
    }
    poseOf = Arrays.stream(home).map(patch -> patch.integrator.pose).toArray(NodePoses[]::new);
    neighbours = SharedNodes.connect(List.of(patches), count);
    guests = whole(structure, plan, partition.guests);
    holder = new ElementSet[structure.elements().size()];
    indexInHolder = new int[holder.length];
    groups().forEach(this::register);
    register(whole(structure, plan, partition.idle));
  }

  /** Those that are stepped. */
  public Stream<ElementGroup> groups() {
    return Stream.concat(Arrays.stream(patches).map(patch -> patch.group), Stream.of(guests));
  }

  private ElementGroup whole(Structure structure, StepPlan plan, int[] numbers) {
    List<ElementList.Entry<?>> entries =
        Arrays.stream(numbers).<ElementList.Entry<?>>mapToObj(structure.elements()::get).toList();
    return new ElementGroup(
        new ElementIndex(
            entries, Integer.MAX_VALUE, new NodePoses(structure.nodes()), plan.damping()),
        numbers,
        IntStream.range(0, home.length).toArray());
  }

  void refitSheathing(boolean loose, Damping damping) {
    for (Patch patch : patches) {
      patch.refitSheathing(loose, damping);
      register(patch.group);
    }
  }

  private void register(ElementGroup group) {
    for (int index = 0; index < group.elementNumbers().length; index++) {
      holder[group.elementNumbers()[index]] = group.elements().set(index);
      indexInHolder[group.elementNumbers()[index]] = group.elements().indexInSet(index);
    }
  }

  Damage damage(int element) {
    return holder[element].damage(indexInHolder[element]);
  }

  List<Probe> probes(int element) {
    return holder[element].probes(indexInHolder[element]);
  }

  @Override
  public double quaternion(int node, int component) {
    return poseOf[node].quaternion(local[node], component);
  }

  double force(int node, int axis) {
    return home[node].loads.at(local[node], axis);
  }

  Vec3 velocity(int node) {
    return home[node].integrator.velocity(local[node]);
  }

  Vec3 spin(int node) {
    return home[node].integrator.spin(local[node]);
  }

  public void copyNode(int node, NodePoses target, int targetNode) {
    target.copyNode(targetNode, poseOf[node], local[node]);
  }

  void launch(int node, Vec3 velocity, Vec3 spin) {
    for (Patch patch : patches) {
      int copy = Arrays.binarySearch(patch.group.nodeNumbers(), node);
      if (copy >= 0) {
        patch.integrator.launch(copy, velocity, spin);
      }
    }
  }

  @Override
  public double x(int node) {
    return poseOf[node].x(local[node]);
  }

  @Override
  public double y(int node) {
    return poseOf[node].y(local[node]);
  }

  @Override
  public double z(int node) {
    return poseOf[node].z(local[node]);
  }

  @Override
  public double turnedX(int node, double x, double y, double z) {
    return poseOf[node].turnedX(local[node], x, y, z);
  }

  @Override
  public double turnedY(int node, double x, double y, double z) {
    return poseOf[node].turnedY(local[node], x, y, z);
  }

  @Override
  public double turnedZ(int node, double x, double y, double z) {
    return poseOf[node].turnedZ(local[node], x, y, z);
  }

  @Override
  public double turnedAxis(int node, int axis, int component) {
    return poseOf[node].turnedAxis(local[node], axis, component);
  }

  @Override
  public void addForce(int node, double x, double y, double z) {
    home[node].loads.addForce(local[node], x, y, z);
  }

  @Override
  public void addMoment(int node, double x, double y, double z) {
    home[node].loads.addMoment(local[node], x, y, z);
  }
}
