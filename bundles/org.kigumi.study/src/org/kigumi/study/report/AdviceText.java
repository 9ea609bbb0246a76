package org.kigumi.study.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.result.Assessment;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.result.report.ShakeText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/** Retrofit advice: what to build, at what price, and the house before and after. */
record AdviceText(RetrofitAdvice advice, SeriesResult series, TextReport brief) {
  private static final Messages TEXT = Messages.of(AdviceText.class);

  /** A margin under this is within the scatter of any real house's strength and weight. */
  private static final double LITTLE_TO_SPARE = 1.2;

  void write() {
    List<String> levels = series.cases().getFirst().levels();
    if (!advice.found()) {
      brief.line(TEXT.get("advice.none", levels.getFirst()));
    } else if (advice.measures().isEmpty()) {
      brief.line(TEXT.get("advice.needless", levels.getFirst()));
    } else {
      brief.line(
          TEXT.get(
              "advice.found",
              levels.getFirst(),
              Stream.of(RetrofitAdvice.Kind.values())
                  .filter(kind -> count(kind) > 0)
                  .map(
                      kind ->
                          TEXT.get(
                              kind == RetrofitAdvice.Kind.WALL ? "advice.walls" : "advice.hardware",
                              count(kind)))
                  .collect(Collectors.joining(TEXT.get("advice.and"))),
              StudyTerms.price(advice.price())));
    }
    target(levels.get(1));
    if (advice.addedWeightKn() > 0) {
      brief.line(TEXT.get("advice.weight", Numbers.fixed(advice.addedWeightKn(), 1)));
    }
    brief.line(
        TEXT.get(
            advice.everythingMisses() ? "advice.everythingFails" : "advice.everything",
            StudyTerms.price(advice.priceOfEverything())));
    StudyTerms.peaks(series.cases().getFirst()).ifPresent(brief::line);
    StudyTerms.sites(series.cases()).forEach(brief::line);
    brief.gap().table(comparison()).gap();
    JsonOptionals.of(advice.proofs())
        .filter(proofs -> proofs.size() > 1)
        .ifPresent(proofs -> brief.table(underEachWave(proofs)).gap());
    if (!advice.found()) {
      JsonOptionals.of(advice.proofs()).flatMap(AdviceText::withinReach).ifPresent(brief::line);
    } else {
      series
          .cases()
          .getLast()
          .at(1)
          .flatMap(TrialOutcome::measured)
          .map(TrialResponse::assessment)
          .filter(Assessment::isPastSafetyLimit)
          .ifPresent(
              past ->
                  brief
                      .line(
                          TEXT.get(
                              "advice.pastLimit",
                              AssessmentText.limit(past.driftLimits().safetyRad())))
                      .gap());
      series
          .cases()
          .getLast()
          .collapseScale()
          .filter(scale -> scale < LITTLE_TO_SPARE)
          .ifPresent(scale -> brief.line(TEXT.get("advice.narrow", scale)).gap());
      if (series.cases().getLast().collapseScale().orElse(Double.MAX_VALUE)
          < series.cases().getFirst().collapseScale().orElse(Double.MAX_VALUE)) {
        brief.line(TEXT.get("advice.lower")).gap();
      }
      plan();
    }
  }

  private void target(String motion) {
    brief.line(TEXT.get("advice.target", advice.target().margin(), motion));
    JsonOptionals.of(advice.target().drift())
        .ifPresent(
            drift ->
                brief.line(
                    TEXT.get("advice.drift", "1/" + Numbers.brief(Numbers.rounded(1 / drift, 1)))));
    if (advice.target().waves() > 1) {
      brief.line(TEXT.get("advice.waves", advice.target().waves()));
    }
  }

  private void plan() {
    if (!advice.measures().isEmpty()) {
      brief.table(measures()).gap();
      brief.line(TEXT.get("advice.method", advice.plansTried()));
    }
    if (advice.target().waves() == 1) {
      brief.line(TEXT.get("advice.oneWave"));
    }
    brief.line(TEXT.get("advice.limits"));
  }

