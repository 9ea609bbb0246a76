package org.kigumi.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.TrialResponse;

/**
 * Figures against the last factor that varies, with a line or a set of bars for each of the others.
 */
record FactorCharts(SeriesResult series, List<Integer> varied) {
  private static final Messages TEXT = Messages.of(FactorCharts.class);

  /**
   * @param bounded which cases have only a bound for their value, and are marked with {@code mark}
   */
  private record Figure(
      String title,
      ToDoubleFunction<CaseResult> value,
      Predicate<CaseResult> bounded,
      String mark) {}

  Stream<Chart> margins() {
    return of(
        new Figure(
            TEXT.get("margin"),
            each -> each.collapseScale().orElse(each.sureToStand()),
            each -> each.collapseScale().isEmpty(),
            TEXT.get("chart.atLeast")));
  }

  /** Of cases that have one run each. One that collapsed was cut short. */
  Stream<Chart> responses() {
    Predicate<CaseResult> falls = each -> each.runs().getFirst().outcome().collapses();
    String mark = TEXT.get("chart.collapse");
    Figure drift =
        new Figure(
            TEXT.get("chart.drift"),
            each -> StudyCharts.drift(each.runs().getFirst()),
            falls,
            mark);
    Figure slide =
        new Figure(
            TEXT.get("slide"),
            each ->
                each.runs()
                    .getFirst()
                    .outcome()
                    .measured()
                    .map(TrialResponse::furthestSlideMm)
                    .orElse(Double.NaN),
            falls,
            mark);
    return series.slides() ? Stream.concat(of(drift), of(slide)) : of(drift);
  }

  private Stream<Chart> of(Figure figure) {
    List<String> levels = series.levelsOf(varied.getLast());
    boolean numeric = levels.stream().allMatch(level -> StudyTerms.numberOf(level).isPresent());
    if (!numeric && levels.size() > StudyCharts.MOST_BARS) {
      return Stream.empty();
    }
    // The last factor changes fastest, so the cases of one line follow each other.
    List<List<CaseResult>> lines =
        IntStream.iterate(0, from -> from < series.cases().size(), from -> from + levels.size())
            .mapToObj(from -> series.cases().subList(from, from + levels.size()))
            .map(
                cases ->
                    numeric
                        ? cases.stream().sorted(Comparator.comparingDouble(this::across)).toList()
                        : cases)
            .toList();
    return StudyCharts.inCharts(lines)
        .map(
            some ->
                new Chart(
                    StudyCharts.titled(series, figure.title),
                    StudyTerms.title(series, varied.getLast()),
                    figure.title,
                    numeric ? Chart.Shape.SWEEP : Chart.Shape.BARS,
                    numeric ? List.of() : levels,
                    numeric ? asLines(some, figure) : asBars(some, figure)));
  }

  private List<Chart.Series> asLines(List<List<CaseResult>> lines, Figure figure) {
    List<CaseResult> marked = lines.stream().flatMap(List::stream).filter(figure.bounded).toList();
    return Stream.concat(
            lines.stream()
                .map(
                    cases ->
                        values(nameOf(cases, figure), cases, figure.value).as(Chart.Style.DOTTED)),
            marked.isEmpty()
                ? Stream.empty()
                : Stream.of(values(figure.mark, marked, figure.value).as(Chart.Style.CROSSES)))
        .toList();
  }

  /** A bar has no mark, so those that need one are a series of their own. */
  private List<Chart.Series> asBars(List<List<CaseResult>> lines, Figure figure) {
    List<Chart.Series> bars = new ArrayList<>();
    for (List<CaseResult> cases : lines) {
      for (boolean marked : new boolean[] {false, true}) {
        if (cases.stream().anyMatch(each -> figure.bounded.test(each) == marked)) {
          bars.add(
              values(
                  nameOf(cases, figure) + (marked ? " (" + figure.mark + ")" : ""),
                  cases,
                  each ->
                      figure.bounded.test(each) == marked
                          ? figure.value.applyAsDouble(each)
                          : Double.NaN));
        }
      }
    }
    return bars;
  }

  private Chart.Series values(
      String name, List<CaseResult> cases, ToDoubleFunction<CaseResult> value) {
    return new Chart.Series(
        name,
        StudyCharts.NO_TIMES,
        cases.stream().mapToDouble(this::across).toArray(),
        cases.stream().mapToDouble(value).toArray());
  }

  private String nameOf(List<CaseResult> cases, Figure figure) {
    String label =
        StudyTerms.label(series, varied.subList(0, varied.size() - 1), cases.getFirst().levels());
    return label.isEmpty() ? figure.title : label;
  }

  private double across(CaseResult each) {
    return StudyTerms.numberOf(each.levels().get(varied.getLast())).orElse(0);
  }
}
