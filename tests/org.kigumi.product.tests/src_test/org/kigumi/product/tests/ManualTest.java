package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  void everyBundleOfOthersThatIsShippedHasItsLicenceListed() throws Exception {
    List<String> listed =
        Pattern.compile("`([\\w.]+)`")
            .matcher(Files.readString(Launch.ROOT.resolve("THIRD-PARTY.md")))
            .results()
            .map(name -> name.group(1))
            .toList();
    String[] shipped =
        Launch.ROOT.resolve("releng/org.kigumi.product/target/repository/plugins").toFile().list();
    assertEquals(
        List.of(),
        Stream.of(shipped)
            .filter(
                jar -> !jar.startsWith("org.kigumi.") && listed.stream().noneMatch(jar::startsWith))
            .toList());
    assertEquals(
        List.of(),
        listed.stream()
            .filter(name -> Stream.of(shipped).noneMatch(jar -> jar.startsWith(name)))
            .toList());
  }

  @Test
  void everyLinkLeadsSomewhere() throws Exception {
    List<String> broken = new ArrayList<>();
    for (Path page :
        Stream.concat(
                Stream.of(Launch.ROOT.resolve("README.md")),
                Stream.of(
                        Launch.ROOT
                            .resolve("docs")
                            .toFile()
                            .listFiles((folder, name) -> name.endsWith(".md")))
                    .map(File::toPath))
            .toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!isInThePackages(target)
            || !Files.exists(target)
            || link.group(2) != null && !anchorsOf(target).contains(link.group(2))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static boolean isInThePackages(Path file) {
    return Launch.ROOT
        .normalize()
        .relativize(file.normalize())
        .getName(0)
        .toString()
        .matches("docs|examples|LICENSE|.*\\.md");
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("(?U)^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