  private long count(RetrofitAdvice.Kind kind) {
    return advice.measures().stream().filter(measure -> measure.kind() == kind).count();
  }

  private TextTable comparison() {
    TextTable table = new TextTable();
    add(table, "", each -> StudyTerms.level(series, 2, each.levels()));
    add(table, TEXT.get("margin"), StudyTerms::margin);
    add(table, TEXT.get("manner"), StudyTerms::manner);
    add(table, TEXT.get("advice.atOne"), each -> each.at(1).map(StudyTerms::verdict).orElse("–"));
    addFigure(table, TEXT.get("drift"), response -> ShakeText.fraction(response.drift()));
    addFigure(table, TEXT.get("worstDrift"), response -> ShakeText.fraction(response.worstDrift()));
    add(
        table,
        TEXT.get("advice.period"),
        each ->
            each.at(1)
                .flatMap(TrialOutcome::measured)
                .map(response -> Numbers.fixed(response.firstPeriodS(), 2))
                .orElse("–"));
    return table;
  }

  private TextTable underEachWave(List<RetrofitAdvice.Proof> proofs) {
    TextTable table = new TextTable();
    table.add(
        Stream.concat(
                Stream.of(StudyTerms.level(series, 2, series.cases().getLast().levels())),
                proofs.getFirst().runs().stream()
                    .map(run -> TEXT.get("advice.atScale", run.scale())))
            .toArray(String[]::new));
    for (RetrofitAdvice.Proof proof : proofs) {
      table.add(
          Stream.concat(Stream.of(proof.motion()), proof.runs().stream().map(AdviceText::cellOf))
              .toArray(String[]::new));
    }
    return table;
  }

  /** The target that the runs with everything do meet, if they stand at a scale of 1. */
  private static Optional<String> withinReach(List<RetrofitAdvice.Proof> proofs) {
    List<CaseTrial> runs = proofs.stream().flatMap(proof -> proof.runs().stream()).toList();
    Predicate<CaseTrial> whole =
        run -> run.outcome().measured().filter(TrialResponse::standsWhole).isPresent();
    List<CaseTrial> atOne = runs.stream().filter(run -> run.scale() == 1).toList();
    if (atOne.isEmpty() || !atOne.stream().allMatch(whole)) {
      return Optional.empty();
    }
    double drift =
        atOne.stream()
            .mapToDouble(run -> run.outcome().measured().orElseThrow().assessment().driftRad())
            .max()
            .orElseThrow();
    double scale = runs.stream().allMatch(whole) ? runs.getLast().scale() : 1;
    return Optional.of(TEXT.get("advice.withinReach", scale, Math.floor(1 / drift)));
  }

  private static String cellOf(CaseTrial run) {
    TrialOutcome outcome = run.outcome();
    return outcome.stands()
        ? TEXT.get(
            "advice.withDrift",
            StudyTerms.verdict(outcome),
            StudyTerms.ifStanding(
                outcome, response -> ShakeText.fraction(response.assessment().driftRad())))
        : StudyTerms.verdict(outcome);
  }

  private void addFigure(TextTable table, String title, Function<TrialResponse, String> figure) {
    add(
        table,
        title,
        each -> each.at(1).map(outcome -> StudyTerms.ifStanding(outcome, figure)).orElse("–"));
  }

  private void add(TextTable table, String title, Function<CaseResult, String> cell) {
    table.add(
        Stream.concat(Stream.of(title), series.cases().stream().map(cell)).toArray(String[]::new));
  }

  private TextTable measures() {
    TextTable table = new TextTable();
    table.add(
        TEXT.get("advice.storey"),
        TEXT.get("advice.site"),
        TEXT.get("advice.entry"),
        TEXT.get("advice.price"),
        TEXT.get("advice.place"));
    advice
        .measures()
        .forEach(
            each ->
                table.add(
                    each.storey(),
                    each.site(),
                    each.entry() + (each.layers() > 1 ? " × " + each.layers() : ""),
                    StudyTerms.price(each.price()),
                    each.place()));
    return table;
  }
}
