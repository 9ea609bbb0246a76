package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.analysis.Stepping;
import org.kigumi.motion.Motion;
import org.kigumi.result.Summary;
import org.kigumi.solver.run.Sway;

/** Against OpenSees 3.8.0, run on the same rules; see tests/data/README.md. */
class ReferenceCasesTest {
  /** Each peak must be within this share of the larger peak of its storey and direction. */
  private static final double TOLERANCE = 0.08;

  private static void assertPeaks(String reference, Summary summary) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Checkout.data("reference/" + reference + ".csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    List<List<Double>> ours =
        summary.storeys().stream()
            .flatMap(storey -> Stream.of(storey.driftMm().x(), storey.driftMm().y()))
            .toList();
    assertEquals(rows.getFirst().length - 1, ours.size());
    for (int i = 0; i < ours.size(); i++) {
      int column = i + 1;
      var theirs =
          rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).summaryStatistics();
      double larger = Math.max(-theirs.getMin(), theirs.getMax());
      System.out.printf(
          "%s, storey %d %s: %.1f … %.1f against %.1f … %.1f%n",
          reference,
          i / 2 + 1,
          i % 2 == 0 ? "X" : "Y",
          ours.get(i).getFirst(),
          ours.get(i).getLast(),
          theirs.getMin(),
          theirs.getMax());
      assertEquals(theirs.getMin(), ours.get(i).getFirst(), TOLERANCE * larger);
      assertEquals(theirs.getMax(), ours.get(i).getLast(), TOLERANCE * larger);
    }
    assertFalse(summary.collapsed());
  }

  @Test
  void hutUnderTheBurst() throws Exception {
    assertPeaks(
        "hut-burst", Runs.shake(Runs.reference("hut"), Runs.burst().scaled(0.7), Runs.dampedAt(2)));
  }

  @Test
  void twoStoreysUnderTheBurst() throws Exception {
    assertPeaks(
        "two-storey-burst",
        Runs.shake(Runs.reference("two-storey"), Runs.burst(), Runs.dampedAt(3)));
  }

  @Test
  void twoStoreysStandHalfOfKobe() throws Exception {
    assertPeaks(
        "two-storey-kobe",
        Runs.shake(
            Runs.reference("two-storey"),
            Runs.peer("RSN1106_KOBE_KJM000").scaled(0.5).window(0, 20),
            Runs.dampedAt(3)));
  }

  @Test
  void hutHasTheReferencePeriods() throws Exception {
    Sway sway = Runs.settle(Runs.reference("hut"), Stepping.AUTOMATIC).sway();
    System.out.printf("hut periods: %.3f and %.3f s%n", sway.periodX(), sway.periodY());
    assertEquals(0.50, sway.periodX(), 0.03 * 0.50);
    assertEquals(0.485, sway.periodY(), 0.03 * 0.485);
  }

  @Test
  void cappedDampingAtTheUsualStepAgreesWithNakagawasScheme() throws Exception {
    Motion motion = Runs.burst().scaled(0.7);
    Summary.Ranges fast =
        Runs.shake(Runs.reference("hut"), motion, Stepping.AUTOMATIC)
            .storeys()
            .getFirst()
            .driftMm();
    Summary.Ranges slow =
        Runs.shake(
                Runs.reference("hut"),
                motion,
                new Stepping(OptionalDouble.empty(), OptionalDouble.of(1e-5), true))
            .storeys()
            .getFirst()
            .driftMm();
    System.out.println("hut, usual step: " + fast + "; 1e-5 s with full damping: " + slow);
    for (int i = 0; i < 2; i++) {
      assertEquals(1, fast.x().get(i) / slow.x().get(i), 0.03);
      assertEquals(1, fast.y().get(i) / slow.y().get(i), 0.03);
    }
  }
}
