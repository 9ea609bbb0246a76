package org.kigumi.study.plan;

import java.util.List;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** Series of runs, each of which is every combination of its own houses, motions and factors. */
public record Study(String name, List<StudySeries> series) {
  /** The driver keeps about 2 kB for each. */
  public static final int MOST_RUNS = 100_000;

  public static Study of(String name, StudySeries only) {
    return new Study(name, List.of(only));
  }

  public double expectedRuns() {
    return series.stream().mapToDouble(each -> each.caseCount() * each.runsPerCase()).sum();
  }

  /** Of a study that has passed its check: the houses and choices whose runs would fail. */
  public List<String> faultsOfSomeRuns(ElementTypes types) {
    InputCache loader = new InputCache();
    return series.stream()
        .flatMap(each -> new SeriesValidator(each, loader, types).faultsOfSomeRuns().stream())
        .distinct()
        .toList();
  }

  /** Refuses what no run could get past, before any is made. */
  public void check(InputCache loader, ElementTypes types) throws InputException {
    if (expectedRuns() > MOST_RUNS) {
      throw Messages.of(Study.class).refusal("study.tooLarge", expectedRuns(), MOST_RUNS);
    }
    for (StudySeries each : series) {
      new SeriesValidator(each, loader, types).run();
    }
  }
}
