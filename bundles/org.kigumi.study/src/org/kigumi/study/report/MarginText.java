package org.kigumi.study.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.result.report.ShakeText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/** The margin of one house under one motion, how it fails there, and the runs that show it. */
record MarginText(CaseResult found, CollapseMargin margin, TextReport brief) {
  private static final Messages TEXT = Messages.of(MarginText.class);

  /** A worst line of columns that drifts this many times the mean shows a twist. */
  private static final double TWIST = 1.5;

  void write() {
    verdict();
    found
        .collapseScale()
        .flatMap(found::at)
        .flatMap(TrialOutcome::measured)
        .ifPresent(this::manner);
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
      JsonOptionals.of(stands).ifPresent(scale -> brief.line(TEXT.get("margin.stands", scale)));
    } else if (margin.failedScale() == null && stands != null) {
      brief.line(TEXT.get("margin.none", house, stands, motion));
    } else {
      brief.line(
          TEXT.get(
              "margin.unknown", house, JsonOptionals.of(margin.failedScale()).orElse(0.0), motion));
      found.lowestCollapse().ifPresent(scale -> brief.line(TEXT.get("margin.atMost", scale)));
      JsonOptionals.of(stands).ifPresent(scale -> brief.line(TEXT.get("margin.stands", scale)));
    }
  }

  private void manner(TrialResponse response) {
    Collapse fall = Objects.requireNonNull(response.collapse());
    TrialResponse.Drift storey = response.storeys().get(fall.storey() - 1);
    if (fall.cause() == Collapse.Cause.STOREY) {
      storeyFalls(fall, response);
      if (storey.worstAngle() > TWIST * storey.angle() && !fall.direction().equals(Collapse.DOWN)) {
        brief.line(
            TEXT.get("margin.twists", Numbers.fixed(storey.worstAngle() / storey.angle(), 1)));
      }
    } else {
      brief.line(AssessmentText.event(fall, storey.name()));
      ownCollapse(response);
    }
    losses(response);
  }

  private void storeyFalls(Collapse fall, TrialResponse response) {
    brief.line(
        TEXT.get(
            "margin.manner",
            fall.storey(),
            response.storeys().get(fall.storey() - 1).name(),
            StudyTerms.direction(fall),
            Numbers.fixed(Objects.requireNonNull(fall.timeS()), 2)));
  }

  /** That of a whole storey, beside the collapse of a part. */
  private void ownCollapse(TrialResponse response) {
    Collapse own = response.assessment().storeyCollapse();
    if (own != null) {
      storeyFalls(own, response);
      return;
    }
    JsonOptionals.of(response.restDriftRad())
        .ifPresent(drift -> brief.line(TEXT.get("margin.rest", ShakeText.fraction(drift))));
    JsonOptionals.of(margin.storeyCollapseScale())
        .map(scale -> TEXT.get("margin.storey", scale))
        .or(
            () ->
                JsonOptionals.of(margin.storeysStandUpTo())
                    .map(scale -> TEXT.get("margin.noStorey", scale)))
        .ifPresent(brief::line);
  }

  private void losses(TrialResponse response) {
    ShakeResult.Failure first = response.firstLoss();
    if (first == null) {
      brief.line(TEXT.get("margin.unbroken"));
      return;
    }
    brief.line(
        TEXT.get(
            "margin.first",
            Numbers.fixed(first.timeS(), 2),
            first.element(),
            ShakeText.lossOf(first.kind()),
            first.place()));
    brief.line(
        TEXT.get(
            "margin.broken",
            response.broken().entrySet().stream()
                .map(each -> ShakeText.lossOf(each.getKey()) + " × " + each.getValue())
                .collect(Collectors.joining(", "))));
  }

  /** What a reader of the one figure would miss. */
  private void qualifications() {
    found.runs().stream()
        .dropWhile(run -> !run.outcome().collapses())
        .filter(run -> run.outcome().stands())
        .findFirst()
        .ifPresent(run -> brief.line(TEXT.get("margin.again", run.scale())));
    firstStanding(Assessment::isPastSafetyLimit, "margin.pastLimit");
    firstStanding(
        assessment -> assessment.reasons().contains(Assessment.Reason.PIECE_FELL), "margin.inPart");
  }

  private void firstStanding(Predicate<Assessment> test, String key) {
    for (CaseTrial run :
        found.runs().stream().takeWhile(each -> each.outcome().stands()).toList()) {
      Assessment assessment = run.outcome().measured().orElseThrow().assessment();
      if (test.test(assessment)) {
        brief.line(
            TEXT.get(key, run.scale(), AssessmentText.limit(assessment.driftLimits().safetyRad())));
        return;
      }
    }
  }

  private TextTable runs() {
    RunRows rows = new RunRows(found.slides());
    TextTable table = new TextTable();
    table.add(rows.titles(List.of()));
    found.runs().forEach(run -> table.add(rows.cells(List.of(), run)));
    return table;
  }

  private void basis() {
    StudyTerms.peaks(found).ifPresent(brief::line);
    StudyTerms.sites(List.of(found)).forEach(brief::line);
    JsonOptionals.of(margin.unbrokenFrom())
        .ifPresent(
            from ->
                brief.line(
                    TEXT.get("margin.method", from, Objects.requireNonNull(margin.standsUpTo()))));
  }
}
