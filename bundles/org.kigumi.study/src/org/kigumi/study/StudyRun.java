package org.kigumi.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyCase;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.FragilityFit;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.TrialDispatcher;

/** Takes the cases of a study in order, with just enough under way to keep the workers busy. */
public final class StudyRun implements StudyProcedure {
  private final Study study;
  private final InputCache loader = new InputCache();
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
  public StudyResult answer(TrialDispatcher dispatcher) {
    dispatcher.expect((int) study.expectedRuns());
    StudyWarnings cautions = new StudyWarnings();
    List<SeriesResult> found = new ArrayList<>();
    for (StudySeries series : study.series()) {
      List<CaseResult> cases = cases(series, dispatcher, cautions);
      List<FragilityCurve> curves =
          FragilityFit.ofEach(cases, series.casesPerCurve()).stream()
              .map(
                  curve ->
                      series
                          .setName()
                          .map(
                              name ->
                                  new FragilityCurve(
                                      List.of(curve.levels().getFirst(), name),
                                      curve.samples(),
                                      curve.points(),
                                      curve.median(),
                                      curve.beta()))
                          .orElse(curve))
              .toList();
      found.add(new SeriesResult(series.name(), series.titles(), cases, curves));
      cautions.review(series, found.getLast());
    }
    return new StudyResult(
        StudyResult.FORMAT, study.name(), loader.fingerprints(), found, null, cautions.list());
  }

  private List<CaseResult> cases(
      StudySeries series, TrialDispatcher dispatcher, StudyWarnings cautions) {
    int count = (int) series.caseCount();
    unfinished.set(count);
    List<CaseResult> cases = new ArrayList<>();
    Deque<CompletableFuture<Done>> underWay = new ArrayDeque<>();
    while (cases.size() < count) {
      while (underWay.size() < 2 * dispatcher.slots() + 2
          && cases.size() + underWay.size() < count) {
        StudyCase next = series.caseAt(cases.size() + underWay.size());
        underWay.add(
            CompletableFuture.supplyAsync(
                () -> work(next, dispatcher), Thread::startVirtualThread));
      }
      Done done = TrialDispatcher.joined(underWay.removeFirst());
      cases.add(done.result());
      String house = series.houses().size() > 1 ? done.result().levels().getFirst() + ": " : "";
      done.warnings().forEach(warning -> cautions.add(house + warning));
    }
    return cases;
  }

  private Done work(StudyCase next, TrialDispatcher dispatcher) {
    StudySeries series = next.series();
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
        work.warnings(series.setName().isPresent() ? next.motion().name() + ": " : ""));
  }
}
