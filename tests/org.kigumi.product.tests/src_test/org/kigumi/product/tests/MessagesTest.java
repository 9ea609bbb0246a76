package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
  /** A call for a text, up to the end of its key or of the choice between keys. */
  private static final Pattern USE =
      Pattern.compile(
          "(?:TEXT|\\.class\\))\\s*\\.(?:get|refusal)\\(((?:\"[^\"]*\"|[^\"(),;]|\\([^()]*\\))*)|\\bline\\(\\s*(\"[\\w.]+\")");

  private static final Pattern KEY = Pattern.compile("(?:^|[?:])\\s*\"([\\w.-]+)\"\\s*(\\+)?");
  private static final Pattern CONSTANTS = Pattern.compile("\\benum (\\w+)[^{]*\\{([^;}]*)");

  /** A fitted curve is tested or for design, and an intact piece has no entry in the colour key. */
  private static final Set<String> PARTIAL = Set.of("series.", "state.");

  /** The constants of every enum, the metamodel's too, in small letters. */
  private static Map<String, Set<String>> enums;

  @BeforeAll
  static void findEnums() throws IOException {
    enums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Launch.ROOT.resolve("bundles"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*/src(-gen)?/.*\\.java")).toList()) {
        CONSTANTS
            .matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|\"[^\"\\n]*\"", ""))
            .results()
            .forEach(
                found ->
                    enums.put(
                        file.getFileName() + " " + found.group(1),
                        Pattern.compile(
                                "(?:^|,)\\s*(?:@\\w+\\(\\)\\s*)?([A-Z][A-Z_\\d]*)\\b(?![a-z.])")
                            .matcher(found.group(2).replaceAll("\\([^()]+\\)", ""))
                            .results()
                            .map(constant -> plain(constant.group(1)))
                            .collect(Collectors.toSet())));
      }
    }
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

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
        "edit.ui",
        "views",
        "result.ui",
        "motion.ui",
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
    List<String> missing = new ArrayList<>();
    for (File source : folder.toFile().listFiles((parent, name) -> name.endsWith(".java"))) {
      for (MatchResult use : USE.matcher(Files.readString(source.toPath())).results().toList()) {
        String call = Objects.requireNonNullElse(use.group(1), use.group(2));
        for (MatchResult key : KEY.matcher(call).results().toList()) {
          if (key.group(2) == null) {
            Stream.of(key.group(1)).filter(whole -> !keys.contains(whole)).forEach(missing::add);
          } else {
            missing.addAll(
                lackedAfter(
                    key.group(1), keys, call.matches("(?s).*(id|name|getLiteral|wordOf)\\(.*")));
          }
        }
      }
    }
    assertEquals(List.of(), missing);
  }

  /**
   * A key that ends in an enum's constant needs a text for each. The enum is that which fits best.
   */
  private static List<String> lackedAfter(String start, Set<Object> keys, boolean ofEnum) {
    Set<String> endings =
        keys.stream()
            .map(String::valueOf)
            .filter(key -> key.startsWith(start))
            .map(key -> plain(key.substring(start.length()).replaceFirst("\\..*", "")))
            .collect(Collectors.toSet());
    if (endings.isEmpty()) {
      return List.of(start);
    }
    ToLongFunction<Set<String>> had =
        constants -> constants.stream().filter(endings::contains).count();
    return enums.entrySet().stream()
        .filter(
            each ->
                ofEnum
                    && !PARTIAL.contains(start)
                    && had.applyAsLong(each.getValue())
                        >= Math.max(2, each.getValue().size() / 2.0))
        .max(
            Comparator.comparingDouble(
                each -> had.applyAsLong(each.getValue()) - each.getValue().size() / 100.0))
        .stream()
        .flatMap(
            each ->
                each.getValue().stream()
                    .filter(constant -> !endings.contains(constant))
                    .map(constant -> start + constant + " of " + each.getKey()))
        .toList();
  }
}
