package org.kigumi.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.study.plan.Case;
import org.kigumi.study.plan.Loader;
import org.kigumi.study.plan.Scatter;
import org.kigumi.study.plan.Series;
import org.kigumi.study.plan.Study;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.FragilityFit;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.Dispatcher;
import org.kigumi.diagnostics.InputException;

/** Takes the cases of a study in order, with just enough under way to keep the workers busy. */
public final class StudyRun implements Inquiry {
  private final Study study;
  private final Loader loader = new Loader();
  private final AtomicInteger unfinished = new AtomicInteger();

  private record Done(CaseResult result, List<String> warnings) {}

  public StudyRun(Study study) {
    this.study = study;
  }

  @Override
  public void check(ElementTypes types) throws InputException {
    study.check(loader, types);
  }

  @Override
  public StudyResult answer(Dispatcher dispatcher) {
    dispatcher.expect((int) study.expectedRuns());
    Cautions cautions = new Cautions();
    List<SeriesResult> found = new ArrayList<>();
    for (Series series : study.series()) {
      List<CaseResult> cases = cases(series, dispatcher, cautions);
      int samples = series.scatter().map(Scatter::samples).orElse(0);
      found.add(
          new SeriesResult(
              series.name(), series.titles(), cases, FragilityFit.ofEach(cases, samples)));
      cautions.review(series, found.getLast());
    }
    return new StudyResult(
        StudyResult.FORMAT, study.name(), loader.fingerprints(), found, null, cautions.list());
  }

  private List<CaseResult> cases(Series series, Dispatcher dispatcher, Cautions cautions) {
    int count = (int) series.caseCount();
    unfinished.set(count);
    List<CaseResult> cases = new ArrayList<>();
    Deque<CompletableFuture<Done>> underWay = new ArrayDeque<>();
    while (cases.size() < count) {
      while (underWay.size() < 2 * dispatcher.slots() + 2
          && cases.size() + underWay.size() < count) {
        Case next = series.caseAt(cases.size() + underWay.size());
        underWay.add(
            CompletableFuture.supplyAsync(
                () -> work(next, dispatcher), Thread::startVirtualThread));
      }
      Done done = Dispatcher.joined(underWay.removeFirst());
      cases.add(done.result());
      String house = series.houses().size() > 1 ? done.result().levels().getFirst() + ": " : "";
      done.warnings().forEach(warning -> cautions.add(house + warning));
    }
    return cases;
  }

  private Done work(Case next, Dispatcher dispatcher) {
    Series series = next.series();
    CaseWork work = new CaseWork(() -> next.specimen(loader), dispatcher);
    series
        .search()
        .ifPresentOrElse(
            search ->
                work.search(
                    MarginSearch.withStoreys(search), () -> unfinished.get() < dispatcher.slots()),
            () -> work.at(series.scales()));
    unfinished.decrementAndGet();

    return new Done(
        work.result(
            next.levels(),
            series.scatter().isPresent() ? Integer.valueOf(next.sample()) : null,
            series.scatter().map(scatter -> scatter.sharedFactors(next.sample())).orElse(Map.of())),
        work.warnings());
  }
}
