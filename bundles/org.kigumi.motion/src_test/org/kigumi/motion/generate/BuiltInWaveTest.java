package org.kigumi.motion.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.motion.Motion;
import org.kigumi.motion.ResponseSpectrum;

class BuiltInWaveTest {
  private static final Motion VERY_RARE = BuiltInWave.VERY_RARE.motion();

  /** Notification 1461's very rare spectrum times Gs of soil type 2, multiplied out by hand. */
  private static double target(double period) {
    return period < 0.16 ? 4.8 + 45 * period : Math.min(12, 10.368 / period);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "Y"})
  void meetsTheCustomaryFitAtPeriodsThatItWasNotFittedAt(Axis axis) {
    double[] ratios =
        IntStream.range(0, 311)
            .mapToDouble(i -> 0.1 * Math.pow(50, i / 310.0))
            .map(
                period ->
                    ResponseSpectrum.pseudoAcceleration(
                            VERY_RARE.components().get(axis), period, 0.05)
                        / target(period))
            .toArray();
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double variation =
        Math.sqrt(
            Arrays.stream(ratios).map(ratio -> (ratio - 1) * (ratio - 1)).average().orElseThrow());
    double least = Arrays.stream(ratios).min().orElseThrow();
    System.out.printf(
        "very-rare %s: least ratio %.3f, mean %.3f, variation %.3f%n",
        axis, least, mean, variation);
    assertEquals(1, mean, 0.02);
    assertTrue(least >= 0.85 && variation <= 0.05);
  }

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
