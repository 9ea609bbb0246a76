package org.kigumi.cad.mapping;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.Csv;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.Row;
import org.kigumi.text.TextFile;
import org.kigumi.text.UserFolder;

/** A table of rules, and its file. */
public record Mapping(List<Rule> rules) {
  public static final Mapping EMPTY = new Mapping(List.of());

  /**
   * The targets that no catalogue has, so that a house with one does not run until its user has
   * decided.
   */
  public static final Set<String> ALIEN = Set.of("steel", "concrete", "not-timber");

  private static final Messages TEXT = Messages.of(Mapping.class);
  private static final int FORMAT = 1;
  private static final int MOST_LINES = 5000;
  private static final Pattern HEADER =
      Pattern.compile("(?im)^[ \"]*kigumi-mapping[ \"]*([,;\\t|])");

  static final Mapping BUILT_IN = builtIn();

  /** Where the user's own is kept. */
  public static Path kept() {
    return UserFolder.path().resolve("cad-mapping.csv");
  }

  /** Empty until one has been kept. */
  public static Mapping mine() throws InputException {
    return Files.exists(kept()) ? read(kept()) : EMPTY;
  }

  public static Mapping read(Path file) throws InputException {
    String text = TextFile.read(file);
    try {
      return parse(text);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  /** Refuses a rule that could never apply. */
  public static Rule rule(String kind, String text, String target) throws InputException {
    Rule.Kind known =
        Arrays.stream(Rule.Kind.values())
            .filter(each -> each.id().equals(Rule.plain(kind)))
            .findFirst()
            .orElseThrow(
                () -> notOneOf(kind, Arrays.stream(Rule.Kind.values()).map(Rule.Kind::id)));
    String plain = TextFile.narrow(target).strip().replaceFirst("^[ー−―]$", Rule.NOTHING);
    if (known == Rule.Kind.USUAL && Usual.withId(text).isEmpty()) {
      throw notOneOf(text, Arrays.stream(Usual.values()).map(Usual::id));
    }
    if (known == Rule.Kind.ROLE
        && !plain.matches("-?")
        && !Purpose.all().contains(Rule.plain(plain))) {
      throw notOneOf(target, Purpose.all().stream());
    }
    if (text.isBlank()) {
      throw TEXT.refusal("noText");
    }
    Rule rule = new Rule(known, text.strip(), known == Rule.Kind.ROLE ? Rule.plain(plain) : plain);
    if (plain.equals(Rule.NOTHING) && !rule.mayBeNothing()) {
      throw TEXT.refusal("needed", TextFile.excerpt(text));
    }
    return rule;
  }

  /** In place of any rule for the same text. One with no target only takes that away. */
  public Mapping with(Rule rule) {
    return new Mapping(
        Stream.concat(
                rules.stream().filter(other -> !other.isRivalOf(rule)),
                Stream.of(rule).filter(each -> !each.target().isEmpty()))
            .toList());
  }

  public void write(Path file) throws InputException {
    AtomicFile.write(
        file,
        rules.stream()
            .sorted(Comparator.comparing(Rule::kind))
            .map(rule -> Csv.line(List.of(rule.kind().id(), rule.text(), rule.target())))
            .collect(
                Collectors.joining(
                    "",
                    Csv.BYTE_ORDER_MARK + "kigumi-mapping," + FORMAT + "\n# kind,text,target\n",
                    "")));
  }

  /**
   * A text with a size, grade or class wins over one without; then the longest, and of equals the
   * first.
   */
  Optional<Rule> find(Rule.Kind kind, String name) {
    String plain = Rule.plain(name);
    return rules.stream()
        .filter(
            rule ->
                rule.kind() == kind
                    && (Rule.plain(rule.text()).equals(plain)
                        || kind != Rule.Kind.USUAL && Rule.matches(Rule.plain(rule.text()), plain)))
        .max(
            Comparator.comparing(Rule::isExact)
                .thenComparingInt(rule -> rule.text().replace("*", "").length()));
  }

  private static Mapping parse(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    Matcher header = HEADER.matcher(TextFile.narrow(text));
    if (!header.find()) {
      throw TEXT.refusal("header");
    }
    Map<List<Object>, Rule> rules = new LinkedHashMap<>();
    for (Row row :
        Csv.rows(text, header.group(1).charAt(0)).stream().dropWhile(Mapping::isTitle).toList()) {
      try {
        if (Rule.plain(row.cell(0)).equals("kigumi-mapping")) {
          if (NumberStyle.UNSHOWN.parse(row.cell(1)).orElse(0) > FORMAT) {
            throw TEXT.refusal("newer", row.cell(1), FORMAT);
          }
        } else {
          add(rules, row);
        }
      } catch (InputException refusal) {
        throw TEXT.refusal("line", row.line(), String.valueOf(refusal.getMessage()));
      }
    }
    return new Mapping(List.copyOf(rules.values()));
  }

  private static boolean isTitle(Row row) {
    String first = Rule.plain(row.cell(0));
    return !first.equals("kigumi-mapping")
        && Arrays.stream(Rule.Kind.values()).noneMatch(kind -> kind.id().equals(first));
  }

  private static void add(Map<List<Object>, Rule> rules, Row row) throws InputException {
    Rule rule = rule(row.cell(0), row.cell(1), row.cell(2));
    if (row.cells().size() > 3 && !row.cell(3).startsWith("#")) {
      throw TEXT.refusal("extra");
    }
    if (!rule.target().isEmpty()
        && !rules
            .computeIfAbsent(List.of(rule.kind(), Rule.plain(rule.text())), key -> rule)
            .target()
            .equals(rule.target())) {
      throw TEXT.refusal("twice", TextFile.excerpt(rule.text()));
    }
  }

  private static InputException notOneOf(String given, Stream<String> known) {
    return TEXT.refusal(
        "notOneOf", TextFile.excerpt(given), known.collect(Collectors.joining(", ")));
  }

  private static Mapping builtIn() {
    try (InputStream in = Mapping.class.getResourceAsStream("built-in.csv")) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException | InputException failure) {
      throw new IllegalStateException("the built-in mapping is damaged", failure);
    }
  }
}
