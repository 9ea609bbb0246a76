package org.kigumi.solver.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.BuiltIn;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * Cuts a structure into patches small enough for a core's cache. The cuts depend on the structure
 * alone, so that forces are summed in the same order on any number of threads.
 */
final class PatchPartitioner {
  /** In diagonals. A smaller patch would spend more on its border, and on starting its loops. */
  private static final int MOST_COST = 2000;

  /**
   * Halves that differ by a tenth of the whole count as twice the border: two threads would wait on
   * the larger.
   */
  private static final double HARM_OF_IMBALANCE = 10;

  private record Cut(List<Numbered> sorted, int at, double harm) {}

  /** An element, by its number in the structure. */
  record Numbered(int number, BuiltIn element) {}

  /** The elements of each patch, in order of number. There is at least one patch. */
  final List<List<Numbered>> patches = new ArrayList<>();

  /** Those of plug-ins. */
  final int[] guests;

  /** Those between fixed nodes, such as the pieces of an anchored sill. They need no stepping. */
  final int[] idle;

  private final List<RestNode> nodes;

  PatchPartitioner(Structure structure) {
    nodes = structure.nodes();
    List<Numbered> active = new ArrayList<>();
    IntStream.Builder foreign = IntStream.builder();
    IntStream.Builder still = IntStream.builder();
    for (int number = 0; number < structure.elements().size(); number++) {
      Optional<BuiltIn> own = BuiltIn.of(structure.elements().get(number));
      if (own.isEmpty()) {
        foreign.add(number);
      } else if (isFixed(own.get().start()) && isFixed(own.get().end())) {
        still.add(number);
      } else {
        active.add(new Numbered(number, own.get()));
      }
    }
    guests = foreign.build().toArray();
    idle = still.build().toArray();
    cut(active);
  }

  static IntStream nodesOf(List<Numbered> elements) {
    return elements.stream()
        .flatMapToInt(each -> IntStream.of(each.element().start(), each.element().end()));
  }

  private boolean isFixed(int node) {
    return nodes.get(node).support() == Support.FIXED;
  }

  /** In two, and those again, each time where it does least harm. */
  private void cut(List<Numbered> elements) {
    if (cost(elements) <= MOST_COST) {
      patches.add(elements.stream().sorted(Comparator.comparingInt(Numbered::number)).toList());
      return;
    }
    Cut best =
        Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
            .map(axis -> bestCut(elements, axis))
            .min(Comparator.comparingDouble(Cut::harm))
            .orElseThrow();
    cut(best.sorted().subList(0, best.at()));
    cut(best.sorted().subList(best.at(), elements.size()));
  }

  /** Across an axis, within the middle third. */
  private Cut bestCut(List<Numbered> elements, Vec3 axis) {
    List<Numbered> sorted =
        elements.stream()
            .sorted(
                Comparator.comparingDouble(
                    each ->
                        along(axis, each.element().start()) + along(axis, each.element().end())))
            .toList();
    int[] shared = sharedNodes(sorted);
    double total = cost(sorted);
    Cut best = new Cut(sorted, sorted.size() / 2, Double.POSITIVE_INFINITY);
    long before = 0;
    for (int at = 0; at < sorted.size(); at++) {
      double imbalance = Math.abs(2 * before / total - 1);
      double harm = (shared[at] + 1) * (1 + HARM_OF_IMBALANCE * imbalance);
      if (imbalance < 0.35 && harm < best.harm()) {
        best = new Cut(sorted, at, harm);
      }
      before += sorted.get(at).element().cost();
    }
    return best;
  }

  private double along(Vec3 axis, int node) {
    return nodes.get(node).position().dot(axis);
  }

  /** For a cut before each element, the nodes that would be on both sides. */
  private static int[] sharedNodes(List<Numbered> sorted) {
    int[] shared = new int[sorted.size() + 1];
    Map<Integer, Integer> lastUser = new HashMap<>();
    for (int at = 0; at < sorted.size(); at++) {
      BuiltIn element = sorted.get(at).element();
      for (int node : new int[] {element.start(), element.end()}) {
        shared[lastUser.getOrDefault(node, at) + 1]++;
        shared[at + 1]--;
        lastUser.put(node, at);
      }
    }
    for (int at = 1; at < shared.length; at++) {
      shared[at] += shared[at - 1];
    }
    return shared;
  }

  private static long cost(List<Numbered> elements) {
    return elements.stream().mapToLong(each -> each.element().cost()).sum();
  }
}
