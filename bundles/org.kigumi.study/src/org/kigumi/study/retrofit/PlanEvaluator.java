package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kigumi.study.CaseWork;
import org.kigumi.study.ScaleSteps;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;
import org.kigumi.study.run.TrialDispatcher;

/**
 * Says by full runs whether a plan reaches the target. The target asks for a run or two under each
 * wave, but a search hears its plans only under those that have been seen to govern.
 */
final class PlanEvaluator {
  /**
   * @param wave counted from 0
   */
  private record Condition(int wave, double scale) {}

  private final RetrofitAdvice.Target target;
  private final BiFunction<RetrofitPlan, Integer, CaseWork> cases;
  private final List<Condition> all = new ArrayList<>();

  /** The latest to fail a plan first. It changes only while no hearing is under way. */
  private final List<Condition> governing = new CopyOnWriteArrayList<>();

  private final Set<RetrofitPlan> judged = ConcurrentHashMap.newKeySet();
  private final Set<String> errors = new ConcurrentSkipListSet<>();

  /** A judgement whose first run has been asked for. */
  final class Hearing {
    private final RetrofitPlan plan;
    private final List<Condition> conditions;
    private final TrialDispatcher.Ticket first;

    private Hearing(RetrofitPlan plan, List<Condition> conditions) {
      this.plan = plan;
      this.conditions = List.copyOf(conditions);
      first = order(plan, conditions.getFirst());
    }

    /** The first run that misses the target; empty if none does. */
    Optional<TrialOutcome> shortfall() {
      judged.add(plan);
      for (int i = 0; i < conditions.size(); i++) {
        TrialOutcome outcome = (i == 0 ? first : order(plan, conditions.get(i))).await().outcome();
        if (!accepts(new CaseTrial(conditions.get(i).scale, outcome))) {
          JsonOptionals.of(outcome.error()).ifPresent(errors::add);
          return Optional.of(outcome);
        }
      }
      return Optional.empty();
    }

    void withdraw() {
      first.withdraw();
    }
  }

  /**
   * @param cases a plan under a wave
   */
  PlanEvaluator(RetrofitAdvice.Target target, BiFunction<RetrofitPlan, Integer, CaseWork> cases) {
    this.target = target;
    this.cases = cases;
    for (int wave = 0; wave < target.waves(); wave++) {
      for (double scale : scales()) {
        all.add(new Condition(wave, scale));
      }
    }
    governing.add(all.getFirst());
  }

  /** Those at which every wave is run. */
  List<Double> scales() {
    return Stream.concat(
            Stream.ofNullable(target.drift()).map(any -> 1.0),
            Stream.of(ScaleSteps.scaleOf(rung())))
        .distinct()
        .toList();
  }

  /** The lowest that reaches the target's margin. A drift is one at a scale of 1. */
  int rung() {
    return ScaleSteps.reaching(Math.max(target.margin(), target.drift() == null ? 0 : 1));
  }

  Hearing hear(RetrofitPlan plan) {
    return new Hearing(plan, governing);
  }

  Hearing hearInFull(RetrofitPlan plan) {
    return new Hearing(plan, all);
  }

  int judged() {
    return judged.size();
  }

  /** Why runs failed. Their plans were passed over, though they may have been good. */
  List<String> errors() {
    return List.copyOf(errors);
  }

  /** Whether a plan holds under every wave. If not, the run that it misses most comes to govern. */
  boolean confirms(RetrofitPlan plan) {
    List<TrialDispatcher.Ticket> tickets = all.stream().map(each -> order(plan, each)).toList();
    Map<Condition, TrialOutcome> missed = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      TrialOutcome outcome = tickets.get(i).await().outcome();
      if (!accepts(new CaseTrial(all.get(i).scale, outcome))) {
        missed.put(all.get(i), outcome);
      }
    }
    missed.entrySet().stream()
        .max(Comparator.comparingDouble(each -> driftOf(each.getValue())))
        .ifPresent(worst -> govern(worst.getKey(), worst.getValue()));
    return missed.isEmpty();
  }

  /** Likewise of the runs of a search for the margin under the first wave. */
  boolean confirms(List<CaseTrial> runs) {
    Optional<CaseTrial> missed = runs.stream().filter(run -> !accepts(run)).findFirst();
    missed.ifPresent(run -> govern(new Condition(0, run.scale()), run.outcome()));
    return missed.isEmpty();
  }

  boolean accepts(CaseTrial run) {
    Double drift = target.drift();
    return run.scale() > ScaleSteps.scaleOf(rung())
        || run.outcome()
            .measured()
            .filter(TrialResponse::standsWhole)
            .filter(
                response ->
                    drift == null || run.scale() != 1 || response.assessment().driftRad() <= drift)
            .isPresent();
  }

  private static double driftOf(TrialOutcome outcome) {
    return outcome.measured().map(response -> response.assessment().driftRad()).orElse(0.0);
  }

  private void govern(Condition condition, TrialOutcome missed) {
    JsonOptionals.of(missed.error()).ifPresent(errors::add);
    governing.remove(condition);
    governing.addFirst(condition);
  }

  private TrialDispatcher.Ticket order(RetrofitPlan plan, Condition condition) {
    return cases.apply(plan, condition.wave).order(condition.scale);
  }
}
