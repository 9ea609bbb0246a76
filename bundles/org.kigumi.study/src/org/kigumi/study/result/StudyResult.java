package org.kigumi.study.result;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A finished study. It is the same on any machine, however often it was interrupted.
 *
 * @param houses the fingerprints of its houses
 * @param advice present for a retrofit
 */
public record StudyResult(
    int format,
    String name,
    List<String> houses,
    List<SeriesResult> series,
    @Nullable Advice advice,
    List<String> warnings) {
  /** The newest version of the format, which is the one written. */
  public static final int FORMAT = 1;

  public Stream<Run> runs() {
    return series.stream()
        .flatMap(each -> each.cases().stream())
        .flatMap(each -> each.runs().stream());
  }

  public long count(Outcome.Verdict verdict) {
    return runs().filter(run -> run.outcome().verdict() == verdict).count();
  }
}
