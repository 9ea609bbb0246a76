package org.kigumi.solver.matrix;

import java.util.Arrays;

/**
 * A sparse symmetric matrix with six rows to a node, and its Gaussian elimination. By Sylvester's
 * law it has a negative eigenvalue just if a pivot is negative.
 */
public final class BlockMatrix {
  private static final int SIZE = 6;

  private final EliminationOrder order;

  /** The six rows of each place: its own columns, and then those of the later places. */
  private final double[][][] rows;

  /** Counted in the order of elimination; negative while there is none. */
  private int firstNegative = -1;

  public BlockMatrix(EliminationOrder order) {
    this.order = order;
    rows =
        Arrays.stream(order.later())
            .map(later -> new double[SIZE][SIZE * (1 + later.length)])
            .toArray(double[][][]::new);
  }

  /** Give both of each mirrored pair of entries. */
  public void add(int row, int column, double value) {
    int place = order.places()[row / SIZE];
    int other = order.places()[column / SIZE];
    if (place <= other) {
      int block = place == other ? 0 : 1 + order.indexOf(place, other);
      rows[place][row % SIZE][SIZE * block + column % SIZE] += value;
    }
  }

  /** Eliminates in place, and says whether the matrix was positive definite. */
  public boolean factor() {
    for (int place = 0; place < rows.length; place++) {
      double[][] own = rows[place];
      for (int pivot = 0; pivot < SIZE; pivot++) {
        if (!(own[pivot][pivot] > 0) && firstNegative < 0) {
          firstNegative = SIZE * place + pivot;
        }
        for (int row = pivot + 1; row < SIZE; row++) {
          subtract(
              own[pivot][row] / own[pivot][pivot],
              own[pivot],
              row,
              own[row],
              row,
              own[row].length - row);
        }
      }
      condense(own, order.later()[place]);
    }
    return firstNegative < 0;
  }

  /** Passes a node's rows on to its later neighbours. */
  private void condense(double[][] own, int[] later) {
    int[] blocks = new int[later.length];
    double[] sum = new double[own[0].length];
    for (int one = 0; one < later.length; one++) {
      int[] beyond = order.later()[later[one]];
      blocks[one] = 0;
      for (int other = one + 1, at = 0; other < later.length; other++) {
        while (beyond[at] != later[other]) {
          at++;
        }
        blocks[other] = 1 + at;
      }
      for (int row = 0; row < SIZE; row++) {
        combine(own, SIZE * (1 + one), row, sum);
        double[] target = rows[later[one]][row];
        for (int other = one; other < later.length; other++) {
          subtract(1, sum, SIZE * (1 + other), target, SIZE * blocks[other], SIZE);
        }
      }
    }
  }

  /** What the six rows take from one later row, from the first column of its block on. */
  private static void combine(double[][] own, int first, int row, double[] sum) {
    Arrays.fill(sum, first, sum.length, 0);
    for (int pivot = 0; pivot < SIZE; pivot++) {
      double[] values = own[pivot];
      double factor = values[first + row] / values[pivot];
      for (int column = first; column < sum.length; column++) {
        sum[column] += factor * values[column];
      }
    }
  }

  /** In place, once factored. */
  public void solve(double[] vector) {
    for (int place = 0; place < rows.length; place++) {
      int first = SIZE * order.nodes()[place];
      int[] later = order.later()[place];
      for (int row = 0; row < SIZE; row++) {
        double[] values = rows[place][row];
        double known = vector[first + row] / values[row];
        subtract(known, values, row + 1, vector, first + row + 1, SIZE - row - 1);
        for (int i = 0; i < later.length; i++) {
          subtract(known, values, SIZE * (1 + i), vector, SIZE * order.nodes()[later[i]], SIZE);
        }
      }
    }
    substitute(vector, SIZE * rows.length);
  }

  /**
   * A vector v for which vᵀKv is negative, once {@link #factor} has said that there is one: one at
   * the pivot that failed, with all that was eliminated before it in equilibrium.
   */
  public double[] negativeDirection() {
    double[] vector = new double[SIZE * rows.length];
    vector[SIZE * order.nodes()[firstNegative / SIZE] + firstNegative % SIZE] = 1;
    substitute(vector, firstNegative);
    return vector;
  }

  /** Backward, through so many rows. */
  private void substitute(double[] vector, int count) {
    for (int index = count - 1; index >= 0; index--) {
      int row = index % SIZE;
      int first = SIZE * order.nodes()[index / SIZE];
      int[] later = order.later()[index / SIZE];
      double[] values = rows[index / SIZE][row];
      double sum = vector[first + row];
      for (int column = row + 1; column < SIZE; column++) {
        sum -= values[column] * vector[first + column];
      }
      for (int i = 0; i < later.length; i++) {
        int at = SIZE * order.nodes()[later[i]];
        for (int column = 0; column < SIZE; column++) {
          sum -= values[SIZE * (1 + i) + column] * vector[at + column];
        }
      }
      vector[first + row] = sum / values[row];
    }
  }

  /** A multiple of a stretch of one array, from one of another. */
  private static void subtract(
      double factor, double[] source, int from, double[] target, int to, int length) {
    for (int i = 0; i < length; i++) {
      target[to + i] -= factor * source[from + i];
    }
  }
}
