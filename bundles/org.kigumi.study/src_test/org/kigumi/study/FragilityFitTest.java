package org.kigumi.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.FragilityFit;
import org.kigumi.study.result.TrialOutcome;

class FragilityFitTest {
  private static final List<Double> SCALES = List.of(0.5, 1.0, 1.5, 2.0, 2.5);

  private static CaseResult sample(DoubleFunction<TrialOutcome> house) {
    return new CaseResult(
        List.of(),
        1,
        Map.of(),
        List.of(),
        SCALES.stream().map(scale -> new CaseTrial(scale, house.apply(scale))).toList(),
        null,
        null);
  }

  private static CaseResult ofCapacity(double capacity) {
    return sample(scale -> scale >= capacity ? Pretend.collapse() : Pretend.standing(0.01));
  }

  /** Of twenty: 0, 3, 11, 16 and 19 collapse at the five scales. */
  private static FragilityCurve twenty() {
    int[] counts = {0, 3, 11, 16, 19};
    return FragilityFit.of(
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    sample(
                        scale ->
                            i < counts[SCALES.indexOf(scale)]
                                ? Pretend.collapse()
                                : Pretend.standing(0.01)))
            .toList());
  }

  @Test
  void fitAndBandAreThoseOfSciPy() {
    // Its binomial likelihood maximised by scipy.optimize, and scipy.stats.beta.ppf.
    assertEquals(1.4475, twenty().median(), 0.001);
    assertEquals(0.3503, twenty().beta(), 0.001);
    assertEquals(0.04217, twenty().points().get(1).low(), 0.0001);
    assertEquals(0.34366, twenty().points().get(1).high(), 0.0001);
  }

  @Test
  void bandOfNoCollapsesHasItsClosedForm() {
    assertEquals(0, twenty().points().getFirst().low());
    assertEquals(1 - Math.pow(0.05, 1.0 / 20), twenty().points().getFirst().high(), 0.0001);
  }

  @Test
  void bandHoldsTheTrueShareAtLeastNineTimesInTen() {
    Random random = new Random(5);
    int held = 0;
    for (int study = 0; study < 300; study++) {
      FragilityCurve.Point atMedian =
          FragilityFit.of(
                  Stream.generate(() -> ofCapacity(1.5 * Math.exp(0.3 * random.nextGaussian())))
                      .limit(30)
                      .toList())
              .points()
              .get(2);
      held += atMedian.low() <= 0.5 && 0.5 <= atMedian.high() ? 1 : 0;
    }
    // For 30 samples and a share of 1/2 the exact band holds 90.1 % of the time; 3σ of 300 is 16.
    assertEquals(270, held, 16);
  }

  @Test
  void marginsGiveBackTheDistributionThatTheyWereDrawnFrom() {
    Random random = new Random(6);
    List<CaseResult> samples = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      int rung = ScaleSteps.reaching(1.4 * Math.exp(0.25 * random.nextGaussian()));
      CollapseMargin margin =
          new CollapseMargin(
              ScaleSteps.scaleOf(rung), ScaleSteps.scaleOf(rung - 1), null, null, null, null);
      samples.add(
          new CaseResult(
              List.of(),
              i,
              Map.of(),
              List.of(),
              List.of(
                  new CaseTrial(margin.standsUpTo(), Pretend.standing(0.1)),
                  new CaseTrial(margin.collapseScale(), Pretend.collapse())),
              margin,
              null));
    }
    FragilityCurve curve = FragilityFit.of(samples);
    // Three standard errors are 3β/√n of the median, and 3β/√(2n) of β.
    assertEquals(1.4, curve.median(), 0.024);
    assertEquals(0.25, curve.beta(), 0.012);
    assertEquals(2000, curve.points().getLast().collapsed());
  }

  @Test
  void runsThatAreAStepFixNoCurve() {
    assertNull(FragilityFit.of(List.of(ofCapacity(1.2), ofCapacity(1.7))).median());
    assertNull(FragilityFit.of(List.of(ofCapacity(9), ofCapacity(9))).median());
  }

  @Test
  void medianBeyondTheScalesThatWereRunIsNotGiven() {
    List<CaseResult> samples = new ArrayList<>(Collections.nCopies(17, ofCapacity(9)));
    samples.addAll(List.of(ofCapacity(0.9), ofCapacity(1.9), ofCapacity(2.4)));
    assertNull(FragilityFit.of(samples).median());
  }

  @Test
  void collapseAboveAFailedRunStillCounts() {
    List<CaseTrial> runs =
        List.of(
            new CaseTrial(1.3, Pretend.standing(0.1)),
            new CaseTrial(1.35, TrialOutcome.failed("unstable")),
            new CaseTrial(1.41, Pretend.collapse()));
    FragilityCurve curve =
        FragilityFit.of(
            List.of(
                new CaseResult(
                    List.of(),
                    1,
                    Map.of(),
                    List.of(),
                    runs,
                    new CollapseMargin(null, 1.3, 1.35, 1.3, null, 1.3),
                    null)));
    assertEquals(
        List.of(0, 1, 0), curve.points().stream().map(FragilityCurve.Point::unknown).toList());
    assertEquals(1, curve.points().getLast().collapsed());
  }

  @Test
  void failedRunsWidenTheBandBothWays() {
    FragilityCurve.Point point =
        FragilityFit.of(List.of(ofCapacity(9), sample(scale -> TrialOutcome.failed("unstable"))))
            .points()
            .getFirst();
    assertEquals(List.of(0, 1, 1), List.of(point.collapsed(), point.stood(), point.unknown()));
    // As if one of two had collapsed: 1 − p² = 0.05.
    assertEquals(Math.sqrt(0.95), point.high(), 0.0001);
    assertEquals(0, point.low());
  }
}
