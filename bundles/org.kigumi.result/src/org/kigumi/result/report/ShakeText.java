package org.kigumi.result.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.result.ShakeResult;

/** The outcome of a run in a few lines. */
public final class ShakeText {
  private static final Messages TEXT = Messages.of(ShakeText.class);
  private static final int FAILURES_SHOWN = 5;

  private final ShakeResult summary;
  private final TextReport brief = new TextReport();

  private ShakeText(ShakeResult summary) {
    this.summary = summary;
  }

  public static TextReport of(ShakeResult summary) {
    return of(summary, summary.cautions());
  }

  /**
   * @param cautions to follow the verdict; none for a caller that shows them in its own way
   */
  public static TextReport of(ShakeResult summary, List<String> cautions) {
    ShakeText writer = new ShakeText(summary);
    AssessmentText.of(summary).forEach(writer.brief::line);
    cautions.forEach(writer.brief::line);
    writer.brief.gap().table(driftsOf(summary)).gap();
    notesOf(summary).forEach(writer.brief::line);
    writer.failures();
    writer.basis();
    return writer.brief;
  }

  /** What it means that a kind of part was lost. */
  public static String lossOf(String kind) {
    return TEXT.getOr("lost." + kind, TEXT.get("lost.other", kind));
  }

  public static TextTable driftsOf(ShakeResult summary) {
    TextTable table = new TextTable();
    table.add(
        TEXT.get("summary.storey"),
        "",
        TEXT.get("summary.range"),
        TEXT.get("summary.peak"),
        TEXT.get("summary.worst"),
        TEXT.get("summary.final"));
    for (int i = summary.storeys().size() - 1; i >= 0; i--) {
      ShakeResult.Storey storey = summary.storeys().get(i);
      table.add(
          (i + 1) + " (" + storey.name() + ")",
          "X",
          range(storey.driftMm().x()),
          angle(storey, storey.driftMm().x()),
          angle(storey, storey.worstDriftMm().x()),
          Numbers.fixed(storey.finalDriftMm().x(), 1));
      table.add(
          "",
          "Y",
          range(storey.driftMm().y()),
          angle(storey, storey.driftMm().y()),
          angle(storey, storey.worstDriftMm().y()),
          Numbers.fixed(storey.finalDriftMm().y(), 1));
    }
    return table;
  }

  /** What goes with the table of drifts. */
  public static List<String> notesOf(ShakeResult summary) {
    List<String> notes = new ArrayList<>();
    Double until = summary.peaksUntilS();
    if (until != null) {
      notes.add(TEXT.get("summary.until", Numbers.fixed(until, 2)));
    }
    ShakeResult.Post post = summary.worstPost();
    if (post != null) {
      notes.add(TEXT.get("summary.post", fraction(post.angle()), post.element(), post.place()));
    }
    feetOf(summary).ifPresent(notes::add);
    long fallenFeet =
        summary.failures().stream()
            .filter(failure -> failure.kind().equals(ShakeResult.Failure.FOOT))
            .count();
    if (fallenFeet > 0) {
      notes.add(TEXT.get("summary.feetFell", fallenFeet, Math.rint(summary.footDropMm())));
    }
    return notes;
  }

  /** Empty if the feet stay put. */
  private static Optional<String> feetOf(ShakeResult summary) {
    Double furthest = summary.furthestSlideMm();
    if (summary.upliftMm() == 0
        && summary.slidingMm().peak() == 0
        && (furthest == null || furthest == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        TEXT.get(
            furthest == null ? "summary.feet" : "summary.feet.furthest",
            range(summary.slidingMm().x()),
            range(summary.slidingMm().y()),
            Numbers.fixed(summary.upliftMm(), 1),
            Numbers.fixed(furthest == null ? 0 : furthest, 1)));
  }

  private void failures() {
    List<ShakeResult.Failure> failures = summary.failures();
    line(failures.isEmpty() ? "summary.noFailures" : "summary.failures", failures.size());
    TextTable table = new TextTable();
    for (ShakeResult.Failure failure :
        failures.subList(0, Math.min(FAILURES_SHOWN, failures.size()))) {
      table.add(
          TEXT.get("summary.time", Numbers.fixed(failure.timeS(), 2)),
          failure.element(),
          lossOf(failure.kind()),
          failure.place());
    }
    brief.table(table).gap();
  }

  private void basis() {
    summary.shocks().forEach(this::shock);
    line(
        "summary.run",
        Numbers.fixed(summary.firstPeriodS(), 3),
        summary.describeStep(),
        Numbers.fixed(100 * summary.energyError(), 3),
        Numbers.fixed(summary.simulatedS(), 1),
        Numbers.fixed(summary.solverWallS(), 1));
    AssessmentText.criteria(summary.assessment()).forEach(brief::line);
  }

  private void shock(ShakeResult.Shock shock) {
    line(
        "summary.motion",
        shock.fromS(),
        shock.fromS() + shock.durationS(),
        Numbers.rounded(shock.startS(), 2));
    TextTable table = new TextTable();
    shock
        .components()
        .forEach(
            input ->
                table.add(
                    input.axis().toUpperCase(Locale.ROOT),
                    input.name(),
                    TEXT.get("summary.pga", Numbers.fixed(input.pgaGal(), 0))));
    if (summary.shocks().size() > 1 && !shock.driftMm().isEmpty()) {
      double angle =
          IntStream.range(0, shock.driftMm().size())
              .mapToDouble(i -> shock.driftMm().get(i).peak() / summary.storeys().get(i).heightMm())
              .max()
              .orElseThrow();
      table.add("", TEXT.get("summary.shockDrift"), fraction(angle));
    }
    brief.table(table);
    siteInWords(shock.site()).ifPresent(brief::line);
  }

  /** Empty for a record. */
  public static Optional<String> siteInWords(ShakeResult.@Nullable Site site) {
    return site == null
        ? Optional.empty()
        : Optional.of(TEXT.get("summary.site", site.soilType(), site.zoneFactor()));
  }

  private void line(String key, Object... arguments) {
    brief.line(TEXT.get(key, arguments));
  }

  private static String range(List<Double> range) {
    return Numbers.fixed(range.getFirst(), 1) + " … " + Numbers.fixed(range.getLast(), 1);
  }

  private static String angle(ShakeResult.Storey storey, List<Double> range) {
    return fraction(ShakeResult.Ranges.peakOf(range) / storey.heightMm());
  }

  /** As 1/n, with n rounded down so that the angle is never understated. */
  public static String fraction(double angle) {
    double n = 1 / angle;
    if (n > 9999 || n < 1) {
      return n < 1 ? "> 1" : "< 1/9999";
    }
    return "1/" + Numbers.brief(n < 10 ? Math.floor(n * 100) / 100 : Math.floor(n));
  }
}
