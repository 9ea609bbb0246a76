package org.kigumi.motion.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.WaveSite;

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
    MotionComponent rare = BuiltInWave.RARE.component(Axis.Y);
    for (int i = 0; i < rare.size(); i++) {
      assertEquals(VERY_RARE.components().get(Axis.Y).sample(i), 5 * rare.sample(i), 1e-12);
    }
  }

  /** Notification 1461's very rare spectrum on bedrock, times Gs of Notification 1457, in m/s². */
  private static double law(int soil, double period) {
    double bedrock = period < 0.16 ? 3.2 + 30 * period : period < 0.64 ? 8 : 5.12 / period;
    if (soil == 1) {
      return bedrock * (period < 0.576 ? 1.5 : period < 0.64 ? 0.864 / period : 1.35);
    }
    double gv = soil == 2 ? 2.025 : 2.7;
    return bedrock * (period < 0.64 ? 1.5 : period < 0.64 * gv / 1.5 ? 1.5 * period / 0.64 : gv);
  }

  @ParameterizedTest
  @CsvSource({"very-rare,1,0.8", "very-rare,3,1", "very-rare-2,3,0.9"})
  void fitsTheSpectrumOfItsSite(String name, int soil, double zone) {
    MotionComponent wave =
        BuiltInWave.named(name).orElseThrow().at(new WaveSite(soil, zone)).component(Axis.X);
    double sum = 0;
    double[] periods = {0.12, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.3, 1.7, 2, 3, 4};
    for (double period : periods) {
      double ratio =
          ResponseSpectrum.pseudoAcceleration(wave, period, 0.05) / (zone * law(soil, period));
      assertEquals(1, ratio, 0.1, period + " s");
      sum += ratio;
    }
    assertEquals(1, sum / periods.length, 0.03);
  }

  @Test
  void laterWavesAreThoseOfTheFollowingSeeds() {
    assertArrayEquals(
        new CodeWave(CodeSpectrum.USUAL)
            .ofRandomPhase(1462, JenningsEnvelope.SHORT)
            .components()
            .get(Axis.Y)
            .samples(),
        BuiltInWave.named("極稀-2").orElseThrow().component(Axis.Y).samples());
    for (String other : List.of("very-rare-0", "very-rare-13", "very-rare-2.csv", "-2", "")) {
      assertEquals(Optional.empty(), BuiltInWave.named(other));
    }
  }

  @Test
  void componentsAreUnrelated() {
    MotionComponent x = VERY_RARE.components().get(Axis.X);
    MotionComponent y = VERY_RARE.components().get(Axis.Y);
    double together =
        IntStream.range(0, x.size()).mapToDouble(i -> x.sample(i) * y.sample(i)).sum();
    assertEquals(
        0,
        together / IntStream.range(0, x.size()).mapToDouble(i -> x.sample(i) * x.sample(i)).sum(),
        0.15);
  }
}
