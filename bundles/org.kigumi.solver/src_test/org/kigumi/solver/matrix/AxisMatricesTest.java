package org.kigumi.solver.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxisMatricesTest {
  private static final int NODES = 60;

  /** The right-hand sides are made from the answer. Node 0 is held along X. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void solvesMassesWithRandomLinks(long seed) {
    Random random = new Random(seed);
    AxisMatrices.Row[] rows =
        Stream.generate(AxisMatrices.Row::new).limit(NODES).toArray(AxisMatrices.Row[]::new);
    List<int[]> pairs =
        Stream.generate(() -> random.ints(0, NODES).distinct().limit(2).toArray())
            .limit(2 * NODES)
            .toList();
    AxisMatrices matrices = new AxisMatrices(rows, pairs);
    double[] wanted = random.doubles(NODES).toArray();
    wanted[0] = 0;
    for (int node = 0; node < NODES; node++) {
      rows[node].setDiagonal(node == 0 ? Double.POSITIVE_INFINITY : 1, 2, 3);
      add(rows[node], wanted[node], 2 * wanted[node], 3 * wanted[node]);
    }
    rows[0].x = 1e3;
    for (int[] pair : pairs) {
      double[] link = random.doubles(3, 0, 500).toArray();
      matrices.entry(pair[0], pair[1]).add(-link[0], -link[1], -link[2]);
      for (int end = 0; end < 2; end++) {
        double apart = wanted[pair[end]] - wanted[pair[1 - end]];
        rows[pair[end]].addToDiagonal(link[0], link[1], link[2]);
        add(rows[pair[end]], link[0] * apart, link[1] * apart, link[2] * apart);
      }
    }
    matrices.factor();
    matrices.solve();
    for (int node = 0; node < NODES; node++) {
      assertArrayEquals(
          new double[] {wanted[node], wanted[node], wanted[node]},
          new double[] {rows[node].x, rows[node].y, rows[node].z},
          1e-10);
    }
  }

  private static void add(AxisMatrices.Row row, double x, double y, double z) {
    row.x += x;
    row.y += y;
    row.z += z;
  }
}
