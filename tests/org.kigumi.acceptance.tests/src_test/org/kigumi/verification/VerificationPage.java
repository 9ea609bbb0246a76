package org.kigumi.verification;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.io.AtomicFile;
import org.opentest4j.TestAbortedException;

/** Writes docs/verification.md. Started by releng/verify; it needs the third-party records. */
public final class VerificationPage {
  private static final String INTRODUCTION =
      """
      # Verification

      `releng/verify` makes this page, and `releng/test` holds every line marked "met", the slowest [on request](architecture.md#building-and-testing). Nothing is tuned to these cases.
      They show that Kigumi computes its [method](method.md) rightly; it has not been compared with a shaking-table test.

      The solver's own tests add closed forms: a cantilever's deflection, twist and frequency, a damped oscillator, a tumbling member's
      energy and momentum, and a pinned wall frame that returns its skeleton. Pinned, cantilever and propped posts buckle within 3 % of
      Euler's load, in one piece or five. Members crush, tear and shear within 1.5 % of their strengths.
      """;

  private VerificationPage() {}

  public static void main(String[] arguments) throws Exception {
    Path file = Checkout.ROOT.resolve("docs/verification.md");
    List<String> earlier = List.of(Files.readString(file).split("(?=\n## )"));
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Verification verification : Verification.ALL) {
      System.out.println(verification.title());
      String heading = "\n## " + verification.title() + "\n\n";
      try {
        page.append(heading + verification.method() + table(verification.figures().call()));
      } catch (TestAbortedException absent) {
        System.out.println("  kept as it was: " + absent.getMessage());
        earlier.stream().filter(section -> section.startsWith(heading)).forEach(page::append);
      }
    }
    AtomicFile.write(file, page.toString());
  }

  private static String table(List<Figure> figures) {
    StringBuilder table =
        new StringBuilder(
            "\n\n| Quantity | Reference | Ours | Difference | |\n|---|---|---|---|---|\n");
    for (Figure figure : figures) {
      String outcome =
          figure.outcome() == Figure.Outcome.MISSED
              ? "**missed**"
              : figure.outcome().name().toLowerCase(Locale.ROOT);
      table
          .append("| ")
          .append(
              String.join(
                  " | ",
                  figure.quantity(),
                  figure.reference(),
                  figure.ours(),
                  figure.criterion(),
                  outcome))
          .append(" |\n");
    }
    return table.toString();
  }
}
