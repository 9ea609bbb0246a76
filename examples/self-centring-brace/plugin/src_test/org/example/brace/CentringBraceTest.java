package org.example.brace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kigumi.testkit.ElementTrial;

class CentringBraceTest {
  @Test
  void obeysTheRulesOfTheSolver() {
    ElementTrial.of(Path.of("../braced-hut.csv"), "CB1").verify();
  }

  @Test
  void loopEnclosesTwoFlagsAndEndsAtRest() {
    FlagLaw law = new FlagLaw(4e6, 12e3, 0.05, 0.6, 0.06);
    double work = 0;
    double stretch = 0;
    double tension = 0;
    for (int step = 1; step <= 4000; step++) {
      double next = 0.02 * Math.sin(2 * Math.PI * step / 4000);
      double force = law.tensionAt(next);
      work += (tension + force) / 2 * (next - stretch);
      stretch = next;
      tension = force;
    }
    // Each flag is β·F·(1 − α) high, and as long as the upper plateau.
    assertEquals(2 * 0.6 * 12e3 * 0.95 * (0.02 - 0.003), work, 0.05);
    assertEquals(0, tension, 1e-6);
  }
}
