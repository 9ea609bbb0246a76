package org.kigumi.study.retrofit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.Collapse;
import org.kigumi.solver.Vec3;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/**
 * Adds to a plan where its last run was weakest, until it reaches the target.
 *
 * @param wall the offer for new walls; empty where there is none
 * @param tied whether a new wall's columns get hardware at once, or only when they pull out
 * @param centres of each storey, with a plan built in
 */
record GreedyStrengthening(
    RetrofitOptions works,
    PlanEvaluator judge,
    Function<RetrofitPlan, List<StoreyCentres>> centres,
    Optional<RetrofitMeasure> wall,
    boolean tied) {
  /** A large house gains several bays a step: this share of those along one axis of a storey. */
  private static final double STRIDE = 1.0 / 12;

  /** Empty if it runs out of sites first. */
  Optional<RetrofitPlan> from(RetrofitPlan start) {
    RetrofitPlan plan = start;
    Optional<TrialOutcome> shortfall = judge.hear(plan).shortfall();
    while (shortfall.isPresent()) {
      RetrofitPlan last = plan;
      plan = shortfall.get().measured().map(response -> strengthened(last, response)).orElse(last);
      if (plan.equals(last)) {
        return Optional.empty();
      }
      shortfall = judge.hear(plan).shortfall();
    }
    return Optional.of(plan);
  }

  private RetrofitPlan strengthened(RetrofitPlan plan, TrialResponse response) {
    Collapse collapse = response.collapse();
    TrialResponse.Drift weakest =
        collapse == null
            ? Collections.max(
                response.storeys(), Comparator.comparingDouble(TrialResponse.Drift::worstAngle))
            : response.storeys().get(collapse.storey() - 1);
    int storey = response.storeys().indexOf(weakest) + 1;
    boolean alongX = weakest.worstXMm() >= weakest.worstYMm();
    List<RetrofitSite> inStorey =
        works.sites().stream().filter(site -> site.storey() == storey).toList();
    List<RetrofitSite> bays =
        inStorey.stream().filter(site -> site.isBay() && site.runsAlongX() == alongX).toList();
    Predicate<RetrofitSite> pulledOut =
        site -> !site.isBay() && response.pulledOut().contains(site.names().getFirst());

    RetrofitPlan grown = plan;
    for (int i = 0; i < Math.max(1, Math.round(STRIDE * bays.size())); i++) {
      RetrofitPlan before = grown;
      grown = nextBay(before, bays).map(bay -> withWall(before, bay)).orElse(before);
    }
    if (!grown.equals(plan)) {
      return upgraded(grown, pulledOut.and(site -> bordersWall(plan, site)));
    }
    // With no bay left there, the widening circles of what else might help.
    return Stream.<Predicate<RetrofitSite>>of(
            pulledOut, bays::contains, inStorey::contains, site -> true)
        .map(wider -> upgraded(plan, wider))
        .filter(other -> !other.equals(plan))
        .findFirst()
        .orElse(plan);
  }

  /** The one that most draws the centre of stiffness toward that of mass, against twisting. */
  private Optional<RetrofitSite> nextBay(RetrofitPlan plan, List<RetrofitSite> bays) {
    List<RetrofitSite> free = bays.stream().filter(bay -> !plan.has(bay)).toList();
    if (free.isEmpty() || wall.isEmpty()) {
      return Optional.empty();
    }
    StoreyCentres storey = centres.apply(plan).get(free.getFirst().storey() - 1);
    Vec3 across = free.getFirst().runsAlongX() ? new Vec3(0, 1, 0) : new Vec3(1, 0, 0);
    double side =
        storey.mass().minus(storey.stiffness().orElse(storey.mass())).dot(across) < 0 ? -1 : 1;
    return free.stream()
        .max(
            Comparator.<RetrofitSite>comparingLong(
                    bay ->
                        Math.round(
                            side * bay.start().plus(bay.end()).dot(across) / Positions.TOLERANCE))
                .thenComparing(bay -> bordersWall(plan, bay)));
  }

  private RetrofitPlan withWall(RetrofitPlan plan, RetrofitSite bay) {
    return upgraded(
        plan.with(List.of(bay), site -> wall), site -> tied && !site.isBay() && site.touches(bay));
  }

  private RetrofitPlan upgraded(RetrofitPlan plan, Predicate<RetrofitSite> where) {
    return plan.with(works.sites().stream().filter(where).toList(), works::strongestAt);
  }

  static boolean bordersWall(RetrofitPlan plan, RetrofitSite site) {
    return plan.measures().keySet().stream()
        .anyMatch(other -> other.isBay() && other.touches(site));
  }
}
