package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.study.CaseWork;
import org.kigumi.study.MarginSearch;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.PreparedCase;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.run.TrialDispatcher;

/**
 * Grows several plans under one wave, makes the cheapest hold under all, prunes it, and proves it
 * by a search for its margin. A plan that misses the target in any of those runs is grown again.
 */
final class RetrofitSearch {
  private static final Messages TEXT = Messages.of(RetrofitSearch.class);
  private static final int MOST_ERRORS = 3;

  /** Only for the estimate of the time left. */
  private static final int USUAL_GROWTH = 12;

  private final RetrofitRequest task;
  private final RetrofitOptions works;
  private final TrialDispatcher dispatcher;
  private final InputCache loader = new InputCache();
  private final List<MotionSequence> waves;
  private final RetrofitAdvice.Target target;
  private final PlanEvaluator judge;

  private record Proven(RetrofitPlan plan, CaseWork runs) {}

  RetrofitSearch(RetrofitRequest task, TrialDispatcher dispatcher) throws InputException {
    this.task = task;
    this.dispatcher = dispatcher;
    works = task.works();
    waves = TargetMotions.of(task.motion(), loader.copyOf(task.house()), task.target().waves());
    target = new RetrofitAdvice.Target(task.target().margin(), task.target().drift(), waves.size());
    judge = new PlanEvaluator(target, this::caseOf);
  }

  StudyResult result() throws InputException {
    dispatcher.expect(
        2 * MarginOptions.USUAL.usualRuns() + USUAL_GROWTH * growths().size() + task.mostCuts());
    PlanEvaluator.Hearing everything = judge.hearInFull(works.everything());
    CaseWork before = margin(RetrofitPlan.NOTHING);
    Optional<TrialOutcome> ofEverything = everything.shortfall();
    boolean sound =
        before.runs().stream().allMatch(judge::accepts) && judge.confirms(RetrofitPlan.NOTHING);
    Optional<Proven> proven =
        sound
            ? Optional.of(new Proven(RetrofitPlan.NOTHING, before))
            : cheapest()
                .flatMap(this::prove)
                .or(() -> ofEverything.isEmpty() ? prove(works.everything()) : Optional.empty());
    RetrofitPlan plan = proven.map(Proven::plan).orElse(RetrofitPlan.NOTHING);
    List<CaseResult> cases = new ArrayList<>(List.of(resultOf(before, "before")));
    proven.filter(any -> !sound).ifPresent(after -> cases.add(resultOf(after.runs, "after")));
    if (proven.isEmpty()) {
      dispatcher.expectOnly(MarginOptions.USUAL.usualRuns());
      cases.add(resultOf(margin(works.everything()), "everything"));
    }
    String original = HouseFingerprint.of(loader.copyOf(task.house()));
    return new StudyResult(
        StudyResult.FORMAT,
        task.house().name(),
        Stream.of(original, HouseFingerprint.of(task.built(works.measures(plan), loader)))
            .distinct()
            .toList(),
        List.of(new SeriesResult("", List.of("house", "motion", "retrofit"), cases, List.of())),
        new RetrofitAdvice(
            target,
            proven.isPresent(),
            works.measures(plan),
            plan.price(),
            works.everything().price(),
            ofEverything.flatMap(TrialOutcome::measured).isPresent()
                || proven.isEmpty() && judge.errors().isEmpty(),
            judge.judged(),
            original,
            works.weightKn(plan),
            proofs(proven.isPresent() ? plan : works.everything())),
        Stream.of(
                works.cautions().stream(),
                judge.errors().stream()
                    .limit(MOST_ERRORS)
                    .map(error -> TEXT.get("advice.failed", error)),
                proven.map(Proven::runs).orElse(before).warnings().stream().distinct())
            .flatMap(warnings -> warnings)
            .toList());
  }

  private CaseResult resultOf(CaseWork work, String state) {
    return work.result(List.of(task.house().name(), task.motion().name(), state), null, Map.of());
  }

  private List<RetrofitAdvice.Proof> proofs(RetrofitPlan plan) {
    List<RetrofitAdvice.Proof> proofs = new ArrayList<>();
    for (MotionSequence wave : waves) {
      CaseWork work = caseOf(plan, proofs.size());
      work.at(judge.scales());
      proofs.add(new RetrofitAdvice.Proof(wave.name(), work.runs()));
    }
    return proofs;
  }

  private List<GreedyStrengthening> growths() {
    List<Optional<RetrofitMeasure>> walls =
        works.offers().stream().filter(RetrofitMeasure::isWall).map(Optional::of).toList();
    boolean hardware = works.sites().stream().anyMatch(site -> !site.isBay());
    return (walls.isEmpty() ? List.of(Optional.<RetrofitMeasure>empty()) : walls)
        .stream()
            .flatMap(
                wall ->
                    (hardware && wall.isPresent() ? Stream.of(false, true) : Stream.of(true))
                        .map(
                            tied ->
                                new GreedyStrengthening(works, judge, this::centres, wall, tied)))
            .toList();
  }

  private Optional<RetrofitPlan> cheapest() {
    return growths().stream()
        .map(
            growth ->
                CompletableFuture.supplyAsync(
                    () -> growth.from(RetrofitPlan.NOTHING), Thread::startVirtualThread))
        .toList()
        .stream()
        .flatMap(grown -> TrialDispatcher.joined(grown).stream())
        .min(Comparator.comparingDouble(RetrofitPlan::price))
        .flatMap(this::underEveryWave)
        .map(this::pruned);
  }

  private RetrofitPlan pruned(RetrofitPlan plan) {
    dispatcher.expectOnly(task.mostCuts() + MarginOptions.USUAL.usualRuns());
    return new PlanReduction(works, judge, dispatcher::slots, plan).run(task.mostCuts());
  }

  /** Each failure makes a further run govern, and so adds a measure: this ends. */
  private Optional<RetrofitPlan> underEveryWave(RetrofitPlan plan) {
    return judge.confirms(plan)
        ? Optional.of(plan)
        : growths().getLast().from(plan).flatMap(this::underEveryWave);
  }

  private Optional<Proven> prove(RetrofitPlan start) {
    dispatcher.expectOnly(waves.size() * judge.scales().size() + MarginOptions.USUAL.usualRuns());
    return underEveryWave(start)
        .flatMap(
            plan -> {
              CaseWork proof = margin(plan);
              return judge.confirms(proof.runs())
                  ? Optional.of(new Proven(plan, proof))
                  : growths().getLast().from(plan).flatMap(this::prove);
            });
  }

  private CaseWork margin(RetrofitPlan plan) {
    return caseOf(plan, 0)
        .search(new MarginSearch(MarginOptions.USUAL, List.of(judge.rung())), () -> true);
  }

  private CaseWork caseOf(RetrofitPlan plan, int wave) {
    return new CaseWork(
        () ->
            new PreparedCase(
                task.built(works.measures(plan), loader),
                task.house().folder(),
                waves.get(wave),
                loader),
        dispatcher);
  }

  /** Only of a plan that has been run, or that adds walls in bays to one. */
  private List<StoreyCentres> centres(RetrofitPlan plan) {
    try {
      return StoreyCentres.of(
          StructureBuilder.build(
                  task.built(works.measures(plan), loader), task.types(), new ProblemCollector())
              .orElseThrow(),
          task.types());
    } catch (InputException readBefore) {
      throw new IllegalStateException(readBefore);
    }
  }
}
