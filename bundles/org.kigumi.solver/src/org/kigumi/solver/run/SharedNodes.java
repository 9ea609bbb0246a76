package org.kigumi.solver.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kigumi.solver.structure.NodeLoads;

/** Sums the loads on the nodes that a patch shares with others, in the order of the patches. */
final class SharedNodes {
  private static final int FREEDOMS = NodeLoads.FREEDOMS;

  private final NodeLoads loads;

  /** As the patch numbers them. */
  private int[] shared = {};

  /**
   * Its own loads on them, for even and odd steps: a neighbour may still be reading those of the
   * last.
   */
  private double[][] outbox = new double[2][0];

  // The parts of the sum for shared node i run from firstPart[i] up to firstPart[i + 1].
  private int[] firstPart = {0};
  private final double[][][] partFrom = new double[2][0][];
  private int[] partAt = {};

  SharedNodes(NodeLoads loads) {
    this.loads = loads;
  }

  /** Returns the neighbours of each patch: those with which it shares a node. */
  static int[][] connect(List<Patch> patches, int nodeCount) {
    record Part(int patch, int at) {}
    int[] copies = new int[nodeCount];
    patches.forEach(
        patch -> Arrays.stream(patch.group.nodeNumbers()).forEach(node -> copies[node]++));
    Map<Integer, List<Part>> parts = new HashMap<>();
    for (int index = 0; index < patches.size(); index++) {
      Patch patch = patches.get(index);
      int[] numbers = patch.group.nodeNumbers();
      SharedNodes border = patch.border;
      border.shared =
          IntStream.range(0, numbers.length).filter(node -> copies[numbers[node]] > 1).toArray();
      border.outbox = new double[2][FREEDOMS * border.shared.length];
      for (int i = 0; i < border.shared.length; i++) {
        parts
            .computeIfAbsent(numbers[border.shared[i]], node -> new ArrayList<>())
            .add(new Part(index, FREEDOMS * i));
      }
    }
    List<int[]> neighbours = new ArrayList<>();
    for (Patch patch : patches) {
      SharedNodes border = patch.border;
      List<Part> all = new ArrayList<>();
      border.firstPart = new int[border.shared.length + 1];
      for (int i = 0; i < border.shared.length; i++) {
        all.addAll(parts.getOrDefault(patch.group.nodeNumbers()[border.shared[i]], List.of()));
        border.firstPart[i + 1] = all.size();
      }
      Arrays.setAll(
          border.partFrom,
          parity ->
              all.stream()
                  .map(part -> patches.get(part.patch()).border.outbox[parity])
                  .toArray(double[][]::new));
      border.partAt = all.stream().mapToInt(Part::at).toArray();
      neighbours.add(
          all.stream()
              .mapToInt(Part::patch)
              .filter(other -> other != neighbours.size())
              .distinct()
              .sorted()
              .toArray());
    }
    return neighbours.toArray(int[][]::new);
  }

  void publish(int step) {
    double[] box = outbox[step & 1];
    for (int i = 0; i < shared.length; i++) {
      int from = 4 * shared[i];
      int at = FREEDOMS * i;
      box[at] = loads.forces[from];
      box[at + 1] = loads.forces[from + 1];
      box[at + 2] = loads.forces[from + 2];
      box[at + 3] = loads.moments[from];
      box[at + 4] = loads.moments[from + 1];
      box[at + 5] = loads.moments[from + 2];
    }
  }

  void collect(int step) {
    for (int i = 0; i < shared.length; i++) {
      sum(i, step & 1, 0, loads.forces);
      sum(i, step & 1, 3, loads.moments);
    }
  }

  private void sum(int i, int parity, int first, double[] table) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int part = firstPart[i]; part < firstPart[i + 1]; part++) {
      double[] box = partFrom[parity][part];
      int at = partAt[part] + first;
      x += box[at];
      y += box[at + 1];
      z += box[at + 2];
    }
    table[4 * shared[i]] = x;
    table[4 * shared[i] + 1] = y;
    table[4 * shared[i] + 2] = z;
  }
}
