package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What releng/package makes, and other things that a user would fetch. */
final class Packages {
  /** A user's folder. */
  static final String AWKWARD = "耐震 診断 (2)";

  private Packages() {}

  static Path archive(String ending) throws IOException {
    return only(
        Launch.ROOT.resolve("releng/org.kigumi.product/target/packages"), "kigumi-*-" + ending);
  }

  /** Gives its start script. */
  static Path unpack(String ending, Path folder) throws Exception {
    Path into = Files.createDirectories(folder.resolve(AWKWARD));
    Launch.of(Path.of("tar"), folder, "-xzf", archive(ending).toString(), "-C", into.toString())
        .succeeded();
    return into.resolve("kigumi/kigumi");
  }

  /** As p2 and Tycho take a zipped repository. */
  static String address(Path zip) {
    return "jar:" + zip.toUri() + "!/";
  }

  static Path only(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    }
    assertEquals(1, found.size(), glob + " in " + folder);
    return found.getFirst();
  }

  /** With nothing that a build has left in it. */
  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file :
          files
              .map(from::relativize)
              .filter(each -> !each.toString().matches("(.*/)?target(/.*)?"))
              .toList()) {
        Files.copy(from.resolve(file), to.resolve(file));
      }
    }
    return to;
  }

  /** The main job. The hut's peak drift is that of the independent solver, within 5 %. */
  static void assertRunsTheHut(Path script, Path folder) throws Exception {
    Path examples = script.resolveSibling("examples");
    Launch run =
        Launch.of(
                script,
                folder,
                "run",
                examples.resolve("hut.csv").toString(),
                "--motion",
                examples.resolve("burst.csv").toString(),
                "--scale",
                "0.7",
                "--first-frequency",
                "2",
                "--out",
                "結果 1",
                "--json")
            .succeeded();
    double expected =
        Files.readAllLines(Launch.ROOT.resolve("tests/data/reference/hut-burst.csv")).stream()
            .filter(line -> line.matches("\\d.*"))
            .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
            .max()
            .orElseThrow();
    assertEquals(expected, run.peakDriftX(), 0.05 * expected);
  }
}
