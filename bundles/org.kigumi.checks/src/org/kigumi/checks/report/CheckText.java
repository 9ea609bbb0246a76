package org.kigumi.checks.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;

/** What the checks of a house found, in words. */
public record CheckText(CheckResult result) {
  private static final Messages TEXT = Messages.of(CheckText.class);

  /** A longer table is cut down to its worst lines on a terminal. */
  private static final int MOST_LINES = 16;

  /** The check that begins each group. */
  private static final Set<String> GROUPS =
      Set.of("walls", "grade-2", "walls-older", "allowable", "limit-rare");

  public Optional<String> groupBegunBy(Check check) {
    if (result.checks().stream()
        .filter(Check::isContributed)
        .findFirst()
        .equals(Optional.of(check))) {
      return Optional.of(TEXT.get("group.plugins"));
    }
    return Optional.of(check.id()).filter(GROUPS::contains).map(id -> TEXT.get("group." + id));
  }

  /** Its verdict, with a mark if it rests on something unconfirmed. */
  public static String verdictOf(Check check) {
    return check.verdict().words()
        + (check.unconfirmed().isEmpty() || check.lines().isEmpty() ? "" : " *");
  }

  /** Where it fails, and what it needs. */
  public static String remarkOn(Check check) {
    List<CheckLine> failed =
        check.lines().stream()
            .filter(line -> line.verdict() == CheckVerdict.FAIL)
            .sorted(Comparator.comparingDouble(CheckLine::severity).reversed())
            .toList();
    List<String> places = failed.stream().map(LineTable::where).distinct().toList();
    String needs =
        check.needs().isEmpty()
            ? ""
            : TEXT.get(
                "needs",
                check.needs().stream()
                    .map(LocalisedRemark::words)
                    .collect(Collectors.joining(TEXT.get("and"))));
    if (places.isEmpty()) {
      return check.verdict() == CheckVerdict.NOT_APPLICABLE && !check.notes().isEmpty()
          ? check.notes().getLast().words()
          : needs;
    }
    return TEXT.get(
            places.size() == 1 ? "fails.one" : "fails.many", places.getFirst(), places.size() - 1)
        + (needs.isEmpty() ? "" : TEXT.get("and") + needs);
  }

  /** What is unconfirmed, and then its notes. */
  public static List<String> cautionsOf(Check check) {
    return check.lines().isEmpty() && check.verdict() != CheckVerdict.NOT_APPLICABLE
        ? List.of()
        : Stream.concat(
                check.unconfirmed().stream().map(remark -> TEXT.get("unconfirmed", remark.words())),
                check.notes().stream().map(LocalisedRemark::words))
            .toList();
  }

  public static List<String> remediesFor(Stream<Check> checks) {
    return checks
        .flatMap(check -> check.needs().stream())
        .map(need -> TEXT.get("remedy", need.words(), need.remedy()))
        .distinct()
        .toList();
  }

  public String headline() {
    return TEXT.get(
        result.basis().stream().anyMatch(remark -> remark.id().equals("basis.assumedJoints"))
            ? "headline.assumed"
            : warnings().isEmpty() ? "headline" : "headline.warned",
        count(CheckVerdict.FAIL),
        count(CheckVerdict.NOT_CHECKED),
        count(CheckVerdict.PASS));
  }

  public String basis() {
    return result.basis().stream()
        .filter(remark -> !remark.id().equals(CheckResult.WARNING))
        .map(LocalisedRemark::words)
        .collect(Collectors.joining(" "));
  }

  public List<String> warnings() {
    return result.basis().stream()
        .filter(remark -> remark.id().equals(CheckResult.WARNING))
        .map(LocalisedRemark::words)
        .toList();
  }

  public static String footnote() {
    return TEXT.get("footnote");
  }

  public static List<String> overviewTitles() {
    return List.of(TEXT.get("check"), TEXT.get("verdict"), TEXT.get("ratio"), "");
  }

  public static List<String> overviewOf(Check check) {
    return check
        .leastScored()
        .map(
            least ->
                List.of(
                    check.title(),
                    verdictOf(check),
                    "",
                    TEXT.get(
                        "leastScore",
                        LineTable.cell(least, CheckLine.SCORE),
                        LineTable.where(least))))
        .orElseGet(
            () ->
                List.of(
                    check.title(),
                    verdictOf(check),
                    LineTable.ratio(check.ratio()),
                    remarkOn(check)));
  }

  /** The details come first, so that a terminal is left showing the overview. */
  public String text(boolean everyLine) {
    TextReport brief = new TextReport().line(basis()).gap();
    result.checks().stream()
        .filter(check -> !check.lines().isEmpty())
        .forEach(check -> detail(brief, check, everyLine));
    List<String> remedies = remediesFor(result.checks().stream());
    if (!remedies.isEmpty()) {
      brief.heading(TEXT.get("toSupply"));
      remedies.forEach(remedy -> brief.line("  " + remedy));
      brief.gap();
    }
    warnings().forEach(brief::line);
    TextTable overview = new TextTable();
    for (Check check : result.checks()) {
      groupBegunBy(check).ifPresent(group -> overview.add("[" + group + "]"));
      overview.add(overviewOf(check).toArray(String[]::new));
    }
    return brief
        .heading(result.house() + ": " + headline())
        .table(overview)
        .line(footnote())
        .line(CheckResult.disclaimer())
        .text();
  }

  private long count(CheckVerdict verdict) {
    return result.checks().stream().filter(check -> check.verdict() == verdict).count();
  }

  private static void detail(TextReport brief, Check check, boolean everyLine) {
    LineTable cells = new LineTable(check);
    List<CheckLine> lines = check.lines();
    boolean cut = !everyLine && lines.size() > MOST_LINES;
    TextTable table = new TextTable();
    table.add(cells.titles().toArray(String[]::new));
    (cut
            ? lines.stream()
                .sorted(
                    Comparator.comparing((CheckLine line) -> line.verdict() == CheckVerdict.FAIL)
                        .thenComparingDouble(CheckLine::severity)
                        .thenComparingDouble(CheckText::largestForce)
                        .reversed())
                .limit(MOST_LINES)
            : lines.stream())
        .forEach(line -> table.add(cells.cells(line).toArray(String[]::new)));
    brief.heading(check.title() + ": " + verdictOf(check)).line(check.formulaNow()).table(table);
    if (cut) {
      brief.line(TEXT.get("cut", MOST_LINES, lines.size()));
    }
    cautionsOf(check).forEach(brief::line);
    brief.gap();
  }

  private static double largestForce(CheckLine line) {
    return line.values().keySet().stream()
        .filter(name -> name.endsWith("_kn") && !name.startsWith("weight"))
        .mapToDouble(line::number)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
