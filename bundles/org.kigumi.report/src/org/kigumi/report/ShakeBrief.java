package org.kigumi.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.result.Summary;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** The outcome of a run in a few lines. */
public final class ShakeBrief {
  private static final Messages TEXT = Messages.of(ShakeBrief.class);
  private static final int FAILURES_SHOWN = 5;

  /** The usual limit for a very rare earthquake (Nakagawa 2019, section 5.3.2). */
  public static final double SAFETY_LIMIT = 1.0 / 30;

  public static final double DOUBTFUL_ENERGY_ERROR = 0.02;

  private final Summary summary;
  private final Brief brief = new Brief();

  private ShakeBrief(Summary summary) {
    this.summary = summary;
  }

  public static Brief of(Summary summary) {
    ShakeBrief writer = new ShakeBrief(summary);
    writer.verdict();
    writer.drifts();
    writer.failures();
    writer.basis();
    return writer.brief;
  }

  /** What it means that a kind of part was lost. */
  public static String lossOf(String kind) {
    return TEXT.getOr("lost." + kind, TEXT.get("lost.other", kind));
  }

  public static String unshaken(String axis) {
    return TEXT.get("summary.unshaken", axis);
  }

  private void verdict() {
    String house = summary.house().isEmpty() ? TEXT.get("summary.house") : summary.house();
    Optional<Summary.Storey> first =
        summary.storeys().stream()
            .filter(storey -> storey.collapsedAtS() != null)
            .min(Comparator.comparingDouble(ShakeBrief::collapseTime));
    if (first.isPresent()) {
      line(
          "summary.collapses",
          house,
          summary.storeys().indexOf(first.get()) + 1,
          first.get().name(),
          Numbers.fixed(collapseTime(first.get()), 2));
      return;
    }
    line("summary.stands", house);
    if (summary.storeys().stream()
        .anyMatch(storey -> peak(storey.worstDriftMm()) > SAFETY_LIMIT * storey.heightMm())) {
      line("summary.pastLimit");
    }
    long fallenFeet =
        summary.failures().stream()
            .filter(failure -> failure.kind().equals(Summary.Failure.FOOT))
            .count();
    if (fallenFeet > 0) {
      line("summary.feetFell", fallenFeet, Math.rint(summary.footDropMm()));
    }
    if (summary.fallenWeightKn() > 0) {
      line("summary.fallen", summary.fallenWeightKn());
    }
    if (summary.ending() == Summary.Ending.TIME_LIMIT) {
      line("summary.moving");
    }
    for (String axis : List.of("x", "y")) {
      if (summary.shocks().stream()
          .flatMap(shock -> shock.components().stream())
          .noneMatch(input -> input.axis().equals(axis) && input.pgaGal() > 0)) {
        brief.line(unshaken(axis.toUpperCase(Locale.ROOT)));
      }
    }
  }

  private void drifts() {
    TextTable table = new TextTable();
    table.add(
        TEXT.get("summary.storey"),
        "",
        TEXT.get("summary.range"),
        TEXT.get("summary.peak"),
        TEXT.get("summary.worst"),
        TEXT.get("summary.final"));
    for (int i = summary.storeys().size() - 1; i >= 0; i--) {
      Summary.Storey storey = summary.storeys().get(i);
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
    brief.gap().table(table).gap();
    feetOf(summary).ifPresent(brief::line);
  }

  /** Empty if the feet stay put. */
  public static Optional<String> feetOf(Summary summary) {
    Double furthest = summary.furthestSlideMm();
    if (summary.upliftMm() == 0
        && peak(summary.slidingMm()) == 0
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
    List<Summary.Failure> failures = summary.failures();
    line(failures.isEmpty() ? "summary.noFailures" : "summary.failures", failures.size());
    TextTable table = new TextTable();
    for (Summary.Failure failure : failures.subList(0, Math.min(FAILURES_SHOWN, failures.size()))) {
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
        Numbers.rounded(summary.stepS(), 7),
        Numbers.fixed(100 * summary.energyError(), 3),
        Numbers.fixed(summary.simulatedS(), 1),
        Numbers.fixed(summary.solverWallS(), 1));
    cautionsOf(summary).forEach(brief::line);
  }

  /** What limits the trust in its figures. */
  public static List<String> cautionsOf(Summary summary) {
    List<String> cautions = new ArrayList<>();
    if (summary.energyError() > DOUBTFUL_ENERGY_ERROR) {
      cautions.add(TEXT.get("summary.doubtful"));
    }
    Summary.Pair tilt = summary.groundTilt();
    if (tilt != null) {
      cautions.add(
          TEXT.get("summary.tilt", Numbers.rounded(tilt.x(), 4), Numbers.rounded(tilt.y(), 4)));
    }
    return cautions;
  }

  private void shock(Summary.Shock shock) {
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
    if (summary.shocks().size() > 1) {
      double angle =
          IntStream.range(0, shock.driftMm().size())
              .mapToDouble(i -> peak(shock.driftMm().get(i)) / summary.storeys().get(i).heightMm())
              .max()
              .orElseThrow();
      table.add("", TEXT.get("summary.shockDrift"), fraction(angle));
    }
    brief.table(table);
  }

  private void line(String key, Object... arguments) {
    brief.line(TEXT.get(key, arguments));
  }

  private static double collapseTime(Summary.Storey storey) {
    return Objects.requireNonNull(storey.collapsedAtS());
  }

  private static double peak(Summary.Ranges ranges) {
    return Math.max(peak(ranges.x()), peak(ranges.y()));
  }

  private static double peak(List<Double> range) {
    return Math.max(-range.getFirst(), range.getLast());
  }

  private static String range(List<Double> range) {
    return Numbers.fixed(range.getFirst(), 1) + " … " + Numbers.fixed(range.getLast(), 1);
  }

  private static String angle(Summary.Storey storey, List<Double> range) {
    return fraction(peak(range) / storey.heightMm());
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
