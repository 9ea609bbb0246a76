package org.kigumi.joints.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kigumi.io.Numbers;
import org.kigumi.solver.law.Skeleton;

class ProtocolRunTest {
  private static final Skeleton FLAT = Skeleton.of(1, 10, 9, 10, 10, 0);

  private static String spelt(LoadingProtocol protocol, double until) {
    return protocol.stages(until).stream()
        .map(stage -> Numbers.brief(100 * stage.amplitude()) + "×" + stage.cycles())
        .collect(Collectors.joining(" "));
  }

  @Test
  void stepsAreThoseOfChapterEight() {
    assertEquals(
        "25×1 50×1 75×3 100×3 200×3 400×3 600×3 800×3 1000×3", spelt(LoadingProtocol.EN, 8.5));
    assertEquals(
        "25×3 50×3 75×3 100×1 75×1 50×1 25×1 100×3 200×1 150×1 100×1 50×1 200×3",
        spelt(LoadingProtocol.ASTM, 2));
    assertEquals("50×2 100×2 150×2", spelt(LoadingProtocol.AIJ, 0));
  }

  @Test
  void repeatedCycleDissipatesTheLoopPartsParallelogram() {
    ProtocolRun loading = new ProtocolRun(SingleSpring.slipping(FLAT, 0.75, false), false);
    loading.deform(LoadingProtocol.EN.stages(4), 1);
    assertEquals(0.25 * 4 * 10 * (4 - 1), loading.cycles().getLast().work(), 0.1);
  }

  @Test
  void loadStepsTurnAtTheirLoadsAndEndInFailure() {
    ProtocolRun loading = new ProtocolRun(SingleSpring.slipping(FLAT, 1, false), false);
    loading.load(LoadingProtocol.AIJ, 6, FLAT.end());
    assertArrayEquals(
        new double[] {-3, -6, -9},
        loading.cycles().stream().mapToDouble(cycle -> cycle.lowest().force()).toArray(),
        0.01);
    assertEquals(90, loading.trace().totalWork(), 0.1);
  }

  @Test
  void springThatCannotCarryAStepFailsInIt() {
    ProtocolRun loading = new ProtocolRun(SingleSpring.slipping(FLAT, 1, true), true);
    loading.load(LoadingProtocol.AIJ, 12, FLAT.end());
    assertEquals(2, loading.cycles().size());
    assertEquals(10, loading.cycles().getLast().highest().force(), 1e-9);
  }

  @Test
  void monotonicTestIsReleasedToATenth() {
    ProtocolRun loading = new ProtocolRun(SingleSpring.slipping(FLAT, 1, true), true);
    loading.load(LoadingProtocol.MONOTONIC, 10, FLAT.end());
    assertEquals(1 * 1 / 20.0, loading.cycles().getFirst().work(), 0.002); // what 1 of force stores
  }

  @Test
  void viscousDamperDissipatesWhatMaxwellsModelDoes() {
    ProtocolRun loading =
        new ProtocolRun(
            SingleSpring.damper(
                20, 3, Double.POSITIVE_INFINITY, 9, 1.0 / ProtocolRun.READINGS_PER_CYCLE),
            false);
    loading.deform(LoadingProtocol.EN.stages(2), 1);
    double omega = 2 * Math.PI;
    double expected = Math.PI * 3 * omega * 4 / (1 + Math.pow(omega * 3 / 20, 2));
    assertEquals(expected, loading.cycles().getLast().work(), 0.002 * expected);
  }
}
