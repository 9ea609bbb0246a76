package org.kigumi.study.result;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Numbers;
import org.kigumi.result.Collapse;

/** A study as tidy tables: a row for each observation, a column for each variable, and no prose. */
final class StudyTables {
  private static final List<String> RUN_TITLES =
      List.of(
          ("scale pga_gal verdict drift_rad worst_drift_rad collapse_storey collapse_direction"
                  + " collapse_s pieces_broken slide_x_min_mm slide_x_max_mm slide_y_min_mm"
                  + " slide_y_max_mm furthest_slide_mm uplift_mm fallen_weight_kn stands_whole"
                  + " first_period_s energy_error assessment collapse_cause storey_collapse_s"
                  + " post_drift_rad assumed_joints")
              .split(" "));

  private final StudyResult result;
  private final List<String> factors;
  private final List<String> scattered;
  private final int storeys;

  StudyTables(StudyResult result) {
    this.result = result;
    factors = result.series().stream().flatMap(each -> each.factors().stream()).distinct().toList();
    scattered =
        result.series().stream()
            .flatMap(each -> each.cases().getFirst().scatter().keySet().stream())
            .distinct()
            .toList();
    storeys =
        result
            .runs()
            .flatMap(run -> run.outcome().measured().stream())
            .mapToInt(response -> response.storeys().size())
            .max()
            .orElse(0);
  }

  /** Those that have rows. The first row of each has its titles. */
  Map<String, Supplier<Stream<List<String>>>> byFile() {
    Map<String, Supplier<Stream<List<String>>>> tables = new LinkedHashMap<>();
    tables.put(StudyFolder.RUNS, this::runs);
    if (result.series().stream().anyMatch(SeriesResult::searches)) {
      tables.put(StudyFolder.MARGINS, this::margins);
    }
    if (result.series().stream().anyMatch(each -> !each.fragilities().isEmpty())) {
      tables.put(StudyFolder.FRAGILITY, this::fragility);
    }
    RetrofitAdvice advice = result.advice();
    if (advice != null) {
      tables.put(StudyFolder.MEASURES, () -> measures(advice));
    }
    return tables;
  }

  private Stream<List<String>> runs() {
    List<String> drifts =
        IntStream.rangeClosed(1, storeys)
            .boxed()
            .flatMap(i -> Stream.of("x", "y").map(axis -> "drift_" + i + "_" + axis + "_mm"))
            .toList();
    return table(
        join(caseTitles(), RUN_TITLES, drifts, List.of("error")),
        series ->
            series.cases().stream()
                .flatMap(
                    each ->
                        each.runs().stream()
                            .map(run -> join(caseCells(series, each), runCells(each, run)))));
  }

  private List<String> runCells(CaseResult each, CaseTrial run) {
    TrialOutcome outcome = run.outcome();
    List<String> head =
        cells(
            run.scale(),
            each.pgaGal().stream()
                .limit(2)
                .max(Double::compare)
                .map(peak -> Numbers.brief(Numbers.rounded(peak * run.scale(), 1)))
                .orElse(""),
            outcome.verdict().name().toLowerCase(Locale.ROOT));
    List<String> known =
        join(head, outcome.measured().map(StudyTables::responseCells).orElse(List.of()));
    return join(
        known,
        Collections.nCopies(RUN_TITLES.size() + 2 * storeys - known.size(), ""),
        cells(Objects.toString(outcome.error(), "").replace('\n', ' ')));
  }

  private static List<String> responseCells(TrialResponse response) {
    Collapse collapse = response.collapse();
    return join(
        cells(Numbers.rounded(response.drift(), 6), Numbers.rounded(response.worstDrift(), 6)),
        collapse == null
            ? cells("", "", "")
            : cells(
                collapse.storey(),
                collapse.direction().replace("+", "plus-").replaceFirst("^-", "minus-"),
                collapse.timeS()),
        cells(
            response.broken().values().stream().mapToInt(Integer::intValue).sum(),
            response.slidingMm().x().getFirst(),
            response.slidingMm().x().getLast(),
            response.slidingMm().y().getFirst(),
            response.slidingMm().y().getLast(),
            response.furthestSlideMm(),
            response.upliftMm(),
            response.fallenWeightKn(),
            response.standsWhole(),
            response.firstPeriodS(),
            response.energyError(),
            response.assessment().verdict().id(),
            collapse == null ? "" : collapse.cause().id(),
            JsonOptionals.of(response.assessment().storeyCollapse())
                .map(own -> cells(own.timeS()).getFirst())
                .orElse(""),
            JsonOptionals.of(response.worstPost())
                .map(post -> cells(Numbers.rounded(post.angle(), 6)).getFirst())
                .orElse(""),
            response.assessment().assumedJoints()),
        response.storeys().stream()
            .flatMap(storey -> cells(storey.alongXMm(), storey.alongYMm()).stream())
            .toList());
  }

