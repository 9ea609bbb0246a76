package org.kigumi.solver.modes;

import java.util.Arrays;

/**
 * A square matrix of which only the entries that are not zero are kept.
 *
 * @param firstEntry those of row i run from firstEntry[i] up to firstEntry[i + 1]
 */
record SparseRows(int[] firstEntry, int[] columns, double[] values) {
  /** Sums entries in any order. */
  static final class Builder {
    private static final int USUAL_LENGTH = 24;

    private final int[] lengths;
    private final int[][] columns;
    private final double[][] values;

    Builder(int size) {
      lengths = new int[size];
      columns = new int[size][0];
      values = new double[size][0];
    }

    void add(int row, int column, double value) {
      int at = 0;
      while (at < lengths[row] && columns[row][at] != column) {
        at++;
      }
      if (at == columns[row].length) {
        columns[row] = Arrays.copyOf(columns[row], at + USUAL_LENGTH);
        values[row] = Arrays.copyOf(values[row], at + USUAL_LENGTH);
      }
      lengths[row] = Math.max(lengths[row], at + 1);
      columns[row][at] = column;
      values[row][at] += value;
    }

    SparseRows build() {
      int[] first = new int[lengths.length + 1];
      for (int row = 0; row < lengths.length; row++) {
        first[row + 1] = first[row] + lengths[row];
      }
      SparseRows matrix =
          new SparseRows(first, new int[first[lengths.length]], new double[first[lengths.length]]);
      for (int row = 0; row < lengths.length; row++) {
        System.arraycopy(columns[row], 0, matrix.columns, first[row], lengths[row]);
        System.arraycopy(values[row], 0, matrix.values, first[row], lengths[row]);
      }
      return matrix;
    }
  }

  /** Makes a result this matrix times a vector, plus a multiple of what it was. */
  void multiply(double[] vector, double kept, double[] result) {
    int entry = 0;
    for (int row = 0; row < result.length; row++) {
      double sum = 0;
      for (int end = firstEntry[row + 1]; entry < end; entry++) {
        sum += values[entry] * vector[columns[entry]];
      }
      result[row] = sum + kept * result[row];
    }
  }
}
