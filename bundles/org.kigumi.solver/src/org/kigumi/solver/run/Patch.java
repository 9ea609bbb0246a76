package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.kigumi.solver.Damping;
import org.kigumi.solver.element.LaneKernels;
import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.structure.ElementGroup;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.Structure;

/**
 * A piece of a structure that is stepped as one. It has its own copy of each node that it shares
 * with other patches. All copies get the same sum of loads, and so move alike.
 */
final class Patch {
  final ElementGroup group;
  final Integrator integrator;
  final NodeLoads loads;
  final SharedNodes border;
  final GroupEnergy tally;

  /** Empty until the first tuned step, since the vector module may be missing. */
  private Optional<Twins> twins = Optional.empty();

  private record Twins(IntegratorLanes integrator, List<Optional<LaneKernel>> kernels) {}

  /**
   * @param nodes their numbers in the structure, in order
   * @param isHome whether a node, by that number, is in no earlier patch
   */
  Patch(
      Structure structure,
      StepPlan plan,
      List<PatchPartitioner.Numbered> elements,
      int[] nodes,
      IntPredicate isHome) {
    integrator = new Integrator(structure, plan, nodes, isHome);
    loads = new NodeLoads(nodes.length);
    border = new SharedNodes(loads);
    List<ElementList.Entry<?>> entries =
        elements.stream()
            .map(PatchPartitioner.Numbered::element)
            .<ElementList.Entry<?>>map(
                own ->
                    own.between(
                        Arrays.binarySearch(nodes, own.start()),
                        Arrays.binarySearch(nodes, own.end())))
            .toList();
    group =
        new ElementGroup(
            new ElementIndex(entries, ScratchRows.COLUMNS, integrator.pose, plan.damping()),
            elements.stream().mapToInt(PatchPartitioner.Numbered::number).toArray(),
            nodes);
    tally = new GroupEnergy(group);
  }

  void refitSheathing(boolean loose, Damping damping) {
    group.elements().refitSheathing(loose, integrator.pose, damping);
    twins = Optional.empty();
    tally.sumElementWork();
  }

  /** Its neighbours must have been through the stage before. */
  void runStage(StepBatch stride, int stage, ScratchRows tile) {
    if (stride.tuned && twins.isEmpty()) {
      twins =
          Optional.of(
              new Twins(
                  new IntegratorLanes(integrator, loads),
                  group.elements().sets().stream().map(LaneKernels::of).toList()));
    }
    if (stage == stride.steps) {
      tally.beforeStep(integrator);
      endStep(stride, stage, tile);
      tally.afterStep(integrator);
      return;
    }
    if (stage > 0) {
      endStep(stride, stage, tile);
    }
    if (stride.slowing < 1) {
      integrator.slow(stride.slowing);
    }
    loads.clear();
    if (stride.tuned) {
      addTunedForces(twins.get(), tile);
    } else {
      integrator.move();
      group.elements().addAllForces(integrator.pose, loads);
    }
    border.publish(stage);
  }

  private void addTunedForces(Twins tuned, ScratchRows tile) {
    NodeTables tables = tuned.integrator().move();
    for (int set = 0; set < tuned.kernels().size(); set++) {
      Optional<LaneKernel> kernel = tuned.kernels().get(set);
      if (kernel.isPresent()) {
        kernel.get().addForces(tables, tile);
      } else {
        group.elements().addForcesOfSet(set, integrator.pose, loads);
      }
    }
  }

  private void endStep(StepBatch stride, int stage, ScratchRows tile) {
    border.collect(stage - 1);
    double[] body = stride.body[stage - 1];
    if (stride.tuned) {
      twins.get().integrator().accelerate(body, tile);
    } else {
      integrator.accelerate(loads, body);
    }
  }
}
