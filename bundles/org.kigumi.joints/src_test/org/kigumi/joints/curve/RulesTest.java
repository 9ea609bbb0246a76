package org.kigumi.joints.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  static EnvelopeCurve line(double... corners) {
    return new EnvelopeCurve(
        Stream.concat(
                Stream.of(CurveSample.ORIGIN),
                IntStream.range(0, corners.length / 2)
                    .mapToObj(i -> new CurveSample(corners[2 * i], corners[2 * i + 1])))
            .toList());
  }

  /** Slopes of 10, 2 and 0.5, then a fall. Every figure below is worked by hand. */
  private static final EnvelopeCurve BENT = line(5, 50, 20, 80, 60, 100, 100, 60);

  @Test
  void japaneseMethodDrawsItsThreeLines() {
    JapaneseRule rule = JapaneseRule.of(BENT, 1000);
    // Line II goes from (4, 40) to (40, 90), and line III touches at (20, 80).
    double second = 50.0 / 36;
    double py = 10 * (80 - 20 * second) / (10 - second);
    double stiffness = py / (5 + (py - 50) / 2);
    double area = 125 + 975 + 3600 + 1800;
    assertTrue(rule.hasKnee());
    assertEquals(py, rule.yielding().force(), 1e-9);
    assertEquals(stiffness, rule.model().stiffness(), 1e-9);
    assertEquals(80, rule.model().ultimate(), 1e-9);
    double pu = rule.model().strength();
    assertEquals(area, pu * 80 - pu * pu / (2 * stiffness), 1e-6);
  }

  @Test
  void japaneseMethodStopsAtItsLimit() {
    JapaneseRule rule = JapaneseRule.of(BENT, 30);
    assertEquals(new CurveSample(30, 85), rule.peak());
    assertEquals(30, rule.model().ultimate());
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 30, 50, 70})
  void curveWithNoKneeTakesTwoThirdsOfItsPeak(double halfWay) {
    JapaneseRule rule = JapaneseRule.of(line(halfWay / 2 + 50, 50, 100, 100), 1000);
    assertFalse(rule.hasKnee());
    assertEquals(200.0 / 3, rule.yielding().force(), 1e-9);
  }

  /** Specimen A-1 of a published wall test (expydoc.com/doc/8228132), in kN and mm. */
  @Test
  void ductileStrengthIsThatOfAPublishedWall() {
    ElastoPlastic model = new ElastoPlastic(17.98 / 51.21, 29.41, 219.71);
    assertEquals(2.62, model.ductility(), 0.005);
    assertEquals(0.49, model.ds(), 0.005);
    assertEquals(
        12.1,
        new JapaneseRule(CurveSample.ORIGIN, CurveSample.ORIGIN, true, model).ductileStrength(),
        0.05);
  }

  @ParameterizedTest
  @CsvSource({"8918, 2.5", "8917, 2.4", "9274, 2.5"})
  void multiplierIsRoundedDown(double shear, double expected) {
    assertEquals(expected, JapaneseRule.multiplier(shear, 1.82));
  }

  @Test
  void enYieldsAtTheTangentOfASixth() {
    EnRule rule = EnRule.of(BENT, 70);
    assertEquals(5.6, rule.yielding().deformation(), 1e-9); // 10 d = 80 + (d − 20) 10/6
    assertEquals(56, rule.yielding().force(), 1e-9);
    assertEquals(new CurveSample(70, 90), rule.ultimate());
  }

  @Test
  void astmKeepsTheAreaAndYieldsAtNoLessThanFourFifths() {
    AstmRule plain = AstmRule.of(BENT);
    assertEquals(800 - Math.sqrt(800 * 800 - 20 * 6500), plain.yielding().force(), 1e-9);
    assertEquals(80, plain.ultimate(), 1e-9);
    AstmRule raised = AstmRule.of(line(4, 40, 100, 100));
    assertEquals(new CurveSample(8, 80), raised.yielding());
    assertEquals(80 + 96 * 70, 80 * (raised.ultimate() - 4), 1e-9);
  }

  /** The factors of Japanese practice, and those of scipy.stats.nct for other counts. */
  @ParameterizedTest
  @CsvSource({
    "3, HALF, 0.471",
    "6, NINETEEN_IN_TWENTY, 2.336",
    "2, HALF, 0.707",
    "2, NINETEEN_IN_TWENTY, 5.122",
    "3, NINETEEN_IN_TWENTY, 3.152",
    "10, NINETEEN_IN_TWENTY, 2.104",
    "60, NINETEEN_IN_TWENTY, 1.795"
  })
  void toleranceFactorsAreTheTabulatedOnes(int count, SeriesStatistics.Share share, double factor) {
    assertEquals(factor, SeriesStatistics.factor(count, share), 0.0006);
  }

  @Test
  void lowerLimitUsesTheSamplesDeviation() {
    assertEquals(
        10 - 0.4714 * 2,
        SeriesStatistics.of(8, 10, 12).lowerLimit(SeriesStatistics.Share.HALF),
        1e-3);
  }
}
