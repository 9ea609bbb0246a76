package org.kigumi.solver.lanes;

import static org.kigumi.solver.lanes.ScratchRows.ROW;

/** What {@link LaneTransposer} does, for processors whose vectors hold two numbers. */
final class OneByOne {
  private OneByOne() {}

  static void gather(double[] table, int[] node, double[] cells, int row) {
    for (int i = 0; i < node.length; i++) {
      for (int part = 0; part < 4; part++) {
        cells[row + part * ROW + i] = table[4 * node[i] + part];
      }
    }
  }

  static void gatherSpans(double[] table, int[] start, int[] end, double[] cells, int row) {
    for (int i = 0; i < start.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        cells[row + axis * ROW + i] = table[4 * end[i] + axis] - table[4 * start[i] + axis];
      }
    }
  }

  static void add(double[] cells, int row, double[] table, int[] node) {
    for (int i = 0; i < node.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        table[4 * node[i] + axis] += cells[row + axis * ROW + i];
      }
    }
  }

  static void exert(double[] cells, int row, double[] table, int[] node, int[] opposite) {
    for (int i = 0; i < node.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double force = cells[row + axis * ROW + i];
        table[4 * node[i] + axis] += force;
        table[4 * opposite[i] + axis] -= force;
      }
    }
  }

  static void interleave(
      double[] first, double[] second, double[] third, double[] fourth, double[] table) {
    for (int i = 0; i < first.length; i++) {
      table[4 * i] = first[i];
      table[4 * i + 1] = second[i];
      table[4 * i + 2] = third[i];
      table[4 * i + 3] = fourth[i];
    }
  }
}
