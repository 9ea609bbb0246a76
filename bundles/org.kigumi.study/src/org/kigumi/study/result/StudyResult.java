package org.kigumi.study.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.shake.HouseLimits;
import org.kigumi.model.House;
import org.kigumi.result.DriftLimits;

/**
 * A finished study. It is the same on any machine, however often it was interrupted.
 *
 * @param houses the fingerprints of its houses
 * @param advice present for a retrofit
 * @noinstantiate It may gain components.
 */
public record StudyResult(
    int format,
    String name,
    List<String> houses,
    List<SeriesResult> series,
    @Nullable RetrofitAdvice advice,
    List<String> warnings) {
  /** The newest version of the format, which is the one written. */
  public static final int FORMAT = 1;

  /** That of its first case, if it searched for one. */
  public Optional<CollapseMargin> margin() {
    return JsonOptionals.of(series.getFirst().cases().getFirst().margin());
  }

  public Stream<CaseTrial> runs() {
    return series.stream()
        .flatMap(each -> each.cases().stream())
        .flatMap(each -> each.runs().stream());
  }

  /** Whether none of its runs was judged by the limits that a house has now. */
  public boolean hasOtherLimitsThan(House house) {
    List<DriftLimits> used =
        runs()
            .flatMap(run -> run.outcome().measured().stream())
            .map(response -> response.assessment().driftLimits())
            .distinct()
            .toList();
    return !used.isEmpty() && used.stream().allMatch(limits -> HouseLimits.differ(house, limits));
  }

  public long count(TrialOutcome.Verdict verdict) {
    return runs().filter(run -> run.outcome().verdict() == verdict).count();
  }
}
