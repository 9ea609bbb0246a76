package org.kigumi.checks.house;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.solver.Vec3;

class PlanOutlineTest {
  @Test
  void rectanglesInAnyOverlapHaveTheAreaOfTheirCells() {
    Random random = new Random(46);
    for (int trial = 0; trial < 200; trial++) {
      Set<Integer> cells = new HashSet<>();
      List<List<Vec3>> rectangles = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        int[] box = {
          random.nextInt(8), random.nextInt(8), 1 + random.nextInt(6), 1 + random.nextInt(3)
        };
        IntStream.range(0, box[2] * box[3])
            .forEach(cell -> cells.add(100 * (box[0] + cell % box[2]) + box[1] + cell / box[2]));
        List<Vec3> corners = rectangle(box[0], box[1], box[2], box[3]);
        rectangles.add(random.nextBoolean() ? corners : corners.reversed());
      }
      assertEquals(cells.size(), PlanOutline.of(rectangles).area(), 1e-9);
    }
  }

  @Test
  void onlyCornersThatJutOutAreCorners() {
    PlanOutline ell = PlanOutline.of(List.of(rectangle(0, 0, 4, 2), rectangle(0, 0, 2, 4)));
    assertEquals(
        List.of(true, true, false, false, false),
        Stream.of(
                new Vec3(0, 0, 0),
                new Vec3(4, 2, 0),
                new Vec3(2, 2, 0),
                new Vec3(2, 0, 0),
                new Vec3(1, 1, 0))
            .map(ell::isCorner)
            .toList());
  }

  private static List<Vec3> rectangle(int x, int y, int width, int depth) {
    return List.of(
        new Vec3(x, y, 0),
        new Vec3(x + width, y, 0),
        new Vec3(x + width, y + depth, 0),
        new Vec3(x, y + depth, 0));
  }
}
