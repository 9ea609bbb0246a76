package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.kigumi.analysis.Centres;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.study.CaseWork;
import org.kigumi.study.MarginSearch;
import org.kigumi.study.plan.Loader;
import org.kigumi.study.plan.Quake;
import org.kigumi.study.plan.Search;
import org.kigumi.study.plan.Specimen;
import org.kigumi.study.result.Advice;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.Dispatcher;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/**
 * Grows several plans under one wave, makes the cheapest hold under all, prunes it, and proves it
 * by a search for its margin. A plan that misses the target in any of those runs is grown again.
 */
final class RetrofitSearch {
  private static final Messages TEXT = Messages.of(RetrofitSearch.class);
  private static final int MOST_ERRORS = 3;

  /** Only for the estimate of the time left. */
  private static final int USUAL_GROWTH = 12;

  private final Retrofit task;
  private final Works works;
  private final Dispatcher dispatcher;
  private final Loader loader = new Loader();
  private final List<Quake> waves;
  private final Advice.Target target;
  private final Judge judge;

  private record Proven(Plan plan, CaseWork runs) {}

  RetrofitSearch(Retrofit task, Dispatcher dispatcher) throws InputException {
    this.task = task;
    this.dispatcher = dispatcher;
    works = task.works();
    waves = Waves.of(task.motion(), loader.copyOf(task.house()), task.target().waves());
    target = new Advice.Target(task.target().margin(), task.target().drift(), waves.size());
    judge = new Judge(target, this::caseOf);
  }

  StudyResult result() throws InputException {
    dispatcher.expect(
        2 * Search.USUAL.usualRuns() + USUAL_GROWTH * growths().size() + task.mostCuts());
    Judge.Hearing everything = judge.hearInFull(works.everything());
    CaseWork before = margin(Plan.NOTHING);
    Optional<Outcome> ofEverything = everything.shortfall();
    boolean sound = before.runs().stream().allMatch(judge::accepts) && judge.confirms(Plan.NOTHING);
    Optional<Proven> proven =
        sound
            ? Optional.of(new Proven(Plan.NOTHING, before))
            : cheapest()
                .flatMap(this::prove)
                .or(() -> ofEverything.isEmpty() ? prove(works.everything()) : Optional.empty());
    Plan plan = proven.map(Proven::plan).orElse(Plan.NOTHING);
    List<CaseResult> cases = new ArrayList<>(List.of(resultOf(before, "before")));
    proven.filter(any -> !sound).ifPresent(after -> cases.add(resultOf(after.runs, "after")));
    if (proven.isEmpty()) {
      dispatcher.expectOnly(Search.USUAL.usualRuns());
      cases.add(resultOf(margin(works.everything()), "everything"));
    }
    String original = Fingerprint.of(loader.copyOf(task.house()));
    return new StudyResult(
        StudyResult.FORMAT,
        task.house().name(),
        Stream.of(original, Fingerprint.of(task.built(works.measures(plan), loader)))
            .distinct()
            .toList(),
        List.of(new SeriesResult("", List.of("house", "motion", "retrofit"), cases, List.of())),
        new Advice(
            target,
            proven.isPresent(),
            works.measures(plan),
            plan.price(),
            works.everything().price(),
            ofEverything.flatMap(Outcome::measured).isPresent()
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

  private List<Advice.Proof> proofs(Plan plan) {
    List<Advice.Proof> proofs = new ArrayList<>();
    for (Quake wave : waves) {
      CaseWork work = caseOf(plan, proofs.size());
      work.at(judge.scales());
      proofs.add(new Advice.Proof(wave.name(), work.runs()));
    }
    return proofs;
  }

  private List<Growth> growths() {
    List<Optional<Offer>> walls =
        works.offers().stream().filter(Offer::isWall).map(Optional::of).toList();
    boolean hardware = works.sites().stream().anyMatch(site -> !site.isBay());
    return (walls.isEmpty() ? List.of(Optional.<Offer>empty()) : walls)
        .stream()
            .flatMap(
                wall ->
                    (hardware && wall.isPresent() ? Stream.of(false, true) : Stream.of(true))
                        .map(tied -> new Growth(works, judge, this::centres, wall, tied)))
            .toList();
  }

  private Optional<Plan> cheapest() {
    return growths().stream()
        .map(
            growth ->
                CompletableFuture.supplyAsync(
                    () -> growth.from(Plan.NOTHING), Thread::startVirtualThread))
        .toList()
        .stream()
        .flatMap(grown -> Dispatcher.joined(grown).stream())
        .min(Comparator.comparingDouble(Plan::price))
        .flatMap(this::underEveryWave)
        .map(this::pruned);
  }

  private Plan pruned(Plan plan) {
    dispatcher.expectOnly(task.mostCuts() + Search.USUAL.usualRuns());
    return new Pruning(works, judge, dispatcher::slots, plan).run(task.mostCuts());
  }

  /** Each failure makes a further run govern, and so adds a measure: this ends. */
  private Optional<Plan> underEveryWave(Plan plan) {
    return judge.confirms(plan)
        ? Optional.of(plan)
        : growths().getLast().from(plan).flatMap(this::underEveryWave);
  }

  private Optional<Proven> prove(Plan start) {
    dispatcher.expectOnly(waves.size() * judge.scales().size() + Search.USUAL.usualRuns());
    return underEveryWave(start)
        .flatMap(
            plan -> {
              CaseWork proof = margin(plan);
              return judge.confirms(proof.runs())
                  ? Optional.of(new Proven(plan, proof))
                  : growths().getLast().from(plan).flatMap(this::prove);
            });
  }

  private CaseWork margin(Plan plan) {
    return caseOf(plan, 0)
        .search(new MarginSearch(Search.USUAL, List.of(judge.rung())), () -> true);
  }

  private CaseWork caseOf(Plan plan, int wave) {
    return new CaseWork(
        () ->
            new Specimen(
                task.built(works.measures(plan), loader),
                task.house().folder(),
                waves.get(wave),
                loader),
        dispatcher);
  }

  /** Only of a plan that has been run, or that adds walls in bays to one. */
  private List<Centres> centres(Plan plan) {
    try {
      return Centres.of(
          StructureBuilder.build(
                  task.built(works.measures(plan), loader), task.types(), new Problems())
              .orElseThrow(),
          task.types());
    } catch (InputException readBefore) {
      throw new IllegalStateException(readBefore);
    }
  }
}
