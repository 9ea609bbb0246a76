package org.kigumi.checks.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.joints.curve.ElastoPlastic;

class FormulasTest {
  @Test
  void theLoadSheetGivesItsOfficialExample() {
    double[] weights =
        new LoadSheet(740, 200, 600, 600, 0.5, 0.4)
            .carried(new double[] {3, 3}, new double[] {60, 60}, 0);
    SeismicShear law = new SeismicShear(1, 2, 6.75, weights[0]);
    assertEquals(4.219, weights[0] / 60e3, 0.0005);
    assertEquals(1.905, weights[1] / 60e3, 0.0005);
    assertEquals(1.261, law.ai(weights[1]), 0.0005);
    assertEquals(44, WallTables.fromShear(law.shear(weights[0], 0.2), 60));
    assertEquals(25, WallTables.fromShear(law.shear(weights[1], 0.2), 60));
  }

  @Test
  void aiOfFiveEqualStoreysIsAsPublished() {
    SeismicShear law = new SeismicShear(1, 2, 10, 5);
    assertArrayEquals(
        new double[] {1.000, 1.100, 1.218, 1.373, 1.643},
        DoubleStream.of(5, 4, 3, 2, 1).map(law::ai).toArray(),
        0.0005);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.39, 1",
    "1, 0.6, 0.95",
    "1, 1.2, 0.533333",
    "2, 0.6, 1",
    "2, 1.2, 0.8",
    "3, 1.2, 0.95"
  })
  void rtFallsBeyondTheSoilsPeriod(int soil, double period, double rt) {
    assertEquals(rt, new SeismicShear(1, soil, period / 0.03, 1).rt(), 1e-6);
  }

  @Test
  void aPublishedWallHasItsDuctilityAndDs() {
    ElastoPlastic wall = new ElastoPlastic(17.98 / 51.21, 29.41, 219.71);
    assertEquals(2.62, wall.ductility(), 0.005);
    assertEquals(0.49, wall.ds(), 0.005);
    assertEquals(12.1, DiagnosisScore.atAllowableLevel(wall.strength(), wall.ds()), 0.05);
  }

  @Test
  void anElastoPlasticCurveStandsForItself() {
    Random random = new Random(9);
    for (int i = 0; i < 200; i++) {
      double yield = random.nextDouble(0.016, 0.15);
      double strength = random.nextDouble(1e3, 1e6);
      ElastoPlastic found =
          ElastoPlastic.of(new double[] {0, yield, 0.5}, new double[] {0, strength, strength}, 3);
      assertEquals(1, found.strength() / strength, 1e-9);
      assertEquals(0.2 / yield, found.ductility(), 1e-6);
    }
  }

  @Test
  void aCurveEndsWhereItHasLostAFifth() {
    // It is at 80 by 0.12. The area to there is 1 + 8 + 1.8.
    ElastoPlastic found =
        ElastoPlastic.of(new double[] {0, 0.02, 0.1, 0.2}, new double[] {0, 100, 100, 0}, 3);
    assertEquals(0.12, found.ultimate(), 1e-12);
    assertEquals(600 - Math.sqrt(600 * 600 - 2 * 5000 * 10.8), found.strength(), 1e-9);
  }

  @Test
  void aStraightOrStiffeningCurveHasNoDuctilityAndAFallingOneNoStrength() {
    assertEquals(1, ElastoPlastic.of(new double[] {0, 0.3}, new double[] {0, 30}, 3).ds(), 1e-6);
    assertEquals(
        1, ElastoPlastic.of(new double[] {0, 0.1, 0.2}, new double[] {0, 1, 30}, 3).ds(), 1e-6);
    assertEquals(0, ElastoPlastic.of(new double[] {0, 0.3}, new double[] {0, -5}, 3).strength());
  }

  @Test
  void shapeFactorsFollowTheNotification() {
    assertArrayEquals(
        new double[] {1, 1, 1.25, 1.5, 1.5},
        DoubleStream.of(0, 0.15, 0.225, 0.3, 2).map(ShapeFactors::fe).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {1.5, 1, 1},
        DoubleStream.of(0.3, 0.6, 1.4).map(ShapeFactors::fs).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {0.5, 1.5},
        ShapeFactors.stiffnessRatios(new double[] {1 / 200.0, 1 / 600.0}),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 18", "2, 1, 34", "2, 1.5, 42", "3, 0, 22", "3, 1, 41", "3, 1.5, 50.5"})
  void gradesOfOneStoreyUnderALightRoofAreAsPublished(int grade, double snow, double rate) {
    assertEquals(rate, WallTables.olderGrade(grade, false, 0, 0, snow), 1e-12);
  }
}
