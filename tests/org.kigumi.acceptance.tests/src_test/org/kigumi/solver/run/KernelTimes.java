package org.kigumi.solver.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kigumi.solver.element.LaneKernels;
import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.structure.ElementIndex;

/** Times the parts of a step. It lies in the solver's package to reach them. */
public final class KernelTimes {
  private static final int STEPS = 200;
  private static final int ROUNDS = 60;

  private record Timed(String kind, int count, Runnable action) {}

  private KernelTimes() {}

  /**
   * Nanoseconds for each element or node, by kind. All are run in the order of a step, so that the
   * cache holds what it would. The simulation is of no use afterwards.
   */
  public static Map<String, Double> of(Simulation simulation, boolean tuned) {
    List<Timed> parts = new ArrayList<>();
    ScratchRows tile = new ScratchRows();
    Arrays.stream(simulation.whole().patches).forEach(patch -> addPatch(patch, tuned, tile, parts));
    Map<String, Double> least = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      long[] spent = time(parts);
      Map<String, Double> sums = new HashMap<>();
      for (int part = 0; part < spent.length; part++) {
        String kind = parts.get(part).kind();
        int count =
            parts.stream().filter(each -> each.kind().equals(kind)).mapToInt(Timed::count).sum();
        sums.merge(kind, (double) spent[part] / STEPS / count, Double::sum);
      }
      sums.forEach((kind, sum) -> least.merge(kind, sum, Math::min));
    }
    return least;
  }

  private static long[] time(List<Timed> parts) {
    long[] spent = new long[parts.size()];
    for (int step = 0; step < STEPS; step++) {
      long before = System.nanoTime();
      for (int part = 0; part < spent.length; part++) {
        parts.get(part).action().run();
        long after = System.nanoTime();
        spent[part] += after - before;
        before = after;
      }
    }
    return spent;
  }

  private static void addPatch(Patch patch, boolean tuned, ScratchRows tile, List<Timed> parts) {
    Integrator nodes = patch.integrator;
    IntegratorLanes lanes = new IntegratorLanes(nodes, patch.loads);
    NodeTables tables = lanes.move();
    double[] weightless = new double[3];
    parts.add(
        new Timed(
            "nodes",
            nodes.count,
            () -> {
              patch.loads.clear();
              if (tuned) {
                lanes.accelerate(weightless, tile);
                lanes.move();
              } else {
                nodes.accelerate(patch.loads, weightless);
                nodes.move();
              }
            }));
    nodes.slow(0);
    ElementIndex elements = patch.group.elements();
    for (int index = 0; index < elements.sets().size(); index++) {
      int set = index;
      Optional<LaneKernel> kernel = LaneKernels.of(elements.sets().get(set)).filter(any -> tuned);
      parts.add(
          new Timed(
              elements.sets().get(set).getClass().getSimpleName().toLowerCase(Locale.ROOT),
              elements.sizeOfSet(set),
              kernel.isPresent()
                  ? () -> kernel.get().addForces(tables, tile)
                  : () -> elements.addForcesOfSet(set, nodes.pose, patch.loads)));
    }
  }
}
