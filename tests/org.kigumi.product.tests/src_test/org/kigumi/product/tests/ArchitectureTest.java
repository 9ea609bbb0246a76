package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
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
          row.getValue().containsAll(found("org\\.kigumi\\.([a-z.]+)", dependencies(row.getKey()))),
          row.getKey() + " uses " + dependencies(row.getKey()));
      assertTrue(
          above.contains("cli") || !USER_INTERFACE.matcher(dependencies(row.getKey())).find(),
          row.getKey() + " must stay headless");
      above.add(row.getKey());
    }
  }

  @Test
  void anyGefThreeWillDoAndOnlyThreeTwoIsPatched() throws Exception {
    assertTrue(dependencies("edit.ui").contains("org.eclipse.gef;bundle-version=\"[3.2,4)\""));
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
  void solverNeedsOnlyTheJdkAndLinearAlgebra() throws Exception {
    assertEquals("org.hipparchus.core;bundle-version=\"[4,5)\"", dependencies("solver"));
  }

  @Test
  void noNameMeansTwoThingsAndFewAreOneWord() throws Exception {
    List<String> names;
    try (Stream<Path> files = Files.walk(Launch.ROOT.resolve("bundles"))) {
      names =
          files
              .filter(
                  file ->
                      file.toString()
                          .replace('\\', '/')
                          .matches(".*/src(-gen)?/.*/[A-Z]\\w*\\.java"))
              .map(file -> file.getFileName().toString())
              .toList();
    }
    assertEquals(
        List.of(), names.stream().filter(name -> Collections.frequency(names, name) > 1).toList());
    assertTrue(
        4 * names.stream().filter(name -> name.matches("[A-Z][a-z0-9]*\\.java")).count()
            < names.size());
  }

  @Test
  void classesOfDifferentPackagesFormNoCycle() throws Exception {
    StringWriter listing = new StringWriter();
    Stream<String> folders =
        table().keySet().stream()
            .map(name -> Launch.file("bundles/org.kigumi." + name + "/target/classes"));
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(
            new PrintWriter(listing),
            new PrintWriter(listing),
            Stream.concat(Stream.of("-v", "-filter:none"), folders).toArray(String[]::new));
    Map<String, Set<String>> uses = new HashMap<>();
    // EMF's generated interfaces and their implementations know each other.
    String own = "(org\\.kigumi\\.(?!model\\.(?:[A-Z]|impl|util))[\\w.]+)\\S*";
    Pattern.compile(own + " +-> " + own)
        .matcher(listing.toString())
        .results()
        .forEach(
            use -> uses.computeIfAbsent(use.group(1), key -> new HashSet<>()).add(use.group(2)));
    assertTrue(uses.size() > 500, "jdeps found too little");
    uses.forEach(
        (user, used) -> {
          Set<String> reached = new HashSet<>();
          Deque<String> open =
              new ArrayDeque<>(
                  used.stream().filter(each -> !packageOf(each).equals(packageOf(user))).toList());
          while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream()
                .filter(reached::add)
                .forEach(open::add);
          }
          assertFalse(
              reached.contains(user), user + " is reached from another package that it uses");
        });
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }
}
