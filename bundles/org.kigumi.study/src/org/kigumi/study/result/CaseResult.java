package org.kigumi.study.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.result.ShakeResult;

/**
 * The runs of one house under one motion.
 *
 * @param levels one for each factor of its series
 * @param sample absent where nothing scatters
 * @param scatter the factor on the whole house, for each quantity that scatters
 * @param pgaGal along X, Y and Z at a scale of 1; empty if the case could not be set up
 * @param runs in the order of their scales
 * @param margin absent where scales were given
 * @param site absent unless the motion is a built-in wave
 * @noinstantiate It may gain components.
 */
public record CaseResult(
    List<String> levels,
    @Nullable Integer sample,
    Map<String, Double> scatter,
    List<Double> pgaGal,
    List<CaseTrial> runs,
    @Nullable CollapseMargin margin,
    ShakeResult.@Nullable Site site) {
  public Optional<TrialOutcome> at(double scale) {
    return runs.stream().filter(run -> run.scale() == scale).map(CaseTrial::outcome).findFirst();
  }

  /**
   * One that was searched counts as collapsed from its lowest collapse on. Failed stands for
   * whatever is not known.
   */
  public TrialOutcome.Verdict verdictAt(double scale) {
    boolean searched = margin != null;
    if (searched ? scale <= sureToStand() : at(scale).filter(TrialOutcome::stands).isPresent()) {
      return TrialOutcome.Verdict.STANDS;
    }
    boolean falls =
        searched
            ? lowestCollapse().filter(lowest -> lowest <= scale).isPresent()
            : at(scale).filter(TrialOutcome::collapses).isPresent();
    return falls ? TrialOutcome.Verdict.COLLAPSES : TrialOutcome.Verdict.FAILED;
  }

  /** Likewise for the collapse of a whole storey. */
  boolean storeyCollapsesAt(double scale) {
    return runs.stream()
        .filter(run -> margin == null ? run.scale() == scale : run.scale() <= scale)
        .anyMatch(run -> run.outcome().collapses() && !run.outcome().storeysStand());
  }

  /** The scale up to which every run stood; zero if the lowest did not. */
  public double sureToStand() {
    return runs.stream()
        .takeWhile(run -> run.outcome().stands())
        .mapToDouble(CaseTrial::scale)
        .max()
        .orElse(0);
  }

  /** Even where a lower run failed, and the margin is so unknown. */
  public Optional<Double> lowestCollapse() {
    return runs.stream().filter(run -> run.outcome().collapses()).map(CaseTrial::scale).findFirst();
  }

  /** Whether a foot slid in any of its runs. */
  public boolean slides() {
    return runs.stream()
        .flatMap(run -> run.outcome().measured().stream())
        .anyMatch(response -> response.furthestSlideMm() > 0);
  }

  public Optional<Double> collapseScale() {
    return JsonOptionals.of(margin).flatMap(found -> JsonOptionals.of(found.collapseScale()));
  }

  /** Whether an import assumed some joints, so that its verdicts are not the real house's. */
  public boolean hasAssumedJoints() {
    return runs.stream()
        .flatMap(run -> run.outcome().measured().stream())
        .anyMatch(response -> response.assessment().assumedJoints());
  }
}
