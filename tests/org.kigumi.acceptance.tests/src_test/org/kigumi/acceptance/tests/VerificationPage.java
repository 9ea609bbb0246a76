package org.kigumi.acceptance.tests;

import java.util.Locale;
import org.kigumi.text.AtomicFile;

/** Writes docs/verification.md. Started by releng/verify; it needs the third-party records. */
public final class VerificationPage {
  private static final String INTRODUCTION =
      """
      # Verification

      `releng/verify` makes this page, and `releng/test` holds every line marked "met". Nothing is tuned to these cases.
      They show that Kigumi computes its [method](method.md) rightly; it has not been compared with a shaking-table test.

      The solver's own tests add closed forms: a cantilever's deflection, twist and frequency, Euler's buckling load, a damped
      oscillator, a tumbling member's energy and momentum, and a pinned wall frame that returns its skeleton.
      """;

  private VerificationPage() {}

  public static void main(String[] arguments) throws Exception {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Verification verification : Verification.ALL) {
      System.out.println(verification.title());
      page.append("\n## ")
          .append(verification.title())
          .append("\n\n")
          .append(verification.method())
          .append("\n\n| Quantity | Reference | Ours | Difference | |\n|---|---|---|---|---|\n");
      for (Figure figure : verification.figures().call()) {
        String outcome =
            figure.outcome() == Figure.Outcome.MISSED
                ? "**missed**"
                : figure.outcome().name().toLowerCase(Locale.ROOT);
        page.append("| ")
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
    }
    AtomicFile.write(Checkout.ROOT.resolve("docs/verification.md"), page.toString());
  }
}
