package org.kigumi.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.io.AtomicFile;
import org.opentest4j.TestAbortedException;

/** Writes docs/verification.md. Started by releng/verify; it needs the third-party records. */
public final class VerificationPage {
  static final Path FILE = Checkout.ROOT.resolve("docs/verification.md");

  private static final String INTRODUCTION =
      """
      # Verification

      This page holds Kigumi against measured buildings first, then against another solver, closed forms and publications. Misses are shown, and each difference is over its own reference.
      The buildings were modelled by [stated rules](surveys.md). `releng/verify` makes the page.

      `releng/test` holds every line that is met, the slowest [on request](architecture.md#building-and-testing), and fails if a miss grows by five points.
      The solver's own tests add closed forms: a cantilever's deflection, twist and frequency, a damped oscillator, a tumbling member's
      energy and momentum, and a pinned wall frame that returns its skeleton. Pinned, cantilever and propped posts buckle within 3 % of
      Euler's load, in one piece or five. Members crush, tear and shear within 1.5 % of their strengths.
      """;

  private VerificationPage() {}

  /**
   * @param arguments words of the titles of the sections to write anew; with none, all are
   */
  public static void main(String[] arguments) throws Exception {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Verification verification : Verification.ALL) {
      boolean wanted =
          arguments.length == 0 || Stream.of(arguments).anyMatch(verification.title()::contains);
      try {
        page.append(wanted ? section(verification) : published(verification));
      } catch (TestAbortedException absent) {
        System.out.println("  kept as it was: " + absent.getMessage());
        page.append(published(verification));
      }
    }
    AtomicFile.write(FILE, page.toString());
  }

  /** Its section of the page as that is now. */
  static String published(Verification verification) throws IOException {
    return Stream.of(Files.readString(FILE).split("(?=\n## )"))
        .filter(section -> section.startsWith(heading(verification)))
        .collect(Collectors.joining());
  }

  private static String heading(Verification verification) {
    return "\n## " + verification.title() + "\n\n";
  }

  private static String section(Verification verification) throws Exception {
    System.out.println(verification.title());
    StringBuilder text = new StringBuilder(heading(verification) + verification.method() + "\n\n");
    StringBuilder table =
        new StringBuilder(
            "| Quantity | Reference | Ours | Difference | |\n|---|---|---|---|---|\n");
    for (Evidence evidence : verification.evidence().call()) {
      switch (evidence) {
        case Figure figure -> table.append(figure.row());
        case Evidence.Picture picture -> {
          String name = "verification/" + picture.name() + ".png";
          Files.write(FILE.resolveSibling(name), picture.png());
          text.append("![" + verification.title() + "](" + name + ")\n\n");
        }
      }
    }
    return text.append(table).toString();
  }
}
