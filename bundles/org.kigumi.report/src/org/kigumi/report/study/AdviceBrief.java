package org.kigumi.report.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.report.AssessmentText;
import org.kigumi.report.Brief;
import org.kigumi.report.ShakeBrief;
import org.kigumi.report.TextTable;
import org.kigumi.result.Assessment;
import org.kigumi.study.result.Advice;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.Maybe;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.Response;
import org.kigumi.study.result.Run;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** Retrofit advice: what to build, at what price, and the house before and after. */
record AdviceBrief(Advice advice, SeriesResult series, Brief brief) {
  private static final Messages TEXT = Messages.of(AdviceBrief.class);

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
              Stream.of(Advice.Kind.values())
                  .filter(kind -> count(kind) > 0)
                  .map(
                      kind ->
                          TEXT.get(
                              kind == Advice.Kind.WALL ? "advice.walls" : "advice.hardware",
                              count(kind)))
                  .collect(Collectors.joining(TEXT.get("advice.and"))),
              Terms.price(advice.price())));
    }
    target(levels.get(1));
    if (advice.addedWeightKn() > 0) {
      brief.line(TEXT.get("advice.weight", Numbers.fixed(advice.addedWeightKn(), 1)));
    }
    brief.line(
        TEXT.get(
            advice.everythingMisses() ? "advice.everythingFails" : "advice.everything",
            Terms.price(advice.priceOfEverything())));
    Terms.peaks(series.cases().getFirst()).ifPresent(brief::line);
    Terms.sites(series.cases()).forEach(brief::line);
    brief.gap().table(comparison()).gap();
    Maybe.of(advice.proofs())
        .filter(proofs -> proofs.size() > 1)
        .ifPresent(proofs -> brief.table(underEachWave(proofs)).gap());
    if (!advice.found()) {
      Maybe.of(advice.proofs()).flatMap(AdviceBrief::withinReach).ifPresent(brief::line);
    } else {
      series
          .cases()
          .getLast()
          .at(1)
          .flatMap(Outcome::measured)
          .map(Response::assessment)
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
    Maybe.of(advice.target().drift())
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

  private long count(Advice.Kind kind) {
    return advice.measures().stream().filter(measure -> measure.kind() == kind).count();
  }

  private TextTable comparison() {
    TextTable table = new TextTable();
    add(table, "", each -> Terms.level(series, 2, each.levels()));
    add(table, TEXT.get("margin"), Terms::margin);
    add(table, TEXT.get("manner"), Terms::manner);
    add(table, TEXT.get("advice.atOne"), each -> each.at(1).map(Terms::verdict).orElse("–"));
    addFigure(table, TEXT.get("drift"), response -> ShakeBrief.fraction(response.drift()));
    addFigure(
        table, TEXT.get("worstDrift"), response -> ShakeBrief.fraction(response.worstDrift()));
    add(
        table,
        TEXT.get("advice.period"),
        each ->
            each.at(1)
                .flatMap(Outcome::measured)
                .map(response -> Numbers.fixed(response.firstPeriodS(), 2))
                .orElse("–"));
    return table;
  }

  private TextTable underEachWave(List<Advice.Proof> proofs) {
    TextTable table = new TextTable();
    table.add(
        Stream.concat(
                Stream.of(Terms.level(series, 2, series.cases().getLast().levels())),
                proofs.getFirst().runs().stream()
                    .map(run -> TEXT.get("advice.atScale", run.scale())))
            .toArray(String[]::new));
    for (Advice.Proof proof : proofs) {
      table.add(
          Stream.concat(Stream.of(proof.motion()), proof.runs().stream().map(AdviceBrief::cellOf))
              .toArray(String[]::new));
    }
    return table;
  }

  /** The target that the runs with everything do meet, if they stand at a scale of 1. */
  private static Optional<String> withinReach(List<Advice.Proof> proofs) {
    List<Run> runs = proofs.stream().flatMap(proof -> proof.runs().stream()).toList();
    Predicate<Run> whole =
        run -> run.outcome().measured().filter(Response::standsWhole).isPresent();
    List<Run> atOne = runs.stream().filter(run -> run.scale() == 1).toList();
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

  private static String cellOf(Run run) {
    Outcome outcome = run.outcome();
    return outcome.stands()
        ? TEXT.get(
            "advice.withDrift",
            Terms.verdict(outcome),
            Terms.ifStanding(
                outcome, response -> ShakeBrief.fraction(response.assessment().driftRad())))
        : Terms.verdict(outcome);
  }

  private void addFigure(TextTable table, String title, Function<Response, String> figure) {
    add(
        table,
        title,
        each -> each.at(1).map(outcome -> Terms.ifStanding(outcome, figure)).orElse("–"));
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
                    Terms.price(each.price()),
                    each.place()));
    return table;
  }
}
