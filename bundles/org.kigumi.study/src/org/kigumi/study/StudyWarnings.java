package org.kigumi.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.study.plan.LognormalScatter;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.SeriesResult;

/** The warnings of a study, each once. Those about the study itself come first. */
final class StudyWarnings {
  private static final Messages TEXT = Messages.of(StudyWarnings.class);
  private static final int MOST_OF_RUNS = 20;

  private final Set<String> ofStudy = new LinkedHashSet<>();
  private final Set<String> ofRuns = new LinkedHashSet<>();
  private boolean overflowed;

  void add(String warning) {
    if (ofRuns.size() < MOST_OF_RUNS) {
      ofRuns.add(warning);
    }
    overflowed |= !ofRuns.contains(warning);
  }

  /** A factor that changes nothing was most likely meant for something else. */
  void review(StudySeries series, SeriesResult found) {
    String name = series.name().isEmpty() ? "" : series.name() + ": ";
    for (int factor : found.varied()) {
      if (factor > 1 && changesNothing(found, factor)) {
        ofStudy.add(name + TEXT.get("caution.idle", found.factors().get(factor)));
      }
    }
    if (!found.slides()
        && series
            .scatter()
            .filter(each -> each.spreads().containsKey(LognormalScatter.Quantity.FRICTION))
            .isPresent()) {
      ofStudy.add(name + TEXT.get("caution.noSliding"));
    }
  }

  List<String> list() {
    return Stream.of(
            ofStudy.stream(),
            ofRuns.stream(),
            overflowed ? Stream.of(TEXT.get("caution.more")) : Stream.<String>empty())
        .flatMap(warnings -> warnings)
        .toList();
  }

  private static boolean changesNothing(SeriesResult found, int factor) {
    Map<List<String>, List<CaseTrial>> byOtherLevels = new HashMap<>();
    for (CaseResult each : found.cases()) {
      List<String> others = new ArrayList<>(each.levels());
      others.set(factor, String.valueOf(each.sample()));
      if (!byOtherLevels.computeIfAbsent(others, key -> each.runs()).equals(each.runs())) {
        return false;
      }
    }
    return found.cases().stream()
        .anyMatch(each -> each.runs().getFirst().outcome().response() != null);
  }
}
