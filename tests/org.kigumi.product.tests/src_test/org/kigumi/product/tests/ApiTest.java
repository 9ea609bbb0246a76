package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  private static final String SAMPLE =
      """
      p
        version 0.9.0
      p.Open
        abstract void run()
      p.Ours
        closed
      p/point.exsd
        required entry.class
      """;

  @Test
  void buildKeepsTheBaselineAndTheBaselineListsAllOfIt() throws Exception {
    Api built = Api.ofBuild();
    Api released = Api.parse(Files.readString(Launch.ROOT.resolve("releng/api-baseline.txt")));
    assertEquals(List.of(), built.breachesOf(released));
    Path grown =
        Files.writeString(
            Launch.ROOT.resolve("tests/org.kigumi.product.tests/target/api-baseline.txt"),
            built.text());
    assertTrue(
        built.equals(released),
        "the API has grown compatibly: to release that, copy " + grown + " to releng");
  }

  @ParameterizedTest
  @CsvSource({
    "run(), run(int), 0.10.0, has lost",
    "run(), run();abstract void stop(), 0.10.0, now demands",
    "entry.class, entry.class;required entry.id, 0.9.0, now demands",
    "run(), run();default void stop(), 0.9.1, must rise",
    "run(), run();default void stop(), 0.10.0, ",
    "closed, closed;abstract void stop(), 0.10.0, "
  })
  void tellsABreakFromGrowth(String before, String after, String version, String breach) {
    List<String> breaches =
        Api.parse(SAMPLE.replace(before, after.replace(";", "\n  ")).replace("0.9.0", version))
            .breachesOf(Api.parse(SAMPLE));
    assertTrue(
        breach == null ? breaches.isEmpty() : breaches.getFirst().contains(breach),
        breaches.toString());
  }
}
