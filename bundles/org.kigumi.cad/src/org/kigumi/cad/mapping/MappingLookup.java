package org.kigumi.cad.mapping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.Finish;
import org.kigumi.model.Joint;
import org.kigumi.model.Specification;
import org.kigumi.model.Timber;
import org.kigumi.model.catalogue.BuiltInCatalogue;

/**
 * Looks names up for one import, and keeps what each came to. The user's rules come first, then a
 * name that is itself an id, then the built-in rules.
 */
public final class MappingLookup {
  /** What decided a target. */
  public enum Ground {
    MINE,
    ID,
    BUILT_IN,
    /** No rule did. */
    NONE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return Messages.of(MappingLookup.class).get("ground." + id());
    }
  }

  /**
   * @param rule for the name as it was met; with no target if none was found
   */
  public record Choice(MappingRule rule, Ground ground, int count) {}

  /** Of sawn timber: a visual grade such as 甲種 2 級, or a machine grade such as E70. */
  private static final Pattern GRADE =
      Pattern.compile("([甲乙])\\D{0,9}([123]) ?級|(?<![a-z])e-?(\\d+0)(?!\\d|-f)");

  private static final Pattern ANY_GRADE = Pattern.compile("[級等]|集成|(?<![a-z])e-?\\d");

  private final MappingTable mine;
  private final List<Specification> definitions;
  private final Map<List<Object>, Choice> known = new HashMap<>();
  private final Map<MappingRule, Choice> met = new LinkedHashMap<>();

  public MappingLookup(MappingTable mine, List<Specification> definitions) {
    this.mine = mine;
    this.definitions = definitions;
  }

  /** By the first of some names that has a rule. */
  public Optional<String> target(MappingRule.Kind kind, List<String> names) {
    List<Choice> all = names.stream().map(name -> lookUp(kind, name)).toList();
    Optional<Choice> found =
        all.stream()
            .filter(choice -> choice.ground == Ground.MINE)
            .findFirst()
            .or(() -> all.stream().filter(choice -> choice.ground != Ground.NONE).findFirst());
    found.or(() -> all.stream().findFirst()).ifPresent(this::count);
    return found.map(choice -> choice.rule.target());
  }

  /** As {@link #target}, but a name with no rule is not worth listing. */
  public Optional<String> hinted(MappingRule.Kind kind, List<String> names) {
    return target(kind, names.stream().filter(name -> knows(kind, name)).toList());
  }

  public boolean knows(MappingRule.Kind kind, String name) {
    return lookUp(kind, name).ground != Ground.NONE;
  }

  public boolean isMine(MappingRule.Kind kind, String name) {
    return lookUp(kind, name).ground == Ground.MINE;
  }

  /** A table that was written out and read back has rules that only repeat the built-in ones. */
  public boolean isOverruled(MappingRule.Kind kind, String name) {
    return isMine(kind, name)
        && !MappingTable.BUILT_IN
            .find(kind, name)
            .map(MappingRule::target)
            .equals(Optional.of(peek(kind, name)));
  }

  /** As {@link #target}, but not listed as met. Empty if it has no rule. */
  public String peek(MappingRule.Kind kind, String name) {
    return lookUp(kind, name).rule.target();
  }

  public String usual(DefaultSpecification usual) {
    return target(MappingRule.Kind.USUAL, List.of(usual.id())).orElseThrow();
  }

  /** By kind, and then as they were first met. */
  public List<Choice> met() {
    return met.values().stream()
        .sorted(Comparator.comparing(choice -> choice.rule.kind()))
        .toList();
  }

  /** The ids that a target joins; none for {@link MappingRule#NOTHING}. */
  public static List<String> ids(String target) {
    return Arrays.stream(target.split("\\+"))
        .map(String::strip)
        .filter(id -> !id.matches("-?"))
        .toList();
  }

  private void count(Choice choice) {
    met.merge(
        choice.rule,
        choice,
        (earlier, next) -> new Choice(earlier.rule, earlier.ground, earlier.count + 1));
  }

  private Choice lookUp(MappingRule.Kind kind, String name) {
    return known.computeIfAbsent(
        List.of(kind, name),
        key ->
            mine.find(kind, name)
                .map(rule -> choice(kind, name, rule.target(), Ground.MINE))
                .or(
                    () ->
                        Optional.of(name.replaceFirst(" \\([^(]*\\)$", "")) // less its category
                            .filter(id -> isId(kind, id))
                            .map(id -> choice(kind, name, id, Ground.ID)))
                .or(
                    () ->
                        MappingTable.BUILT_IN
                            .find(kind, name)
                            .map(
                                rule ->
                                    choice(
                                        kind,
                                        name,
                                        kind == MappingRule.Kind.TIMBER
                                            ? graded(rule.target(), name)
                                            : rule.target(),
                                        Ground.BUILT_IN)))
                .orElseGet(() -> choice(kind, name, "", Ground.NONE)));
  }

  /** The entry for the grade that a name gives beside the species. One that we lack is ungraded. */
  private String graded(String species, String name) {
    String plain = MappingRule.plain(name).replace('一', '1').replace('二', '2').replace('三', '3');
    return Stream.concat(
            GRADE
                .matcher(plain)
                .results()
                .map(
                    grade ->
                        grade.group(3) != null
                            ? "e" + grade.group(3)
                            : (grade.group(1).equals("甲") ? "a" : "b") + grade.group(2)),
            ANY_GRADE.matcher(plain).results().map(any -> "ungraded"))
        .map(grade -> species.replace("-ungraded", "") + "-" + grade)
        .filter(id -> isDefined(Timber.class, id))
        .findFirst()
        .orElse(species);
  }

  /** CAD programs number their elements, as in "Rafter-12", and all such are listed as one. */
  private static Choice choice(MappingRule.Kind kind, String name, String target, Ground ground) {
    String stem =
        kind == MappingRule.Kind.ROLE
            ? name.replaceFirst("(?<=[^-:_#.\\s\\d])[-:_#.\\s\\d]++$", "")
            : name;
    return new Choice(new MappingRule(kind, stem, target), ground, 1);
  }

  private boolean isId(MappingRule.Kind kind, String name) {
    return switch (kind) {
      case USUAL -> false;
      case ROLE -> RoleTarget.all().contains(name);
      case TIMBER -> isDefined(Timber.class, name);
      case WALL, FLOOR -> isDefined(Curve.class, name);
      case BRACE -> isDefined(Curve.class, name + "-tension");
      case ROOF -> isDefined(Finish.class, name);
      case JOINT -> isDefined(Joint.class, name);
    };
  }

  private boolean isDefined(Class<? extends Specification> type, String id) {
    return Stream.concat(definitions.stream(), BuiltInCatalogue.entries().stream())
        .anyMatch(entry -> type.isInstance(entry) && id.equals(entry.getId()));
  }
}
