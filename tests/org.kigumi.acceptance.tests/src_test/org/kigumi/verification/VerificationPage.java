package org.kigumi.verification;
import org.opentest4j.TestAbortedException;

import java.nio.file.Path;
import java.io.IOException;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.io.AtomicFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.nio.file.Files;

/** Writes docs/verification.md. Started by releng/verify; it needs the third-party records. */
public final class VerificationPage {
  static final Path FILE = Checkout.ROOT.resolve("docs/verification.md");

  private static final String INTRODUCTION =
      """
      # Verification

      TODO
      """;

  private VerificationPage() {}

  /** @param arguments words of the titles of the sections to write anew; with none, all are */
  public static void main(String[] arguments) throws Exception {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Verification verification : Verification.ALL) {
      boolean wanted = arguments.length == 0 || Stream.of(arguments).anyMatch(verification.title()::contains);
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
    return Stream.of(Files.readString(FILE).split("(?=\n## )")).filter(section -> section.startsWith(heading(verification))).collect(Collectors.joining());
  }

  private static String heading(Verification verification) {
    return "\n## " + verification.title() + "\n\n";
  }

  private static String section(Verification verification) throws Exception {
    System.out.println(verification.title());
    StringBuilder text = new StringBuilder(heading(verification) + verification.method() + "\n\n");
    StringBuilder table = new StringBuilder("| Quantity | Reference | Ours | Difference | |\n|---|---|---|---|---|\n");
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
