package org.kigumi.study.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.Numbers;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.report.ShakeText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/** The words that the accounts and charts of a study share. */
final class StudyTerms {
  private static final Messages TEXT = Messages.of(StudyTerms.class);
  private static final int FEW_NAMES = 5;

  /** The one factor whose levels are ours, and not the user's. */
  private static final String RETROFIT = "retrofit";

  private StudyTerms() {}

  static String title(SeriesResult series, int factor) {
    String name = series.factors().get(factor);
    return TEXT.getOr("factor." + name, name);
  }

  static String level(SeriesResult series, int factor, List<String> levels) {
    String level = levels.get(factor);
    return series.factors().get(factor).equals(RETROFIT)
        ? TEXT.getOr("retrofit." + level, level)
        : level;
  }

  /** What tells a case from the others. A bare number is given with its factor. */
  static String label(SeriesResult series, List<Integer> factors, List<String> levels) {
    return factors.stream()
        .map(
            factor ->
                (numberOf(levels.get(factor)).isPresent() ? title(series, factor) + " " : "")
                    + level(series, factor, levels))
        .collect(Collectors.joining(", "));
  }

  /** Of a level such as 0.4 or x0.8. */
  static OptionalDouble numberOf(String level) {
    return NumberStyle.UNSHOWN.parse(level.replaceFirst("^x", ""));
  }

  static String verdict(TrialOutcome outcome) {
    return outcome
        .measured()
        .map(response -> verdict(response.assessment()))
        .orElse(TEXT.get("verdict.failed"));
  }

  private static String verdict(Assessment assessment) {
    Collapse first = assessment.collapse();
    if (first == null) {
      return TEXT.get("verdict." + assessment.verdict().id());
    }
    if (first.cause() == Collapse.Cause.STOREY) {
      return storeyFalls(first);
    }
    String part = TEXT.get("verdict." + first.cause().id());
    return JsonOptionals.of(assessment.storeyCollapse())
        .map(own -> TEXT.get("verdict.then", part, storeyFalls(own)))
        .orElse(part);
  }

  private static String storeyFalls(Collapse fall) {
    return TEXT.get(
        "verdict.collapses",
        fall.storey(),
        direction(fall),
        Numbers.fixed(Objects.requireNonNull(fall.timeS()), 1));
  }

  /** The scale at which a storey collapses, or the bound that is known of it. */
  static String storeyMargin(CollapseMargin margin) {
    return JsonOptionals.of(margin.storeyCollapseScale())
        .map(Numbers::brief)
        .or(
            () ->
                JsonOptionals.of(margin.storeysStandUpTo())
                    .map(scale -> "> " + Numbers.brief(scale)))
        .orElse("–");
  }

  /** Whether a part fell at a lower scale than any storey did. */
  static boolean fallsInPartFirst(CaseResult searched) {
    return searched
        .collapseScale()
        .flatMap(searched::at)
        .filter(TrialOutcome::storeysStand)
        .isPresent();
  }

  static String direction(Collapse fall) {
    return fall.direction().equals(Collapse.DOWN)
        ? TEXT.get("direction.down")
        : TEXT.get("direction.toward", fall.direction().toUpperCase(Locale.ROOT));
  }

  /** A dash for a run that has no figure, or whose figure only says that a storey collapsed. */
  static String ifStanding(TrialOutcome outcome, Function<TrialResponse, String> figure) {
    return outcome.measured().filter(any -> outcome.storeysStand()).map(figure).orElse("–");
  }

  /** The scale, or the bounds that are known of it. */
  static String margin(CaseResult searched) {
    Optional<String> stands =
        JsonOptionals.of(searched.margin())
            .flatMap(margin -> JsonOptionals.of(margin.standsUpTo()))
            .map(Numbers::brief);
    Optional<String> falls = searched.lowestCollapse().map(Numbers::brief);
    if (stands.isPresent() && falls.isPresent()) {
      return searched.collapseScale().isPresent()
          ? falls.get()
          : stands.get() + " … " + falls.get();
    }
    return stands.map(scale -> "> " + scale).or(() -> falls.map(scale -> "≤ " + scale)).orElse("–");
  }

  /** Of the run at which the search ended. */
  static String manner(CaseResult searched) {
    return JsonOptionals.of(searched.margin())
        .flatMap(
            margin ->
                JsonOptionals.of(margin.collapseScale())
                    .or(() -> JsonOptionals.of(margin.failedScale())))
        .flatMap(searched::at)
        .map(StudyTerms::verdict)
        .orElse("–");
  }

  /** Empty if the case could not be set up. */
  static Optional<String> peaks(CaseResult each) {
    return Optional.of(each.pgaGal())
        .filter(peaks -> peaks.size() == 3)
        .map(
            peaks ->
                TEXT.get(
                    "margin.peaks", peaks.stream().map(peak -> Numbers.fixed(peak, 0)).toArray()));
  }

  /** A sentence for each site of their built-in waves; where there are several, with its houses. */
  static List<String> sites(List<CaseResult> cases) {
    Map<String, Set<String>> houses = new TreeMap<>();
    for (CaseResult each : cases) {
      ShakeText.siteInWords(each.site())
          .ifPresent(
              site ->
                  houses
                      .computeIfAbsent(site, any -> new LinkedHashSet<>())
                      .add(each.levels().getFirst()));
    }
    return houses.entrySet().stream()
        .map(each -> (houses.size() == 1 ? "" : few(each.getValue()) + ": ") + each.getKey())
        .toList();
  }

  static String few(Collection<String> names) {
    return names.stream().limit(FEW_NAMES).collect(Collectors.joining(", "))
        + (names.size() > FEW_NAMES ? ", …" : "");
  }

  static String price(double price) {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(price);
  }
}
