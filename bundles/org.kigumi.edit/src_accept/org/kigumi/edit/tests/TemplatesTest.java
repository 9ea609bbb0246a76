package org.kigumi.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kigumi.acceptance.tests.Drafter;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.edit.template.HouseTemplate;

/** The wizards' houses carry their own weight with no warning, whatever their numbers. */
class TemplatesTest {
  static Stream<HouseTemplate> templates() {
    Random random = new Random(11);
    List<HouseTemplate.Kind> kinds =
        List.of(
            HouseTemplate.Kind.HOUSE, HouseTemplate.Kind.TRADITIONAL, HouseTemplate.Kind.TEMPLE);
    Stream<HouseTemplate> odd =
        IntStream.range(0, 9)
            .mapToObj(
                i -> {
                  double module =
                      i % 3 == 2
                          ? 1.8 + 0.1 * random.nextInt(10)
                          : List.of(0.91, 1.0, 0.985, 1.82).get(random.nextInt(4));
                  Supplier<Integer> bays =
                      () -> (int) Math.ceil((1.8 + 6 * random.nextDouble()) / module);
                  return new HouseTemplate(
                      kinds.get(i % 3),
                      bays.get(),
                      bays.get(),
                      module,
                      1 + i / 3,
                      2.6 + 0.1 * random.nextInt(10),
                      random.nextBoolean(),
                      HouseTemplate.ROOFINGS.get(random.nextInt(3)));
                });
    return Stream.concat(kinds.stream().map(HouseTemplate::usual), odd);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void isReadyToRun(HouseTemplate template) throws Exception {
    HouseReview review = new Drafter(template.build()).review();
    assertEquals(
        List.of(), review.findings().stream().map(finding -> finding.problem().message()).toList());
    assertTrue(review.settled());
    assertEquals(template.storeys(), review.centres().size());
  }

  @ParameterizedTest
  @CsvSource({
    "0,8,0.91,2,2.85",
    "41,8,0.91,2,2.85",
    "10,8,910,2,2.85",
    "10,8,0.91,4,2.85",
    "10,8,0.91,2,NaN",
    "1,8,0.91,2,2.85",
    "40,8,2,2,2.85"
  })
  void numbersPastALimitAreRefused(
      int baysX, int baysY, double module, int storeys, double height) {
    assertThrows(
        InputException.class,
        () ->
            new HouseTemplate(
                    HouseTemplate.Kind.HOUSE,
                    baysX,
                    baysY,
                    module,
                    storeys,
                    height,
                    false,
                    "slate-roof")
                .build());
  }
}
