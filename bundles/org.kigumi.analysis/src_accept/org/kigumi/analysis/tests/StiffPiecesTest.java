package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.StepOptions;
import org.kigumi.model.House;
import org.kigumi.motion.Motion;
import org.kigumi.result.ShakeResult;

/** Points that miss each other by a little, as in a model from CAD. */
class StiffPiecesTest {
  /** They cut pieces of 20 to 60 mm from two columns and a beam. */
  private static final String SLIPS =
      "weight,S1,0,0,2710,0.01\nweight,S2,910,0,40,0.01\nweight,S3,970,0,2730,0.01\n";

  private static double peak(ShakeResult summary) {
    List<Double> range = summary.storeys().getFirst().driftMm().x();
    return Math.max(-range.getFirst(), range.getLast());
  }

  @Test
  void houseAnswersAtALongStepAsItDoesWithoutThem() throws Exception {
    Motion shaking = Runs.burst().window(0, 4).scaled(2);
    ShakeResult clean =
        Runs.shake(
            Runs.reference("hut"),
            shaking,
            new StepOptions(OptionalDouble.empty(), OptionalDouble.of(1e-4), false));
    ShakeResult rough =
        Runs.shake(Runs.with(Runs.reference("hut"), SLIPS), shaking, StepOptions.AUTOMATIC);
    assertTrue(peak(clean) > 30 && rough.stepS() >= 1e-3, rough.toString());
    assertEquals(peak(clean), peak(rough), 0.03 * peak(clean));
    assertEquals(clean.firstPeriodS(), rough.firstPeriodS(), 0.01 * clean.firstPeriodS());
  }

  @Test
  void theBenchmarksHouseKeepsALongStepAndFallsSoundly() throws Exception {
    House rough = Runs.with(Runs.reference("two-storey"), Runs.SLIPS_OF_TWO_STOREY);
    ShakeResult summary =
        Runs.shake(rough, Runs.burst().scaled(8).window(0, 6), StepOptions.AUTOMATIC);
    assertTrue(
        summary.collapsed() && summary.stepS() >= 1e-3 && summary.energyError() < 0.005,
        summary.toString());
  }
}
