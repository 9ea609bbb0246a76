package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the table of docs/architecture.md. The compiler sees only what a manifest names, so
 * manifests tell all.
 */
class ArchitectureTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|[^|]*\\|([^|]*)\\|$");
  private static final Pattern USER_INTERFACE =
      Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)|java\\.awt|javax\\.swing");

  /** From each bundle to those of ours that it may use, in the table's order. */
  private static Map<String, Set<String>> table() throws IOException {
    Map<String, Set<String>> table = new LinkedHashMap<>();
    ROW.matcher(Files.readString(Launch.ROOT.resolve("docs/architecture.md")))
        .results()
        .forEach(row -> table.put(row.group(1), found("`([a-z.]+)`", row.group(2))));
    return table;
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static String dependencies(String bundle) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Launch.ROOT.resolve("bundles/org.kigumi." + bundle + "/META-INF/MANIFEST.MF"))) {
      Attributes manifest = new Manifest(in).getMainAttributes();
      return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
          .map(manifest::getValue)
          .filter(Objects::nonNull)
          .collect(Collectors.joining(","));
    }
  }

  @Test
  void tableListsEveryBundle() throws Exception {
    assertEquals(
        found(
            "org\\.kigumi\\.(\\S+)",
            String.join(" ", Launch.ROOT.resolve("bundles").toFile().list())),
        table().keySet());
  }

  @Test
  void bundlesUseOnlyWhatTheTableAllowsAndOnlyRowsAboveTheirOwn() throws Exception {
    Set<String> above = new HashSet<>();
    for (Map.Entry<String, Set<String>> row : table().entrySet()) {
      assertTrue(above.containsAll(row.getValue()), row.getKey() + " could close a cycle");
      assertTrue(
          row.getValue().containsAll(found("org\\.kigumi\\.([a-z]+)", dependencies(row.getKey()))),
          row.getKey() + " uses " + dependencies(row.getKey()));
      assertTrue(
          above.contains("cli") || !USER_INTERFACE.matcher(dependencies(row.getKey())).find(),
          row.getKey() + " must stay headless");
      above.add(row.getKey());
    }
  }

  @Test
  void anyGefThreeWillDoAndOnlyThreeTwoIsPatched() throws Exception {
    assertTrue(dependencies("editor").contains("org.eclipse.gef;bundle-version=\"[3.2,4)\""));
    assertEquals("org.eclipse.gef;bundle-version=\"[3.2.0,3.3.0)\"", dependencies("gef.compat"));
  }

  @Test
  void sparkJarHasTheLibrariesOfTheProductAndTheProductHasNoSpark() throws Exception {
    String library =
        "<dependency>(<groupId>(?!org.kigumi|org.apache.spark|org.codehaus)[^<]*</groupId><artifactId>(?!ecj)[^<]*</artifactId><version>[^<]*)";
    String target = Files.readString(Launch.ROOT.resolve("target-platform/kigumi.target"));
    Set<String> shipped =
        found(
            library,
            Files.readString(Launch.ROOT.resolve("cluster/org.kigumi.study.spark/pom.xml")));
    assertEquals(List.of(), shipped.stream().filter(each -> !target.contains(each + "<")).toList());
    assertTrue(shipped.size() > 5 && !target.contains("spark"));
  }

  @Test
  void solverNeedsOnlyTheJdk() throws Exception {
    assertEquals("jdk.incubator.vector", dependencies("solver"));
  }
}
