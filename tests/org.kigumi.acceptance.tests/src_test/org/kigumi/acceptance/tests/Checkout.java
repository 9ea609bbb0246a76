package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find the examples, their own data, and other people's records. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("kigumi.checkout"));

  private Checkout() {}

  public static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  public static Path data(String name) {
    return ROOT.resolve("tests/data").resolve(name);
  }

  /** Records that may not be passed on. A test that needs one is skipped where they are absent. */
  public static Path thirdParty(String name) {
    Path file =
        Path.of(
                System.getenv()
                    .getOrDefault("KIGUMI_DATA", ROOT.resolveSibling("shared/data").toString()))
            .resolve(name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }
}
