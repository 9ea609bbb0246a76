package org.kigumi.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
  void everyFigureIsMetOrNoWorseThanPublished(Verification verification) throws Exception {
    assumeTrue(
        System.getenv("KIGUMI_LONG_TESTS") != null
            || !verification.title().matches(".*(under the very rare wave|22 earthquakes)"),
        "it takes minutes");
    List<Figure> figures =
        verification.evidence().call().stream()
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .toList();
    List<String> published =
        VerificationPage.published(verification)
            .lines()
            .filter(line -> line.endsWith("met |") || line.endsWith("**missed** |"))
            .toList();
    assertFalse(figures.isEmpty());
    assertEquals(published.size(), figures.size(), "the page is out of date: run releng/verify");
    assertEquals(
        List.of(),
        IntStream.range(0, figures.size())
            .filter(i -> !holds(figures.get(i), published.get(i)))
            .mapToObj(figures::get)
            .toList());
  }

  /** An aim that the page shows as missed may be so still, by at most five points more. */
  static boolean holds(Figure figure, String row) {
    if (figure.met() || figure.required() || row.endsWith("met |")) {
      return figure.met();
    }
    Matcher error = Pattern.compile("\\| ([-+][0-9.]+) %").matcher(row);
    return error.find()
        ? Math.abs(figure.error()) <= Math.abs(Double.parseDouble(error.group(1))) + 5
        : row.equals(figure.row().strip());
  }

  @Test
  void missIsBoundedByThePage() {
    String missed = Figure.near("load", 100, 140, 0.2).asAim().row().strip();
    assertTrue(holds(Figure.near("load", 100, 144, 0.2).asAim(), missed));
    assertFalse(holds(Figure.near("load", 100, 146, 0.2).asAim(), missed));
    assertFalse(holds(Figure.near("load", 100, 140, 0.2), missed));
    assertFalse(
        holds(
            Figure.near("load", 100, 121, 0.2).asAim(),
            Figure.near("load", 100, 119, 0.2).asAim().row().strip()));
  }
}
