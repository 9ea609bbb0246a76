package org.kigumi.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.result.Assessment;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/** What a study found, in a few lines and tables. */
public final class StudyText {
  /** As many rows of a table as suit a terminal or a panel. */
  public static final int FEW_ROWS = 40;

  private static final Messages TEXT = Messages.of(StudyText.class);
  private static final int FAILURES_SHOWN = 5;
  private static final int CRITERIA_SHOWN = 6;

  private StudyText() {}

  public static TextReport of(StudyResult study, int mostRows) {
    TextReport brief = new TextReport();
    SeriesResult first = study.series().getFirst();
    RetrofitAdvice advice = study.advice();
    CollapseMargin margin = first.cases().getFirst().margin();
    if (advice != null) {
      new AdviceText(advice, first, brief).write();
    } else if (margin != null && study.series().size() == 1 && first.cases().size() == 1) {
      new MarginText(first.cases().getFirst(), margin, brief).write();
    } else {
      brief
          .line(
              TEXT.get(
                  "study.counts",
                  study.name(),
                  study.runs().count(),
                  study.count(TrialOutcome.Verdict.STANDS),
                  study.count(TrialOutcome.Verdict.COLLAPSES),
                  study.count(TrialOutcome.Verdict.FAILED)))
          .gap();
      study
          .series()
          .forEach(series -> new SeriesText(series, series.varied(), mostRows, brief).write());
    }
    if (hasAssumedJoints(study)) {
      brief.line(AssessmentText.assumedJoints());
    }
    criteria(study).forEach(brief::line);
    return brief;
  }

  private static boolean hasAssumedJoints(StudyResult study) {
    return study.series().stream()
        .flatMap(series -> series.cases().stream())
        .anyMatch(CaseResult::hasAssumedJoints);
  }

  /** The weights that count differ with a house's own, so where they vary the least are given. */
  private static List<String> criteria(StudyResult study) {
    Map<List<Object>, Assessment> byLimits = new LinkedHashMap<>();
    study
        .runs()
        .flatMap(run -> run.outcome().measured().stream())
        .map(TrialResponse::assessment)
        .forEach(
            each ->
                byLimits.merge(
                    List.of(each.driftLimits(), String.valueOf(each.basis())),
                    each,
                    BinaryOperator.minBy(
                        Comparator.comparingDouble(one -> one.fallLimits().totalKn()))));
    return byLimits.values().stream()
        .flatMap(each -> AssessmentText.criteria(each).stream())
        .distinct()
        .limit(CRITERIA_SHOWN)
        .toList();
  }

  /** Failed runs, and all else that limits the trust in its figures. */
  public static List<String> cautionsOf(StudyResult study) {
    List<String> cautions = new ArrayList<>(failures(study));
    if (hasAssumedJoints(study)) {
      cautions.addFirst(AssessmentText.assumedJoints());
    }
    long doubtful =
        study
            .runs()
            .flatMap(run -> run.outcome().measured().stream())
            .filter(response -> response.energyError() > ShakeResult.DOUBTFUL_ENERGY_ERROR)
            .count();
    if (doubtful > 0) {
      cautions.add(TEXT.get("study.doubtful", doubtful));
    }
    long damaged =
        study
            .runs()
            .filter(run -> run.outcome().stands())
            .flatMap(run -> run.outcome().measured().stream())
            .filter(response -> !response.standsWhole())
            .count();
    if (damaged > 0) {
      cautions.add(TEXT.get("study.inPart", damaged, StudyFolder.RUNS));
    }
    List<CaseResult> cases =
        study.series().stream().flatMap(series -> series.cases().stream()).toList();
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      if (cases.stream()
          .allMatch(each -> each.pgaGal().size() > along && each.pgaGal().get(along) == 0)) {
        cautions.add(ShakeResult.unshaken(axis == 0 ? "X" : "Y"));
      }
    }
    study.series().stream()
        .filter(SeriesResult::isOverMotions)
        .forEach(series -> oneWay(series).ifPresent(cautions::add));
    cautions.addAll(study.warnings());
    return cautions;
  }

  /** A record of one component may miss the weak direction, and so raise the median. */
  private static Optional<String> oneWay(SeriesResult set) {
    List<String> names =
        set.cases().stream()
            .filter(each -> each.pgaGal().stream().limit(2).anyMatch(peak -> peak == 0))
            .map(each -> each.levels().get(1))
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(TEXT.get("set.oneWay", StudyTerms.few(names)));
  }

  /** The first run to meet each cause. */
  private static List<String> failures(StudyResult study) {
    Map<String, String> byCause = new LinkedHashMap<>();
    for (SeriesResult series : study.series()) {
      for (CaseResult each : series.cases()) {
        for (CaseTrial run : each.runs()) {
          String cause = run.outcome().error();
          if (cause != null && byCause.size() < FAILURES_SHOWN) {
            String sample =
                JsonOptionals.of(each.sample())
                    .map(number -> ", " + TEXT.get("study.sample", number))
                    .orElse("");
            byCause.putIfAbsent(
                cause,
                TEXT.get(
                    "study.failure",
                    StudyTerms.label(
                            series,
                            IntStream.range(0, each.levels().size()).boxed().toList(),
                            each.levels())
                        + sample,
                    run.scale(),
                    cause));
          }
        }
      }
    }
    return byCause.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(
                    TEXT.get(
                        "study.failures",
                        study.count(TrialOutcome.Verdict.FAILED),
                        StudyFolder.RUNS)),
                byCause.values().stream())
            .toList();
  }
}
