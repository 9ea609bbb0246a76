package org.kigumi.solver.modes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kigumi.solver.structure.NodeLoads;

/**
 * Finds a vector v for which vᵀKv is negative, by Gaussian elimination of a symmetric K with six
 * rows to a node. By Sylvester's law there is one just if a pivot is negative. Nodes with the
 * fewest neighbours go first, which keeps K sparse, and the vector as local as it can be.
 */
final class NegativeCurvature {
  private static final int SIZE = NodeLoads.FREEDOMS;

  /**
   * Nodes that come to have more neighbours count as held, which bounds the work. Only the widest
   * cuts through a structure of many thousands of nodes do.
   */
  private static final int MOST_NEIGHBOURS = 100;

  /** The six rows of a node after elimination: its own columns, and then its neighbours'. */
  private record Rows(int[] nodes, double[][] values) {}

  /** The blocks of each node's rows, by the node of their columns. Mirrored blocks are shared. */
  private final List<Map<Integer, double[]>> blocks = new ArrayList<>();

  private final Deque<Rows> eliminated = new ArrayDeque<>();

  NegativeCurvature(int nodes) {
    for (int node = 0; node < nodes; node++) {
      blocks.add(new TreeMap<>());
      block(node, node);
    }
  }

  /** Give both of each mirrored pair of entries. */
  void add(int row, int column, double value) {
    if (row / SIZE <= column / SIZE) {
      block(row / SIZE, column / SIZE)[SIZE * (row % SIZE) + column % SIZE] += value;
    }
  }

  /**
   * Uses the matrix up.
   *
   * @param wanted false to learn only whether there is one, in less memory; it then comes empty
   */
  Optional<double[]> find(boolean wanted) {
    TreeSet<Integer> left =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(node -> blocks.get(node).size())
                .thenComparingInt(node -> node));
    for (int node = 0; node < blocks.size(); node++) {
      left.add(node);
    }
    while (!left.isEmpty() && blocks.get(left.first()).size() <= MOST_NEIGHBOURS) {
      Rows rows = gather(left.first());
      for (int node : rows.nodes()) {
        left.remove(node);
      }
      int negative = reduce(rows.values());
      if (negative >= 0) {
        return Optional.of(wanted ? vector(rows, negative) : new double[0]);
      }
      condense(rows);
      for (int i = 1; i < rows.nodes().length; i++) {
        left.add(rows.nodes()[i]);
      }
      if (wanted) {
        eliminated.push(rows);
      }
    }
    return Optional.empty();
  }

  private double[] block(int lower, int higher) {
    if (!blocks.get(lower).containsKey(higher)) {
      double[] block = new double[SIZE * SIZE];
      blocks.get(lower).put(higher, block);
      blocks.get(higher).put(lower, block);
    }
    return Objects.requireNonNull(blocks.get(lower).get(higher));
  }

  /** Its neighbours come in order. */
  private Rows gather(int node) {
    List<Integer> nodes = new ArrayList<>(List.of(node));
    blocks.get(node).keySet().stream().filter(other -> other != node).forEach(nodes::add);
    double[][] values = new double[SIZE][SIZE * nodes.size()];
    for (int at = 0; at < nodes.size(); at++) {
      double[] block = Objects.requireNonNull(blocks.get(node).get(nodes.get(at)));
      boolean mirrored = nodes.get(at) < node;
      for (int entry = 0; entry < block.length; entry++) {
        int row = mirrored ? entry % SIZE : entry / SIZE;
        int column = mirrored ? entry / SIZE : entry % SIZE;
        values[row][SIZE * at + column] = block[entry];
      }
    }
    return new Rows(nodes.stream().mapToInt(each -> each).toArray(), values);
  }

  /** Makes a node's own block upper triangular. Returns the first row with no positive pivot. */
  private static int reduce(double[][] rows) {
    for (int pivot = 0; pivot < SIZE; pivot++) {
      if (!(rows[pivot][pivot] > 0)) {
        return pivot;
      }
      for (int row = pivot + 1; row < SIZE; row++) {
        double factor = rows[pivot][row] / rows[pivot][pivot];
        for (int column = row; column < rows[row].length; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    return -1;
  }

  /** Passes a node's stiffness on to its neighbours. */
  private void condense(Rows rows) {
    int[] nodes = rows.nodes();
    blocks.get(nodes[0]).clear();
    for (int one = 1; one < nodes.length; one++) {
      blocks.get(nodes[one]).remove(nodes[0]);
      for (int other = one; other < nodes.length; other++) {
        subtract(rows.values(), SIZE * one, SIZE * other, block(nodes[one], nodes[other]));
      }
    }
  }

  private static void subtract(double[][] rows, int firstRow, int firstColumn, double[] block) {
    for (int pivot = 0; pivot < SIZE; pivot++) {
      double[] values = rows[pivot];
      for (int row = 0; row < SIZE; row++) {
        double factor = values[firstRow + row] / values[pivot];
        for (int column = 0; column < SIZE; column++) {
          block[SIZE * row + column] -= factor * values[firstColumn + column];
        }
      }
    }
  }

  /** One at the pivot that failed, with all that was eliminated before it in equilibrium. */
  private double[] vector(Rows last, int pivot) {
    double[] vector = new double[SIZE * blocks.size()];
    vector[SIZE * last.nodes()[0] + pivot] = 1;
    substitute(last, pivot, vector);
    eliminated.forEach(rows -> substitute(rows, SIZE, vector));
    return vector;
  }

  private static void substitute(Rows rows, int count, double[] vector) {
    for (int row = count - 1; row >= 0; row--) {
      double[] values = rows.values()[row];
      double sum = 0;
      for (int column = row + 1; column < values.length; column++) {
        sum += values[column] * vector[SIZE * rows.nodes()[column / SIZE] + column % SIZE];
      }
      vector[SIZE * rows.nodes()[0] + row] = -sum / values[row];
    }
  }
}
