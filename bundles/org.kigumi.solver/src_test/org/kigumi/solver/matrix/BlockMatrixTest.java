package org.kigumi.solver.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockMatrixTest {
  private static final int NODES = 30;
  private static final int ROWS = 6 * NODES;

  /** K = L·D·Lᵀ has as many negative eigenvalues as D has negative entries (Sylvester). */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void solvesAndFindsANegativeDirectionJustWhereThereIsOne(long seed) {
    Random random = new Random(seed);
    int negative = seed % 2 == 0 ? random.nextInt(ROWS) : -1;
    double[][] stiffness = new double[ROWS][ROWS];
    for (int column = 0; column < ROWS; column++) {
      double[] factor = new double[ROWS];
      for (int entry = 0; entry < 3; entry++) {
        factor[column + random.nextInt(ROWS - column)] = random.nextDouble() - 0.5;
      }
      factor[column] = 1;
      for (int at = 0; at < ROWS * ROWS; at++) {
        stiffness[at / ROWS][at % ROWS] +=
            (column == negative ? -0.01 : 1) * factor[at / ROWS] * factor[at % ROWS];
      }
    }
    BlockMatrix matrix =
        new BlockMatrix(
            EliminationOrder.of(
                NODES,
                IntStream.range(0, ROWS * ROWS)
                    .filter(at -> stiffness[at / ROWS][at % ROWS] != 0)
                    .mapToObj(at -> new int[] {at / ROWS / 6, at % ROWS / 6})
                    .toList()));
    for (int at = 0; at < ROWS * ROWS; at++) {
      if (stiffness[at / ROWS][at % ROWS] != 0) {
        matrix.add(at / ROWS, at % ROWS, stiffness[at / ROWS][at % ROWS]);
      }
    }
    Optional<double[]> found =
        matrix.factor() ? Optional.empty() : Optional.of(matrix.negativeDirection());
    double[] wanted = random.doubles(ROWS).toArray();
    double[] solved =
        Arrays.stream(stiffness)
            .mapToDouble(row -> IntStream.range(0, ROWS).mapToDouble(i -> row[i] * wanted[i]).sum())
            .toArray();
    matrix.solve(solved);
    assertArrayEquals(wanted, solved, 1e-7);
    assertEquals(negative >= 0, found.isPresent());
    if (found.isPresent()) {
      double curvature = 0;
      for (int at = 0; at < ROWS * ROWS; at++) {
        curvature +=
            found.get()[at / ROWS] * stiffness[at / ROWS][at % ROWS] * found.get()[at % ROWS];
      }
      assertTrue(curvature < 0);
    }
  }
}
