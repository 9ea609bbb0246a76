package org.kigumi.motion.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.motion.Motion;

class BuiltInWaveTest {
  private static final Motion VERY_RARE = BuiltInWave.VERY_RARE.motion();

  @Test
  void lastsAMinuteAndLeavesTheGroundAtRest() {
    assertEquals(60, VERY_RARE.duration(), 1e-9);
    double velocity = 0;
    double displacement = 0;
    for (int i = 0; i < 60_000; i++) {
      velocity += VERY_RARE.acceleration(0, (i + 0.5) / 1000) / 1000;
      displacement += velocity / 1000;
    }
    assertEquals(0, velocity, 1e-6);
    assertEquals(0, displacement, 1e-3);
  }

  @Test
  void rareIsTheSameWaveAtAFifth() {
    Component rare = BuiltInWave.RARE.component(Axis.Y);
    for (int i = 0; i < rare.size(); i++) {
      assertEquals(VERY_RARE.components().get(Axis.Y).sample(i), 5 * rare.sample(i), 1e-12);
    }
  }

  @Test
  void componentsAreUnrelated() {
    Component x = VERY_RARE.components().get(Axis.X);
    Component y = VERY_RARE.components().get(Axis.Y);
    double together =
        IntStream.range(0, x.size()).mapToDouble(i -> x.sample(i) * y.sample(i)).sum();
    assertEquals(
        0,
        together / IntStream.range(0, x.size()).mapToDouble(i -> x.sample(i) * x.sample(i)).sum(),
        0.15);
  }
}
