package org.kigumi.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;

/** The charts of a study. Each series gets those that suit what it varies. */
public final class StudyCharts {
  static final int MOST_LINES = 8;

  /** Of one kind, for one series. The tables hold the rest. */
  static final int MOST_CHARTS = 6;

  static final double[] NO_TIMES = {};

  private static final Messages TEXT = Messages.of(StudyCharts.class);
  static final int MOST_BARS = 24;

  private final SeriesResult series;
  private final List<Integer> varied;

  private StudyCharts(SeriesResult series) {
    this.series = series;
    varied = series.varied();
  }

  public static List<Chart> of(StudyResult study) {
    return study.series().stream()
        .flatMap(series -> new StudyCharts(series).all(study.advice() == null))
        .filter(chart -> !chart.series().isEmpty())
        .toList();
  }

  static String titled(SeriesResult series, String... parts) {
    return Stream.concat(Stream.of(series.name()), Stream.of(parts))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }

  private Stream<Chart> all(boolean compare) {
    if (!series.fragilities().isEmpty()) {
      return new FragilityCharts(series, varied).all();
    }
    if (series.levelsOf(0).size() > MOST_BARS) {
      return stock();
    }
    if (series.searches()) {
      return Stream.concat(
          compare && !varied.isEmpty()
              ? new FactorCharts(series, varied).margins()
              : Stream.empty(),
          againstScale());
    }
    return varied.isEmpty() || series.cases().getFirst().runs().size() > 1
        ? againstScale()
        : new FactorCharts(series, varied).responses();
  }

  private Stream<Chart> againstScale() {
    return inCharts(series.cases())
        .map(
            cases -> {
              List<Chart.Series> lines = new ArrayList<>();
              for (CaseResult each : cases) {
                String label = StudyTerms.label(series, varied, each.levels());
                lines.add(
                    curve(label.isEmpty() ? each.levels().get(1) : label, each.runs())
                        .as(Chart.Style.DOTTED));
              }
              List<CaseTrial> runs = cases.stream().flatMap(each -> each.runs().stream()).toList();
              List<CaseTrial> fallen =
                  runs.stream().filter(run -> run.outcome().collapses()).toList();
              if (!fallen.isEmpty()) {
                lines.add(curve(TEXT.get("chart.collapse"), fallen).as(Chart.Style.CROSSES));
              }
              double[] across = {
                0, runs.stream().mapToDouble(CaseTrial::scale).max().orElseThrow()
              };
              runs.stream()
                  .flatMap(run -> run.outcome().measured().stream())
                  .map(response -> response.assessment().driftLimits().safetyRad())
                  .distinct()
                  .forEach(
                      limit ->
                          lines.add(
                              new Chart.Series(
                                      AssessmentText.limit(limit),
                                      NO_TIMES,
                                      across,
                                      new double[] {100 * limit, 100 * limit})
                                  .asReference()));
              return Chart.of(
                  titled(series, TEXT.get("chart.againstScale")),
                  TEXT.get("scale"),
                  TEXT.get("chart.drift"),
                  Chart.Shape.LOOP,
                  lines);
            });
  }

  /** For many houses, the share of them that collapse. Those whose run failed are left out. */
  private Stream<Chart> stock() {
    List<Integer> others = varied.subList(1, varied.size());
    Map<String, List<CaseResult>> groups =
        series.cases().stream()
            .collect(
                Collectors.groupingBy(
                    each -> StudyTerms.label(series, others, each.levels()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    double[] scales =
        series.cases().stream()
            .flatMap(each -> each.runs().stream())
            .mapToDouble(CaseTrial::scale)
            .distinct()
            .sorted()
            .toArray();
    List<Chart.Series> lines = new ArrayList<>();
    groups.forEach(
        (label, cases) ->
            lines.add(
                new Chart.Series(
                        label.isEmpty() ? cases.getFirst().levels().get(1) : label,
                        NO_TIMES,
                        scales,
                        Arrays.stream(scales)
                            .map(scale -> percentCollapsed(cases, scale))
                            .toArray())
                    .as(Chart.Style.DOTTED)));
    return inCharts(lines)
        .map(
            some ->
                Chart.of(
                    titled(series, TEXT.get("chart.stock")),
                    TEXT.get("scale"),
                    TEXT.get("chart.share"),
                    Chart.Shape.LOOP,
                    some));
  }

  private static double percentCollapsed(List<CaseResult> cases, double scale) {
    return cases.stream()
        .map(each -> each.verdictAt(scale))
        .filter(verdict -> verdict != TrialOutcome.Verdict.FAILED)
        .mapToDouble(verdict -> verdict == TrialOutcome.Verdict.COLLAPSES ? 100 : 0)
        .average()
        .orElse(Double.NaN);
  }

  static <T> Stream<List<T>> inCharts(List<T> lines) {
    return IntStream.iterate(0, from -> from < lines.size(), from -> from + MOST_LINES)
        .limit(MOST_CHARTS)
        .mapToObj(from -> lines.subList(from, Math.min(lines.size(), from + MOST_LINES)));
  }

  private static Chart.Series curve(String name, List<CaseTrial> runs) {
    return new Chart.Series(
        name,
        NO_TIMES,
        runs.stream().mapToDouble(CaseTrial::scale).toArray(),
        // Where only a part fell, the cross marks the collapse, and its height is the drift of the
        // rest.
        runs.stream()
            .mapToDouble(
                run ->
                    run.outcome().storeysStand()
                        ? 100 * run.outcome().measured().orElseThrow().drift()
                        : drift(run))
            .toArray());
  }

  /**
   * In per cent. A storey that is crushed hardly leans, nor need a house whose wing falls, so a
   * collapse is drawn at its criterion.
   */
  static double drift(CaseTrial run) {
    return run.outcome()
        .measured()
        .map(
            response ->
                100 * (run.outcome().collapses() ? response.collapseDrift() : response.drift()))
        .orElse(Double.NaN);
  }
}
