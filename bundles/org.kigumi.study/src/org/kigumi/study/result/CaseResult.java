package org.kigumi.study.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The runs of one house under one motion.
 *
 * @param levels one for each factor of its series
 * @param sample absent where nothing scatters
 * @param scatter the factor on the whole house, for each quantity that scatters
 * @param pgaGal along X, Y and Z at a scale of 1; empty if the case could not be set up
 * @param runs in the order of their scales
 * @param margin absent where scales were given
 */
public record CaseResult(
    List<String> levels,
    @Nullable Integer sample,
    Map<String, Double> scatter,
    List<Double> pgaGal,
    List<Run> runs,
    @Nullable Margin margin) {
  public Optional<Outcome> at(double scale) {
    return runs.stream().filter(run -> run.scale() == scale).map(Run::outcome).findFirst();
  }

  /**
   * One that was searched counts as collapsed from its lowest collapse on. Failed stands for
   * whatever is not known.
   */
  public Outcome.Verdict verdictAt(double scale) {
    Margin found = margin;
    if (found == null) {
      return at(scale).map(Outcome::verdict).orElse(Outcome.Verdict.FAILED);
    }
    if (scale <= Maybe.of(found.standsUpTo()).orElse(0.0)) {
      return Outcome.Verdict.STANDS;
    }
    return collapseScale().filter(lowest -> lowest <= scale).isPresent()
        ? Outcome.Verdict.COLLAPSES
        : Outcome.Verdict.FAILED;
  }

  public Optional<Double> collapseScale() {
    return Maybe.of(margin).flatMap(found -> Maybe.of(found.collapseScale()));
  }
}
