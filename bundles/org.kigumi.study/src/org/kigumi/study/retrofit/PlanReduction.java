package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/**
 * Takes measures out of a plan, or cheapens them, for as long as it still reaches the target. The
 * cut that saves most is tried first, and one that fails is tried again in halves.
 */
final class PlanReduction {
  /**
   * @param instead empty to take them out
   */
  private record Cut(List<RetrofitSite> sites, Optional<RetrofitMeasure> instead) {}

  private final RetrofitOptions works;
  private final PlanEvaluator judge;
  private final IntSupplier slots;
  private final List<Cut> cuts = new ArrayList<>();
  private final Map<RetrofitPlan, PlanEvaluator.Hearing> ahead = new HashMap<>();
  private RetrofitPlan plan;

  PlanReduction(RetrofitOptions works, PlanEvaluator judge, IntSupplier slots, RetrofitPlan start) {
    this.works = works;
    this.judge = judge;
    this.slots = slots;
    plan = start;
    Map<List<Object>, List<RetrofitSite>> groups =
        works.sites().stream()
            .filter(start::has)
            .collect(
                Collectors.groupingBy(
                    site -> List.<Object>of(site.isBay() ? site : site.storey(), site.isFoot()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<RetrofitSite> group : groups.values()) {
      cuts.add(new Cut(group, Optional.empty()));
      works.offers().forEach(offer -> cuts.add(new Cut(group, Optional.of(offer))));
    }
  }

  /** Idle cores try the next cuts on the guess that this one fails, which changes no result. */
  RetrofitPlan run(int mostTrials) {
    try {
      for (int trial = 0; trial < mostTrials && rank(); trial++) {
        List<RetrofitPlan> likely = cuts.stream().limit(slots.getAsInt()).map(this::after).toList();
        Set<RetrofitPlan> stale = new HashSet<>(ahead.keySet());
        likely.forEach(stale::remove);
        stale.forEach(other -> Objects.requireNonNull(ahead.remove(other)).withdraw());
        likely.forEach(other -> ahead.computeIfAbsent(other, judge::hear));
        Cut cut = cuts.removeFirst();
        if (Objects.requireNonNull(ahead.remove(likely.getFirst())).shortfall().isEmpty()) {
          plan = likely.getFirst();
        } else {
          halve(cut);
        }
      }
      return plan;
    } finally {
      ahead.values().forEach(PlanEvaluator.Hearing::withdraw);
    }
  }

  /** Whether any cut is left that saves something. */
  private boolean rank() {
    Map<Cut, Double> prices = new HashMap<>();
    cuts.forEach(cut -> prices.put(cut, after(cut).price()));
    double now = plan.price();
    cuts.removeIf(cut -> prices.getOrDefault(cut, now) >= now);
    cuts.sort(Comparator.comparingDouble(cut -> prices.getOrDefault(cut, now)));
    return !cuts.isEmpty();
  }

  private void halve(Cut cut) {
    List<RetrofitSite> sites = affected(cut);
    if (sites.size() > 1) {
      cuts.add(new Cut(sites.subList(0, sites.size() / 2), cut.instead));
      cuts.add(new Cut(sites.subList(sites.size() / 2, sites.size()), cut.instead));
    }
  }

  private List<RetrofitSite> affected(Cut cut) {
    return cut.sites.stream()
        .filter(plan::has)
        .filter(
            site ->
                cut.instead
                    .map(
                        offer ->
                            works.offersAt(site).contains(offer)
                                && offer.price()
                                    < Objects.requireNonNull(plan.measures().get(site)).price())
                    .orElse(true))
        .toList();
  }

  /** A wall that goes takes with it the hardware that served no other. */
  private RetrofitPlan after(Cut cut) {
    RetrofitPlan cheaper = plan.with(affected(cut), site -> cut.instead);
    return cheaper.with(
        cheaper.measures().keySet().stream()
            .filter(
                site ->
                    !site.isBay()
                        && GreedyStrengthening.bordersWall(plan, site)
                        && !GreedyStrengthening.bordersWall(cheaper, site))
            .toList(),
        site -> Optional.empty());
  }
}
