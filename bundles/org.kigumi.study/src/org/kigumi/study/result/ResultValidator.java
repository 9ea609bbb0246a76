package org.kigumi.study.result;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;

/** Whether a result that was read has every part that it must. Gson leaves what is missing null. */
final class ResultValidator {
  private ResultValidator() {}

  static boolean holds(StudyResult result) {
    RetrofitAdvice advice = result.advice();
    return present(result.name(), result.houses(), result.series(), result.warnings())
        && !result.series().isEmpty()
        && result.series().stream().allMatch(ResultValidator::holds)
        && (advice == null || holds(advice));
  }

  private static boolean holds(RetrofitAdvice advice) {
    List<RetrofitAdvice.Proof> proofs = JsonOptionals.of(advice.proofs()).orElse(List.of());
    return present(advice.target(), advice.measures(), advice.house(), proofs)
        && proofs.stream()
            .allMatch(proof -> present(proof.motion(), proof.runs()) && hold(proof.runs()));
  }

  private static boolean hold(List<CaseTrial> runs) {
    return !runs.isEmpty()
        && runs.stream().allMatch(run -> present(run.outcome()) && holds(run.outcome()));
  }

  private static boolean holds(SeriesResult series) {
    return present(series.name(), series.factors(), series.cases(), series.fragilities())
        && series.factors().size() >= 2
        && !series.cases().isEmpty()
        && series.cases().stream()
            .allMatch(each -> holds(each) && each.levels().size() == series.factors().size())
        && series.fragilities().stream().allMatch(each -> present(each.levels(), each.points()));
  }

  private static boolean holds(CaseResult each) {
    return present(each.levels(), each.scatter(), each.pgaGal(), each.runs()) && hold(each.runs());
  }

  private static boolean holds(TrialOutcome outcome) {
    TrialResponse response = outcome.response();
    return response == null
        ? outcome.verdict() == TrialOutcome.Verdict.FAILED
        : present(response.storeys(), response.broken(), response.slidingMm())
            && outcome.verdict()
                == (response.collapse() == null
                    ? TrialOutcome.Verdict.STANDS
                    : TrialOutcome.Verdict.COLLAPSES)
            && (!isAssessed(response) || holds(response.assessment(), response.collapse()));
  }

  /** Those of the first release are not. */
  static boolean isAssessed(TrialResponse response) {
    return present(response.assessment());
  }

  private static boolean holds(Assessment assessment, @Nullable Collapse collapse) {
    return present(
            assessment.verdict(),
            assessment.reasons(),
            assessment.driftLimits(),
            assessment.fallLimits())
        && Objects.equals(assessment.collapse(), collapse)
        && assessment.collapsed() == (collapse != null);
  }

  private static boolean present(@Nullable Object... parts) {
    return Stream.of(parts)
        .allMatch(
            part ->
                part instanceof List<?> list
                    ? list.stream().allMatch(Objects::nonNull)
                    : part != null);
  }
}
