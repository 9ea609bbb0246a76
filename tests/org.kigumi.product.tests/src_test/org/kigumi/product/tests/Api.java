package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.NodeList;

/**
 * What others may rely on: the packages that are exported with a version, and the extension points.
 *
 * @param entries from each package, type and point to what it declares
 */
record Api(SortedMap<String, SortedSet<String>> entries) {
  private static final Pattern EXPORT =
      Pattern.compile("(org\\.kigumi[\\w.]*);version=\"([\\d.]+)\"");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?ms)^((?:public|protected) [^\n]*?(?:class|interface) ([\\w.$]+)[^\n]*) \\{\n(.*?)^}");
  private static final String VERSION = "version ";

  /** Only Kigumi implements such a type, so it may gain abstract methods. */
  private static final String CLOSED = "closed";

  static Api ofBuild() throws Exception {
    Api api = new Api(new TreeMap<>());
    for (File bundle :
        Launch.ROOT
            .resolve("bundles")
            .toFile()
            .listFiles((folder, name) -> name.startsWith("org."))) {
      String manifest = Files.readString(bundle.toPath().resolve("META-INF/MANIFEST.MF"));
      for (MatchResult export :
          EXPORT
              .matcher(manifest.substring(Math.max(0, manifest.indexOf("Export-Package"))))
              .results()
              .toList()) {
        api.add(export.group(1), VERSION + export.group(2));
        api.addTypes(bundle.toPath(), export.group(1));
      }
      for (File schema :
          Objects.requireNonNullElse(new File(bundle, "schema").listFiles(), new File[0])) {
        api.addPoint(bundle.getName() + "/" + schema.getName(), schema);
      }
    }
    return api;
  }

  static Api parse(String text) {
    Api api = new Api(new TreeMap<>());
    for (String block : text.split("\n(?! )")) {
      List<String> lines = block.lines().map(String::strip).toList();
      lines.stream().skip(1).forEach(line -> api.add(lines.getFirst(), line));
    }
    return api;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    entries.forEach(
        (name, lines) ->
            text.append(name).append("\n  ").append(String.join("\n  ", lines)).append('\n'));
    return text.toString();
  }

  /**
   * What could stop a program that was written against a release, or what has grown under the same
   * version.
   */
  List<String> breachesOf(Api released) {
    List<String> breaches = new ArrayList<>();
    released.entries.forEach(
        (name, before) -> {
          before.stream()
              .filter(line -> !line.startsWith(VERSION) && !of(name).contains(line))
              .forEach(line -> breaches.add(name + " has lost: " + line));
          of(name).stream()
              .filter(
                  line ->
                      !before.contains(line)
                          && !before.contains(CLOSED)
                          && line.matches("(.* )?(abstract|required|closed)\\b.*"))
              .forEach(line -> breaches.add(name + " now demands: " + line));
        });
    entries.keySet().stream()
        .filter(name -> name.matches(".*\\.[A-Z][\\w$]*") && !of(name).equals(released.of(name)))
        .map(name -> name.substring(0, name.lastIndexOf('.')))
        .distinct()
        .filter(name -> Arrays.compare(minorVersion(name), released.minorVersion(name)) <= 0)
        .forEach(name -> breaches.add(name + " has changed, so its minor version must rise"));
    return breaches;
  }

  private SortedSet<String> of(String name) {
    return entries.getOrDefault(name, new TreeSet<>());
  }

  private int[] minorVersion(String name) {
    return of(name).stream()
        .flatMap(line -> Stream.of(line.substring(VERSION.length()).split("\\.")))
        .limit(2)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private void add(String name, String line) {
    entries.computeIfAbsent(name, key -> new TreeSet<>()).add(line);
  }

  private void addTypes(Path bundle, String name) throws IOException {
    File[] classes =
        bundle
            .resolve("target/classes")
            .resolve(name.replace('.', '/'))
            .toFile()
            .listFiles(File::isFile);
    StringWriter listing = new StringWriter();
    String[] arguments =
        Stream.concat(
                Stream.of("-protected", "-constants"),
                Stream.of(classes).map(File::toString).filter(file -> file.endsWith(".class")))
            .toArray(String[]::new);
    assertEquals(
        0,
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(new PrintWriter(listing), new PrintWriter(listing), arguments));
    for (MatchResult type : TYPE.matcher(listing.toString().replace("\r", "")).results().toList()) {
      Path file =
          bundle
              .resolve("src")
              .resolve(type.group(2).replace('.', '/').replaceFirst("\\$.*", "") + ".java");
      String source = Files.exists(file) ? Files.readString(file) : "@noimplement";
      if (source.contains("@noreference")) {
        continue;
      }
      Stream.concat(Stream.of(type.group(1)), type.group(3).lines())
          .filter(
              line ->
                  !source.contains("@noinstantiate") || !line.contains(" " + type.group(2) + "("))
          // The counts and classifiers' numbers of generated code move as it grows; those of
          // features must stay.
          .map(
              line ->
                  line.strip()
                      .replaceAll(
                          "^public |java\\.lang\\.|"
                              + Pattern.quote(name + ".")
                              + "(?=[A-Z])|(?<=_COUNT) = \\d+|(?<=int (?![A-Z_]{0,60}__)[A-Z_]{1,60}) = \\d+|;$",
                          ""))
          .forEach(line -> add(type.group(2), line));
      if (source.contains("@noimplement")) {
        add(type.group(2), CLOSED);
      }
    }
  }

  private void addPoint(String name, File schema) throws Exception {
    NodeList attributes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(schema)
            .getElementsByTagName("attribute");
    for (int i = 0; i < attributes.getLength(); i++) {
      org.w3c.dom.Element attribute = (org.w3c.dom.Element) attributes.item(i);
      org.w3c.dom.Element owner = (org.w3c.dom.Element) attribute.getParentNode().getParentNode();
      add(
          name,
          attribute.getAttribute("use")
              + " "
              + owner.getAttribute("name")
              + "."
              + attribute.getAttribute("name"));
    }
  }
}
