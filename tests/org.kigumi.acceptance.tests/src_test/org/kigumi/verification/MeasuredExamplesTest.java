package org.kigumi.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kigumi.model.file.HouseFile;

class MeasuredExamplesTest {
  static List<String> names() {
    return MeasuredExamples.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void exampleIsWhatTheRulesMakeOfItsSurvey(String name) throws Exception {
    assertEquals(
        HouseFile.print(MeasuredExamples.byTheRules(name)),
        Files.readString(MeasuredExamples.file(name)));
  }

  /** Nakaji's own figures, in m². */
  @ParameterizedTest
  @CsvSource({"SI, 70.28, 40.61", "TA, 148.77, 43.51", "TU, 94.57, 52.86", "SU, 96.96, 32.83"})
  void surveyHasThePublishedFloorAreas(String name, double lower, double upper) throws Exception {
    double[] areas =
        Survey.read(name).storeys().stream()
            .mapToDouble(
                storey ->
                    storey.plan().stream()
                        .mapToDouble(part -> 1e-6 * (part[2] - part[0]) * (part[3] - part[1]))
                        .sum())
            .toArray();
    assertEquals(lower, areas[0], 0.03 * lower);
    assertEquals(upper, areas[1], 0.03 * upper);
  }
}
