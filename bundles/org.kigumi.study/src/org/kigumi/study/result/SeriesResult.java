package org.kigumi.study.result;

import java.util.List;
import java.util.stream.IntStream;

/**
 * @param factors the titles of each case's levels; the first two are house and motion
 * @param fragilities one for each combination of levels, where something scatters
 * @noinstantiate It may gain components.
 */
public record SeriesResult(
    String name, List<String> factors, List<CaseResult> cases, List<FragilityCurve> fragilities) {
  public boolean searches() {
    return cases.getFirst().margin() != null;
  }

  /** Whether its motions are samples of one hazard, and so make one curve. */
  public boolean isOverMotions() {
    return fragilities.size() == 1 && levelsOf(1).size() > 1;
  }

  public boolean slides() {
    return cases.stream().anyMatch(CaseResult::slides);
  }

  /** In their order. */
  public List<String> levelsOf(int factor) {
    return cases.stream().map(each -> each.levels().get(factor)).distinct().toList();
  }

  /** The factors that have more than one level. */
  public List<Integer> varied() {
    return IntStream.range(0, factors.size())
        .filter(factor -> levelsOf(factor).size() > 1)
        .boxed()
        .toList();
  }
}
