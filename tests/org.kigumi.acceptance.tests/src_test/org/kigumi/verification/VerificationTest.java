package org.kigumi.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerificationTest {
  /** The longest are late in the list, and should start early. */
  static List<Verification> all() {
    return Verification.ALL.reversed();
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("all")
  void everyFigureIsMet(Verification verification) throws Exception {
    assumeTrue(
        System.getenv("KIGUMI_LONG_TESTS") != null
            || !verification.title().equals("A house on stones, under the very rare wave"),
        "it takes minutes");
    List<Figure> figures = verification.figures().call();
    assertFalse(figures.isEmpty());
    assertEquals(
        List.of(),
        figures.stream().filter(figure -> figure.outcome() == Figure.Outcome.MISSED).toList());
  }
}