  private Stream<List<String>> margins() {
    return table(
        join(
            caseTitles(),
            List.of(
                "collapse_scale",
                "stands_up_to",
                "failed_scale",
                "storey_collapse_scale",
                "storeys_stand_up_to",
                "assumed_joints")),
        series ->
            series.cases().stream()
                .flatMap(
                    each ->
                        JsonOptionals.of(each.margin()).stream()
                            .map(
                                found ->
                                    join(
                                        caseCells(series, each),
                                        cells(
                                            found.collapseScale(),
                                            found.standsUpTo(),
                                            found.failedScale(),
                                            found.storeyCollapseScale(),
                                            found.storeysStandUpTo(),
                                            each.hasAssumedJoints())))));
  }

  private Stream<List<String>> fragility() {
    return table(
        join(
            List.of("series"),
            factors,
            List.of(
                "scale collapsed stood unknown share low high fitted storey_collapsed assumed_joints"
                    .split(" "))),
        series ->
            series.fragilities().stream()
                .flatMap(
                    curve ->
                        curve.points().stream()
                            .map(
                                point ->
                                    join(
                                        levelCells(series, curve.levels()),
                                        join(
                                            pointCells(curve, point),
                                            cells(
                                                series.cases().stream()
                                                    .anyMatch(CaseResult::hasAssumedJoints)))))));
  }

  private static List<String> pointCells(FragilityCurve curve, FragilityCurve.Point point) {
    return join(
        cells(point.scale(), point.collapsed(), point.stood(), point.unknown()),
        DoubleStream.of(
                point.share(),
                point.low(),
                point.high(),
                curve.fittedAt(point.scale()).orElse(Double.NaN))
            .mapToObj(share -> Double.isNaN(share) ? "" : Numbers.brief(Numbers.rounded(share, 4)))
            .toList(),
        cells(point.storeyCollapsed()));
  }

  private static Stream<List<String>> measures(RetrofitAdvice advice) {
    return Stream.concat(
        Stream.of(List.of("kind", "site", "entry", "layers", "storey", "place", "price")),
        advice.measures().stream()
            .map(
                each ->
                    cells(
                        each.kind().name().toLowerCase(Locale.ROOT),
                        each.site(),
                        each.entry(),
                        each.layers(),
                        each.storey(),
                        each.place(),
                        each.price())));
  }

  private Stream<List<String>> table(
      List<String> titles, Function<SeriesResult, Stream<List<String>>> rows) {
    return Stream.concat(Stream.of(titles), result.series().stream().flatMap(rows));
  }

  private List<String> caseTitles() {
    return join(
        List.of("series"),
        factors,
        scattered.isEmpty() ? List.of() : List.of("sample"),
        scattered.stream().map(quantity -> quantity + "_factor").toList());
  }

  private List<String> caseCells(SeriesResult series, CaseResult each) {
    return join(
        levelCells(series, each.levels()),
        scattered.isEmpty() ? List.of() : cells(each.sample()),
        scattered.stream()
            .flatMap(quantity -> cells(each.scatter().get(quantity)).stream())
            .toList());
  }

  private List<String> levelCells(SeriesResult series, List<String> levels) {
    return join(
        List.of(series.name()),
        factors.stream()
            .mapToInt(series.factors()::indexOf)
            .mapToObj(index -> index < 0 ? "" : levels.get(index))
            .toList());
  }

  private static List<String> cells(@Nullable Object... values) {
    return Stream.of(values)
        .map(
            value ->
                value instanceof Double number
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : Objects.toString(value, ""))
        .toList();
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
