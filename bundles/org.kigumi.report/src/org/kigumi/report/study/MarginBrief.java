package org.kigumi.report.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kigumi.report.Brief;
import org.kigumi.report.ShakeBrief;
import org.kigumi.report.TextTable;
import org.kigumi.result.Summary;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.Margin;
import org.kigumi.study.result.Maybe;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.Response;
import org.kigumi.study.result.Run;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** The margin of one house under one motion, how it fails there, and the runs that show it. */
record MarginBrief(CaseResult found, Margin margin, Brief brief) {
  private static final Messages TEXT = Messages.of(MarginBrief.class);

  /** A worst line of columns that drifts this many times the mean shows a twist. */
  private static final double TWIST = 1.5;

  void write() {
    verdict();
    found.collapseScale().flatMap(found::at).flatMap(Outcome::measured).ifPresent(this::manner);
    qualifications();
    brief.gap().table(runs()).gap();
    basis();
  }

  private void verdict() {
    String house = found.levels().get(0);
    String motion = found.levels().get(1);
    Double stands = margin.standsUpTo();
    Double collapses = margin.collapseScale();
    if (collapses != null) {
      brief.line(
          TEXT.get(stands == null ? "margin.atOnce" : "margin.found", house, collapses, motion));
      Maybe.of(stands).ifPresent(scale -> brief.line(TEXT.get("margin.stands", scale)));
    } else if (margin.failedScale() == null && stands != null) {
      brief.line(TEXT.get("margin.none", house, stands, motion));
    } else {
      brief.line(
          TEXT.get("margin.unknown", house, Maybe.of(margin.failedScale()).orElse(0.0), motion));
      found.lowestCollapse().ifPresent(scale -> brief.line(TEXT.get("margin.atMost", scale)));
      Maybe.of(stands).ifPresent(scale -> brief.line(TEXT.get("margin.stands", scale)));
    }
  }

  private void manner(Response response) {
    Response.Collapse fall = Objects.requireNonNull(response.collapse());
    Response.Drift storey = response.storeys().get(fall.storey() - 1);
    brief.line(
        TEXT.get(
            "margin.manner",
            fall.storey(),
            storey.name(),
            Terms.direction(fall),
            Numbers.fixed(fall.timeS(), 2)));
    if (storey.worstAngle() > TWIST * storey.angle() && !fall.direction().equals("down")) {
      brief.line(TEXT.get("margin.twists", Numbers.fixed(storey.worstAngle() / storey.angle(), 1)));
    }
    Summary.Failure first = response.firstLoss();
    if (first == null) {
      brief.line(TEXT.get("margin.unbroken"));
      return;
    }
    brief.line(
        TEXT.get(
            "margin.first",
            Numbers.fixed(first.timeS(), 2),
            first.element(),
            ShakeBrief.lossOf(first.kind()),
            first.place()));
    brief.line(
        TEXT.get(
            "margin.broken",
            response.broken().entrySet().stream()
                .map(each -> ShakeBrief.lossOf(each.getKey()) + " × " + each.getValue())
                .collect(Collectors.joining(", "))));
  }

  /** What a reader of the one figure would miss. */
  private void qualifications() {
    found.runs().stream()
        .dropWhile(run -> !run.outcome().collapses())
        .filter(run -> run.outcome().stands())
        .findFirst()
        .ifPresent(run -> brief.line(TEXT.get("margin.again", run.scale())));
    firstStanding(response -> response.worstDrift() > ShakeBrief.SAFETY_LIMIT)
        .ifPresent(scale -> brief.line(TEXT.get("margin.pastLimit", scale)));
    firstStanding(response -> !response.standsWhole())
        .ifPresent(scale -> brief.line(TEXT.get("margin.inPart", scale)));
  }

  private Optional<Double> firstStanding(Predicate<Response> test) {
    return found.runs().stream()
        .takeWhile(run -> run.outcome().stands())
        .filter(run -> run.outcome().measured().filter(test).isPresent())
        .map(Run::scale)
        .findFirst();
  }

  private TextTable runs() {
    RunRows rows = new RunRows(found.slides());
    TextTable table = new TextTable();
    table.add(rows.titles(List.of()));
    found.runs().forEach(run -> table.add(rows.cells(List.of(), run)));
    return table;
  }

  private void basis() {
    Terms.peaks(found).ifPresent(brief::line);
    Maybe.of(margin.unbrokenFrom())
        .ifPresent(
            from ->
                brief.line(
                    TEXT.get("margin.method", from, Objects.requireNonNull(margin.standsUpTo()))));
  }
}
