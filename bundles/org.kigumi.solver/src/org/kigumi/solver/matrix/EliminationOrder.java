package org.kigumi.solver.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * An order in which to eliminate the nodes of a sparse symmetric matrix, and the pattern of its
 * factor. The node with the fewest neighbours goes first, which keeps the factor sparse.
 *
 * @param nodes in that order
 * @param places of each node in it
 * @param later for each place, the later places that it is coupled to when its turn comes, in order
 */
public record EliminationOrder(int[] nodes, int[] places, int[][] later) {
  /**
   * @param groups each of nodes that are coupled to each other
   */
  public static EliminationOrder of(int count, List<int[]> groups) {
    int[][] neighbours = new int[count][0];
    for (int[] group : groups) {
      int[] sorted = group.clone();
      Arrays.sort(sorted);
      for (int node : sorted) {
        neighbours[node] = union(neighbours[node], sorted, node, node);
      }
    }
    // By degree and then by number. An entry whose degree has changed is passed over.
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int node = 0; node < count; node++) {
      queue.add((long) neighbours[node].length << 32 | node);
    }
    int[] nodes = new int[count];
    int[] places = new int[count];
    Arrays.fill(places, -1);
    for (int place = 0; place < count; ) {
      long entry = queue.remove();
      int node = (int) entry;
      if (places[node] < 0 && neighbours[node].length == entry >> 32) {
        places[node] = place;
        nodes[place++] = node;
        for (int other : neighbours[node]) {
          neighbours[other] = union(neighbours[other], neighbours[node], other, node);
          queue.add((long) neighbours[other].length << 32 | other);
        }
      }
    }
    int[][] later = new int[count][];
    for (int place = 0; place < count; place++) {
      int[] coupled = neighbours[nodes[place]];
      for (int i = 0; i < coupled.length; i++) {
        coupled[i] = places[coupled[i]];
      }
      Arrays.sort(coupled);
      later[place] = coupled;
    }
    return new EliminationOrder(nodes, places, later);
  }

  /** Where the later of two places stands among those that the earlier is coupled to. */
  int indexOf(int place, int other) {
    return Arrays.binarySearch(later[Math.min(place, other)], Math.max(place, other));
  }

  /** Of two sorted sets, less two members. */
  private static int[] union(int[] one, int[] other, int without, int norThis) {
    int[] all = new int[one.length + other.length];
    int size = 0;
    for (int i = 0, j = 0; i < one.length || j < other.length; ) {
      int next = j == other.length || i < one.length && one[i] < other[j] ? one[i++] : other[j++];
      if (next != without && next != norThis && (size == 0 || all[size - 1] != next)) {
        all[size++] = next;
      }
    }
    return Arrays.copyOf(all, size);
  }
}
