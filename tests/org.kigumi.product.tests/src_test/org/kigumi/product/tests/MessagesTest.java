package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
  private static final Pattern USE =
      Pattern.compile(
          "\\.(?:get|refusal)\\(\\s*\"([a-z]+(?:\\.[\\w-]+)*)\"|\\bline\\(\\s*\"([\\w.]+)\"");

  static List<Path> folders() throws IOException {
    try (Stream<Path> files = Files.walk(Launch.ROOT.resolve("bundles"))) {
      return files
          .filter(file -> file.endsWith("messages.properties") && file.toString().contains("/src/"))
          .map(Path::getParent)
          .toList();
    }
  }

  /** From each key to the arguments that its text uses. */
  private static Map<Object, Set<String>> arguments(Path file) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(file)));
    Map<Object, Set<String>> arguments = new TreeMap<>();
    texts.forEach(
        (key, text) ->
            arguments.put(
                key,
                Pattern.compile("\\{\\d+}")
                    .matcher(text.toString())
                    .results()
                    .map(match -> match.group())
                    .collect(Collectors.toSet())));
    return arguments;
  }

  @ParameterizedTest
  @MethodSource("folders")
  void bothLanguagesSayTheSameThings(Path folder) throws Exception {
    assertEquals(
        arguments(folder.resolve("messages.properties")),
        arguments(folder.resolve("messages_ja.properties")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "editor",
        "views",
        "playback",
        "library",
        "lab.ui",
        "cad.ui",
        "study.ui",
        "checks.ui",
        "app"
      })
  void everyLabelOfAPluginXmlHasBothLanguages(String bundle) throws Exception {
    Path folder = Launch.ROOT.resolve("bundles/org.kigumi." + bundle);
    Set<String> used =
        Pattern.compile("\"%([\\w.]+)\"")
            .matcher(Files.readString(folder.resolve("plugin.xml")))
            .results()
            .map(key -> key.group(1))
            .collect(Collectors.toSet());
    for (String file : List.of("bundle.properties", "bundle_ja.properties")) {
      assertEquals(used, arguments(folder.resolve("OSGI-INF/l10n/" + file)).keySet());
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void everyKeyInTheSourceHasAText(Path folder) throws Exception {
    Set<Object> keys = arguments(folder.resolve("messages.properties")).keySet();
    for (File source : folder.toFile().listFiles((parent, name) -> name.endsWith(".java"))) {
      USE.matcher(Files.readString(source.toPath()))
          .results()
          .map(use -> Objects.requireNonNullElse(use.group(1), use.group(2)))
          .forEach(key -> assertTrue(keys.contains(key), source + ": " + key));
    }
  }
}
