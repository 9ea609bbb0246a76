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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.io.UserFolder;

/** A table of rules, and its file. */
public record MappingTable(List<MappingRule> rules) {
  public static final MappingTable EMPTY = new MappingTable(List.of());

  /**
   * The targets that no catalogue has, so that a house with one does not run until its user has
   * decided.
   */
  public static final Set<String> ALIEN = Set.of("steel", "concrete", "not-timber");

  private static final Messages TEXT = Messages.of(MappingTable.class);
  private static final int FORMAT = 1;
  private static final int MOST_LINES = 5000;

  static final MappingTable BUILT_IN = builtIn();

  /** Where the user's own is kept. */
  public static Path kept() {
    return UserFolder.path().resolve("cad-mapping.csv");
  }

  /** Empty until one has been kept. */
  public static MappingTable mine() throws InputException {
    return Files.exists(kept()) ? read(kept()) : EMPTY;
  }

  public static MappingTable read(Path file) throws InputException {
    String text = TextFile.read(file);
    try {
      return parse(text);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  /** Refuses a rule that could never apply. */
  public static MappingRule rule(String kind, String text, String target) throws InputException {
    MappingRule.Kind known =
        Arrays.stream(MappingRule.Kind.values())
            .filter(each -> each.id().equals(MappingRule.plain(kind)))
            .findFirst()
            .orElseThrow(
                () ->
                    notOneOf(
                        kind, Arrays.stream(MappingRule.Kind.values()).map(MappingRule.Kind::id)));
    String plain = TextFile.narrow(target).strip().replaceFirst("^[ー−―]$", MappingRule.NOTHING);
    if (known == MappingRule.Kind.USUAL && DefaultSpecification.withId(text).isEmpty()) {
      throw notOneOf(
          text, Arrays.stream(DefaultSpecification.values()).map(DefaultSpecification::id));
    }
    if (known == MappingRule.Kind.ROLE
        && !plain.matches("-?")
        && !RoleTarget.all().contains(MappingRule.plain(plain))) {
      throw notOneOf(target, RoleTarget.all().stream());
    }
    if (text.isBlank()) {
      throw TEXT.refusal("noText");
    }
    MappingRule rule =
        new MappingRule(
            known, text.strip(), known == MappingRule.Kind.ROLE ? MappingRule.plain(plain) : plain);
    if (plain.equals(MappingRule.NOTHING) && !rule.mayBeNothing()) {
      throw TEXT.refusal("needed", TextFile.excerpt(text));
    }
    return rule;
  }

  /** In place of any rule for the same text. One with no target only takes that away. */
  public MappingTable with(MappingRule rule) {
    return new MappingTable(
        Stream.concat(
                rules.stream().filter(other -> !other.isRivalOf(rule)),
                Stream.of(rule).filter(each -> !each.target().isEmpty()))
            .toList());
  }

  public void write(Path file) throws InputException {
    AtomicFile.write(
        file,
        rules.stream()
            .sorted(Comparator.comparing(MappingRule::kind))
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
  Optional<MappingRule> find(MappingRule.Kind kind, String name) {
    String plain = MappingRule.plain(name);
    return rules.stream()
        .filter(
            rule ->
                rule.kind() == kind
                    && (MappingRule.plain(rule.text()).equals(plain)
                        || kind != MappingRule.Kind.USUAL
                            && MappingRule.matches(MappingRule.plain(rule.text()), plain)))
        .max(
            Comparator.comparing(MappingRule::isExact)
                .thenComparingInt(rule -> rule.text().replace("*", "").length()));
  }

  private static MappingTable parse(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    char delimiter =
        Csv.delimiterAfter("kigumi-mapping", text).orElseThrow(() -> TEXT.refusal("header"));
    Map<List<Object>, MappingRule> rules = new LinkedHashMap<>();
    for (TableRow row :
        Csv.rows(text, delimiter).stream().dropWhile(MappingTable::isTitle).toList()) {
      try {
        if (MappingRule.plain(row.cell(0)).equals("kigumi-mapping")) {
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
    return new MappingTable(List.copyOf(rules.values()));
  }

  private static boolean isTitle(TableRow row) {
    String first = MappingRule.plain(row.cell(0));
    return !first.equals("kigumi-mapping")
        && Arrays.stream(MappingRule.Kind.values()).noneMatch(kind -> kind.id().equals(first));
  }

  private static void add(Map<List<Object>, MappingRule> rules, TableRow row)
      throws InputException {
    MappingRule rule = rule(row.cell(0), row.cell(1), row.cell(2));
    if (row.cells().size() > 3 && !row.cell(3).startsWith("#")) {
      throw TEXT.refusal("extra");
    }
    if (!rule.target().isEmpty()
        && !rules
            .computeIfAbsent(List.of(rule.kind(), MappingRule.plain(rule.text())), key -> rule)
            .target()
            .equals(rule.target())) {
      throw TEXT.refusal("twice", TextFile.excerpt(rule.text()));
    }
  }

  private static InputException notOneOf(String given, Stream<String> known) {
    return TEXT.refusal(
        "notOneOf", TextFile.excerpt(given), known.collect(Collectors.joining(", ")));
  }

  private static MappingTable builtIn() {
    try (InputStream in = MappingTable.class.getResourceAsStream("built-in.csv")) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException | InputException failure) {
      throw new IllegalStateException("the built-in mapping is damaged", failure);
    }
  }
}
