package org.kigumi.study.retrofit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kigumi.study.CaseWork;
import org.kigumi.study.Ladder;
import org.kigumi.study.result.Advice;
import org.kigumi.study.result.Maybe;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.Response;
import org.kigumi.study.result.Run;
import org.kigumi.study.run.Dispatcher;

/** Says by full runs whether a plan reaches the target. */
final class Judge {
  private final Advice.Target target;
  private final Function<Plan, CaseWork> cases;
  private final List<Double> scales = new CopyOnWriteArrayList<>();
  private final Set<Plan> judged = ConcurrentHashMap.newKeySet();
  private final Set<String> errors = new ConcurrentSkipListSet<>();

  /** A judgement whose first run has been asked for. */
  final class Hearing {
    private final Plan plan;
    private final CaseWork work;
    private final Dispatcher.Ticket first;

    private Hearing(Plan plan) {
      this.plan = plan;
      work = cases.apply(plan);
      first = work.order(scales.getFirst());
    }

    /** The first run that misses the target; empty if none does. */
    Optional<Outcome> shortfall() {
      judged.add(plan);
      for (int i = 0; i < scales.size(); i++) {
        Outcome outcome = (i == 0 ? first : work.order(scales.get(i))).await().outcome();
        if (!accepts(new Run(scales.get(i), outcome))) {
          Maybe.of(outcome.error()).ifPresent(errors::add);
          return Optional.of(outcome);
        }
      }
      return Optional.empty();
    }

    void withdraw() {
      first.withdraw();
    }
  }

  Judge(Advice.Target target, Function<Plan, CaseWork> cases) {
    this.target = target;
    this.cases = cases;
    Stream.concat(
            Stream.ofNullable(target.drift()).map(any -> 1.0), Stream.of(Ladder.scaleOf(rung())))
        .distinct()
        .forEach(scales::add);
  }

  /** The lowest that reaches the target's margin. A drift is one at a scale of 1. */
  int rung() {
    return Ladder.reaching(Math.max(target.margin(), target.drift() == null ? 0 : 1));
  }

  Hearing hear(Plan plan) {
    return new Hearing(plan);
  }

  int judged() {
    return judged.size();
  }

  /** Why runs failed. Their plans were passed over, though they may have been good. */
  List<String> errors() {
    return List.copyOf(errors);
  }

  /**
   * The first run of a search for the margin that misses the target. Later plans are tried at its
   * scale too.
   */
  Optional<Run> review(List<Run> runs) {
    Optional<Run> missed = runs.stream().filter(run -> !accepts(run)).findFirst();
    missed.flatMap(run -> Maybe.of(run.outcome().error())).ifPresent(errors::add);
    missed.map(Run::scale).filter(scale -> !scales.contains(scale)).ifPresent(scales::add);
    return missed;
  }

  boolean accepts(Run run) {
    Double drift = target.drift();
    return run.scale() > Ladder.scaleOf(rung())
        || run.outcome()
            .measured()
            .filter(Response::standsWhole)
            .filter(response -> drift == null || run.scale() != 1 || response.worstDrift() <= drift)
            .isPresent();
  }
}
