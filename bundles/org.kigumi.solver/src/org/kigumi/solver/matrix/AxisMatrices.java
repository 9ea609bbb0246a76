package org.kigumi.solver.matrix;

import java.util.Arrays;
import java.util.List;

/**
 * Three positive definite matrices of one pattern, for X, Y and Z, and their factors L·D·Lᵀ.
 * Neither factoring nor solving allocates.
 */
public final class AxisMatrices {
  /** One node's row of each. */
  public static final class Row {
    // The right-hand sides, which become the solution.
    public double x;
    public double y;
    public double z;

    // The diagonal, and once factored the inverse of the pivot. An infinite one holds the node.
    private double diagonalX;
    private double diagonalY;
    private double diagonalZ;

    public void setDiagonal(double alongX, double alongY, double alongZ) {
      diagonalX = alongX;
      diagonalY = alongY;
      diagonalZ = alongZ;
    }

    public void addToDiagonal(double alongX, double alongY, double alongZ) {
      diagonalX += alongX;
      diagonalY += alongY;
      diagonalZ += alongZ;
    }
  }

  /** An entry below the diagonal of each. */
  public static final class Entry {
    private final Row later;
    private double x;
    private double y;
    private double z;

    private Entry(Row later) {
      this.later = later;
    }

    public void add(double alongX, double alongY, double alongZ) {
      x += alongX;
      y += alongY;
      z += alongZ;
    }
  }

  private final EliminationOrder order;
  private final Row[] rows;
  private final Entry[][] columns;

  private final Entry[] entries;

  /**
   * @param pairs of rows that may be coupled
   */
  public AxisMatrices(Row[] byNode, List<int[]> pairs) {
    order = EliminationOrder.of(byNode.length, pairs);
    rows = Arrays.stream(order.nodes()).mapToObj(node -> byNode[node]).toArray(Row[]::new);
    columns = new Entry[rows.length][];
    Arrays.setAll(
        columns,
        place ->
            Arrays.stream(order.later()[place])
                .mapToObj(other -> new Entry(rows[other]))
                .toArray(Entry[]::new));
    entries = Arrays.stream(columns).flatMap(Arrays::stream).toArray(Entry[]::new);
  }

  /** For a pair that was given. */
  public Entry entry(int node, int other) {
    int place = order.places()[node];
    int otherPlace = order.places()[other];
    return columns[Math.min(place, otherPlace)][order.indexOf(place, otherPlace)];
  }

  /** For a pair of which one node is held. */
  public static Entry unusedEntry() {
    return new Entry(new Row());
  }

  public void clearEntries() {
    for (Entry entry : entries) {
      entry.x = 0;
      entry.y = 0;
      entry.z = 0;
    }
  }

  /** In place. */
  public void factor() {
    for (int place = 0; place < rows.length; place++) {
      Row row = rows[place];
      row.setDiagonal(1 / row.diagonalX, 1 / row.diagonalY, 1 / row.diagonalZ);
      Entry[] column = columns[place];
      for (int i = 0; i < column.length; i++) {
        Entry entry = column[i];
        double x = entry.x * row.diagonalX;
        double y = entry.y * row.diagonalY;
        double z = entry.z * row.diagonalZ;
        entry.later.addToDiagonal(-x * entry.x, -y * entry.y, -z * entry.z);
        Entry[] target = columns[order.later()[place][i]];
        int at = 0;
        for (int j = i + 1; j < column.length; j++) {
          Entry below = column[j];
          while (target[at].later != below.later) {
            at++;
          }
          target[at++].add(-x * below.x, -y * below.y, -z * below.z);
        }
        entry.x = x;
        entry.y = y;
        entry.z = z;
      }
    }
  }

  /** In place, once factored. */
  public void solve() {
    for (int place = 0; place < rows.length; place++) {
      double x = rows[place].x;
      double y = rows[place].y;
      double z = rows[place].z;
      for (Entry entry : columns[place]) {
        entry.later.x -= entry.x * x;
        entry.later.y -= entry.y * y;
        entry.later.z -= entry.z * z;
      }
    }
    for (int place = rows.length - 1; place >= 0; place--) {
      Row row = rows[place];
      double x = row.x * row.diagonalX;
      double y = row.y * row.diagonalY;
      double z = row.z * row.diagonalZ;
      Entry[] column = columns[place];
      for (int i = column.length - 1; i >= 0; i--) {
        x -= column[i].x * column[i].later.x;
        y -= column[i].y * column[i].later.y;
        z -= column[i].z * column[i].later.z;
      }
      row.x = x;
      row.y = y;
      row.z = z;
    }
  }
}
