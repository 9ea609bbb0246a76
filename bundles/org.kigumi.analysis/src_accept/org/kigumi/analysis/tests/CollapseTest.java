package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;

class CollapseTest {
  @TempDir Path folder;

  @Test
  void oldHouseFallsInItsFirstStoreyUnderTakatoriAndComesToRestOnTheGround() throws Exception {
    Motion takatori = Runs.peer("RSN1120_KOBE_TAK000");
    assertEquals(Set.of(Axis.X, Axis.Y), takatori.components().keySet());
    assertFallsToRest(takatori);
  }

  @Test
  void oldHouseDoesLikewiseUnderTheVeryRareWave() throws Exception {
    assertFallsToRest(BuiltInWave.VERY_RARE.motion().window(0, 20));
  }

  private void assertFallsToRest(Motion motion) throws Exception {
    Path file = folder.resolve("run");
    try (ResultWriter writer = new ResultWriter(file)) {
      new ShakeAnalysis(motion, false)
          .run(
              Runs.settle(Runs.reference("old-two-storey"), StepOptions.AUTOMATIC),
              writer,
              ProgressMonitor.NONE);
    }
    try (ResultReader result = new ResultReader(file)) {
      ShakeResult summary = result.summary().orElseThrow();
      System.out.printf(
          "old house: first storey falls at %s s, energy error %.5f%n",
          summary.storeys().getFirst().collapsedAtS(), summary.energyError());
      assertTrue(summary.collapsed() && summary.energyError() < 0.02);
      assertTrue(
          summary.storeys().getFirst().collapsedAtS()
              < Objects.requireNonNullElse(
                  summary.storeys().getLast().collapsedAtS(), Double.MAX_VALUE));
      assertEquals(ShakeResult.Ending.AT_REST, summary.ending());
      float[] positions = result.frame(result.frameCount() - 1).positions();
      double[] heights =
          IntStream.range(0, positions.length / 3)
              .mapToDouble(node -> positions[3 * node + 2])
              .toArray();
      assertTrue(
          Arrays.stream(heights).allMatch(z -> z >= -0.07), "a node is in the ground, or NaN");
      assertTrue(
          IntStream.range(0, heights.length)
                  .filter(node -> result.header().nodes().get(node).get(2) == 2.775)
                  .mapToDouble(node -> heights[node])
                  .average()
                  .orElseThrow()
              < 0.5);
    }
  }

  @Test
  void houseThatIsFallingWhenTheRecordEndsIsNotSaidToStand() throws Exception {
    Motion shove =
        new Motion(Map.of(Axis.X, new MotionComponent("shove", 0.1, new double[] {0, 40, 0})));
    assertTrue(
        Runs.shake(Runs.reference("hut"), shove, StepOptions.AUTOMATIC)
                .storeys()
                .getFirst()
                .collapsedAtS()
            > shove.duration());
  }

  @Test
  void stopsAtCollapseWhenToldTo() throws Exception {
    ShakeResult summary = Runs.untilCollapse(Runs.reference("hut"), Runs.burst().scaled(4));
    assertEquals(summary.storeys().getFirst().collapsedAtS(), summary.simulatedS(), 1e-9);
  }

  @Test
  void stillGroundLeavesTheHouseStill() throws Exception {
    ShakeResult summary =
        Runs.shake(
            Runs.reference("hut"), Runs.burst().scaled(0).window(0, 2), StepOptions.AUTOMATIC);
    assertEquals(0, summary.storeys().getFirst().driftMm().x().getLast(), 0.01);
    assertTrue(summary.energyError() < 1e-3);
  }

  @Test
  void cancelledRunGivesNoSummary() throws Exception {
    SettledHouse house = Runs.settle(Runs.reference("hut"), StepOptions.AUTOMATIC);
    ProgressMonitor impatient =
        new ProgressMonitor() {
          @Override
          public boolean isCancelled() {
            return house.simulation().time() > 1;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new ShakeAnalysis(Runs.burst(), false).run(house, RunListener.NONE, impatient));
    assertEquals(1, house.simulation().time(), 0.01);
  }
}
