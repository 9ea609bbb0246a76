package org.kigumi.study.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.TrialOutcome;

/**
 * One series as a table: of its fragility curves, its margins or its runs.
 *
 * @param mostRows beyond which a table is cut short
 */
record SeriesText(SeriesResult series, List<Integer> varied, int mostRows, TextReport brief) {
  private static final Messages TEXT = Messages.of(SeriesText.class);

  void write() {
    if (!series.name().isEmpty()) {
      brief.heading(series.name());
    }
    List<String> levels = series.cases().getFirst().levels();
    IntStream.range(0, levels.size())
        .filter(factor -> !varied.contains(factor))
        .forEach(
            factor -> brief.line(StudyTerms.title(series, factor) + ": " + levels.get(factor)));
    if (series.cases().stream().map(CaseResult::pgaGal).distinct().count() == 1) {
      StudyTerms.peaks(series.cases().getFirst()).ifPresent(brief::line);
    }
    StudyTerms.sites(series.cases()).forEach(brief::line);
    if (series.isOverMotions() && series.searches() && series.cases().getFirst().sample() == null) {
      margins();
      overMotions();
    } else if (!series.fragilities().isEmpty()) {
      fragilities();
    } else if (series.searches()) {
      margins();
    } else {
      runs();
    }
    brief.gap();
  }

  private void runs() {
    RunRows rows = new RunRows(series.slides());
    table(
        rows.titles(titles()),
        series.cases().stream()
            .flatMap(
                each -> each.runs().stream().map(run -> rows.cells(cells(each.levels()), run))),
        StudyFolder.RUNS);
  }

  private void margins() {
    boolean parts = series.cases().stream().anyMatch(StudyTerms::fallsInPartFirst);
    int columns = varied.size() + (parts ? 3 : 2);
    table(
        Arrays.copyOf(
            row(titles(), TEXT.get("margin"), TEXT.get("manner"), TEXT.get("storeyMargin")),
            columns),
        series.cases().stream()
            .map(
                each ->
                    Arrays.copyOf(
                        row(
                            cells(each.levels()),
                            StudyTerms.margin(each),
                            StudyTerms.manner(each),
                            JsonOptionals.of(each.margin())
                                .map(StudyTerms::storeyMargin)
                                .orElse("–")),
                        columns)),
        StudyFolder.MARGINS);
  }

  private void overMotions() {
    FragilityCurve curve = series.fragilities().getFirst();
    Double median = curve.median();
    Double beta = curve.beta();
    brief
        .gap()
        .line(curve.levels().get(1))
        .line(
            median == null || beta == null
                ? TEXT.get("set.noFit")
                : TEXT.get(
                    "set.median",
                    curve.samples(),
                    Numbers.fixed(median, 2),
                    Numbers.fixed(beta, 2),
                    Numbers.fixed(median / Math.exp(beta), 2),
                    Numbers.fixed(median * Math.exp(beta), 2)));
    brief.line(
        TEXT.get(
            "set.atOne",
            series.cases().stream()
                .filter(each -> each.verdictAt(1) == TrialOutcome.Verdict.COLLAPSES)
                .count(),
            curve.samples()));
  }

  private void fragilities() {
    table(
        row(titles(), TEXT.get("fragility.samples"), TEXT.get("fragility.median"), "β"),
        series.fragilities().stream()
            .map(
                curve ->
                    row(
                        cells(curve.levels()),
                        String.valueOf(curve.samples()),
                        JsonOptionals.of(curve.median())
                            .map(median -> Numbers.fixed(median, 2))
                            .orElse("–"),
                        JsonOptionals.of(curve.beta())
                            .map(beta -> Numbers.fixed(beta, 2))
                            .orElse("–"))),
        StudyFolder.FRAGILITY);
    if (series.fragilities().stream().anyMatch(curve -> curve.median() == null)) {
      brief.line(TEXT.get("fragility.noFit"));
    }
    brief.gap();
    table(
        row(
            titles(),
            TEXT.get("scale"),
            TEXT.get("fragility.collapsed"),
            TEXT.get("fragility.band", 100 * FragilityCurve.CONFIDENCE),
            TEXT.get("fragility.storey")),
        series.fragilities().stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .map(
                            point ->
                                row(
                                    cells(curve.levels()),
                                    Numbers.brief(point.scale()),
                                    point.collapsed() + " / " + (point.collapsed() + point.stood()),
                                    // Rounded outward, so that the band is never understated.
                                    (int) Math.floor(100 * point.low())
                                        + " … "
                                        + (int) Math.ceil(100 * point.high())
                                        + " %",
                                    String.valueOf(point.storeyCollapsed())))),
        StudyFolder.FRAGILITY);
    brief.line(TEXT.get(series.isOverMotions() ? "set.method" : "fragility.method"));
  }

  private void table(String[] titles, Stream<String[]> rows, String file) {
    List<String[]> first = rows.limit(mostRows + 1L).toList();
    TextTable table = new TextTable();
    table.add(titles);
    first.stream().limit(mostRows).forEach(table::add);
    brief.table(table);
    if (first.size() > mostRows) {
      brief.line(TEXT.get("table.cut", mostRows, file));
    }
  }

  private List<String> titles() {
    return varied.stream().map(factor -> StudyTerms.title(series, factor)).toList();
  }

  private List<String> cells(List<String> levels) {
    return varied.stream().map(factor -> StudyTerms.level(series, factor, levels)).toList();
  }

  private static String[] row(List<String> before, String... own) {
    return Stream.concat(before.stream(), Stream.of(own)).toArray(String[]::new);
  }
}
