package org.kigumi.checks.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tables of Nakagawa (2019). A printed input may be off by half of its last digit, and so may a
 * printed result.
 */
class ThesisTablesTest {
  @ParameterizedTest
  @CsvSource({
    // h, ΣW1, ΣWi, αi, T, Ai, Ci, QE, then Qa and the ratio along X and Y
    "7.3, 287.0, 287.0, 1.00, 0.22, 1.00, 0.18, 51.7, 72.2, 0.72, 69.6, 0.74",
    "7.3, 287.0, 111.6, 0.39, 0.22, 1.32, 0.24, 26.5, 49.9, 0.53, 48.2, 0.55",
    "6.0, 274.6, 274.6, 1.00, 0.18, 1.00, 0.18, 49.4, 58.0, 0.85, 58.8, 0.84",
    "6.0, 274.6, 83.4, 0.30, 0.18, 1.35, 0.24, 20.3, 27.4, 0.74, 53.9, 0.38",
    "6.2, 459.4, 459.4, 1.00, 0.19, 1.00, 0.18, 82.7, 74.5, 1.11, 70.7, 1.17",
    "6.2, 459.4, 192.3, 0.42, 0.19, 1.27, 0.23, 43.9, 59.2, 0.74, 59.7, 0.74",
    "5.6, 253.2, 253.2, 1.00, 0.17, 1.00, 0.18, 45.6, 49.4, 0.92, 64.6, 0.71",
    "5.6, 253.2, 93.9, 0.37, 0.17, 1.28, 0.23, 21.7, 30.4, 0.71, 38.0, 0.57"
  })
  void allowableShearIsThatOfTable535(ArgumentsAccessor row) {
    double[] inputs = {
      row.getDouble(0), row.getDouble(1), row.getDouble(2), row.getDouble(8), row.getDouble(10)
    };
    double[] halves = {0.05, 0.05, 0.05, 0.05, 0.05};
    Function<double[], SeismicShear> law = given -> new SeismicShear(0.9, 2, given[0], given[1]);
    double base = SeismicShear.baseCoefficient(false);
    assertRounds(row.getDouble(4), 0.005, inputs, halves, given -> law.apply(given).period());
    assertRounds(row.getDouble(5), 0.005, inputs, halves, given -> law.apply(given).ai(given[2]));
    assertRounds(
        row.getDouble(6),
        0.005,
        inputs,
        halves,
        given -> law.apply(given).coefficient(given[2], base));
    assertRounds(
        row.getDouble(7), 0.05, inputs, halves, given -> law.apply(given).shear(given[2], base));
    assertRounds(
        row.getDouble(9),
        0.005,
        inputs,
        halves,
        given -> law.apply(given).shear(given[2], base) / given[3]);
    assertRounds(
        row.getDouble(11),
        0.005,
        inputs,
        halves,
        given -> law.apply(given).shear(given[2], base) / given[4]);
  }

  @ParameterizedTest
  @CsvSource({
    // h, ΣW, Ds, Qa of table 5.3.5, Qu2, then Qun, Qu1 and the two ratios
    "7.3, 287.0, 0.34, 72.2, 265.5, 87.0, 108.4, 0.80, 0.33",
    "6.0, 274.6, 0.36, 58.0, 261.6, 88.8, 87.0, 1.02, 0.34",
    "6.2, 459.4, 0.35, 74.5, 331.3, 144.3, 111.7, 1.29, 0.44",
    "5.6, 253.2, 0.33, 49.4, 282.5, 75.6, 74.1, 1.02, 0.27"
  })
  void ultimateStrengthIsThatOfTable536(ArgumentsAccessor row) {
    double[] inputs = IntStream.range(0, 5).mapToDouble(row::getDouble).toArray();
    double[] halves = {0.05, 0.05, 0.005, 0.05, 0.05};
    ToDoubleFunction<double[]> required =
        given ->
            new SeismicShear(0.9, 2, given[0], given[1]).requiredUltimate(given[1], given[2], 1);
    assertRounds(row.getDouble(5), 0.05, inputs, halves, required);
    assertRounds(
        row.getDouble(6), 0.05, inputs, halves, given -> WallTables.ULTIMATE_RESERVE * given[3]);
    assertRounds(
        row.getDouble(7),
        0.005,
        inputs,
        halves,
        given -> required.applyAsDouble(given) / (WallTables.ULTIMATE_RESERVE * given[3]));
    assertRounds(
        row.getDouble(8), 0.005, inputs, halves, given -> required.applyAsDouble(given) / given[4]);
  }

  /** This table cuts its scores, and does not round them. */
  @ParameterizedTest
  @CsvSource({
    "102.23, 86.11, 1.18",
    "51.49, 41.32, 1.24",
    "44.38, 86.78, 0.51",
    "38.51, 45.30, 0.85",
    "167.94, 83.68, 2.00",
    "79.39, 41.37, 1.91",
    "154.29, 84.37, 1.82",
    "82.62, 40.39, 2.04"
  })
  void scoresAreThoseOfTable421(double strength, double required, double printed) {
    assertEquals(printed, Math.floor(100 * DiagnosisScore.score(strength, required)) / 100);
  }

  @ParameterizedTest
  @CsvSource({
    "77.6, 1.00, 0.61, 1.00, 23.85, 1.97", "59.4, 1.00, 0.89, 1.00, 23.85, 2.22",
        "67.1, 1.00, 0.85, 1.00, 35.05, 1.62", "84.79, 1.00, 0.92, 0.93, 35.05, 2.06",
    "22.62, 1.00, 0.50, 1.00, 35.44, 0.32", "29.38, 1.00, 0.64, 1.00, 35.44, 0.53",
        "14.94, 0.80, 1.00, 1.00, 62.32, 0.19", "27.81, 1.00, 0.56, 1.00, 62.32, 0.25"
  })
  void scoresAreThoseOfTables512And513(
      double strength, double fs, double fep, double fef, double required, double printed) {
    double[] halves =
        DoubleStream.of(fs, fep, fef).map(factor -> factor == 1 ? 0 : 0.005).toArray();
    assertRounds(
        printed,
        0.005,
        new double[] {fs, fep, fef},
        halves,
        given -> DiagnosisScore.reducedScore(strength, given[0], given[1], given[2], required));
  }

  private static void assertRounds(
      double printed,
      double half,
      double[] inputs,
      double[] halves,
      ToDoubleFunction<double[]> formula) {
    DoubleSummaryStatistics range =
        IntStream.range(0, 1 << inputs.length)
            .mapToObj(
                corner ->
                    IntStream.range(0, inputs.length)
                        .mapToDouble(i -> inputs[i] + ((corner >> i & 1) == 0 ? -1 : 1) * halves[i])
                        .toArray())
            .mapToDouble(formula)
            .summaryStatistics();
    assertTrue(
        printed + half >= range.getMin() && printed - half <= range.getMax(),
        printed + " is outside " + range);
  }
}
