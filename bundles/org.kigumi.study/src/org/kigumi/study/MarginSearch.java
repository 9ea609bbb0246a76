package org.kigumi.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.kigumi.result.Collapse;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.TrialDispatcher;

/**
 * Seeks the lowest rung at which a house does not stand. It doubles the scale until the house
 * falls, and halves the gap below that. A house can fall at one scale and stand at a higher, so it
 * then fills the gaps among the rungs that stood, the closer the more the house swayed there.
 *
 * <p>What it uses depends on the outcomes alone. Idle cores run ahead on the guess that the house
 * stands; where that is wrong, the runs thrown away lie above a collapse and can hide nothing.
 */
public final class MarginSearch {
  /**
   * The widest gap, in rungs, beside a run whose drift passes a limit in rad. No house that we
   * scanned stood above a collapse with a drift under 1/14 (docs/studies.md).
   */
  private record Gap(double drift, int rungs) {}

  private static final List<Gap> GAPS =
      List.of(new Gap(1.0 / 15, 1), new Gap(1.0 / 20, 2), new Gap(1.0 / 30, 8));
  private static final List<Gap> THOROUGH_GAPS = List.of(new Gap(1.0 / 120, 1));

  /** The limits shrink in proportion for a house whose own criterion of collapse is lower. */
  private static final double USUAL_COLLAPSE_DRIFT = 1.0 / 3;

  private static final int MOST_GUESSES = 4;

  /**
   * A line of columns that drifts over this many times the mean, as a wing's may, goes its own way.
   */
  private static final double USUAL_TWIST = 1.5;

  private final int ceiling;
  private final int usualRuns;
  private final List<Gap> gaps;
  private final List<Integer> wanted;
  private final NavigableMap<Integer, TrialOutcome> known = new TreeMap<>();

  /** Whether it goes on to a storey's own collapse, and whether it has come to that. */
  private boolean seeksStoreys;

  private boolean atStoreys;

  /**
   * @param also rungs to try in any case, if they lie below the margin
   */
  public MarginSearch(MarginOptions search, List<Integer> also) {
    ceiling = ScaleSteps.within(search.upTo());
    usualRuns = search.usualRuns();
    gaps = search.thorough() ? THOROUGH_GAPS : GAPS;
    wanted = Stream.concat(Stream.of(Math.min(0, ceiling)), also.stream()).toList();
  }

  /** One that goes on, where a part falls first, to the lowest rung at which a storey collapses. */
  public static MarginSearch withStoreys(MarginOptions search) {
    MarginSearch both = new MarginSearch(search, List.of());
    both.seeksStoreys = true;
    return both;
  }

  /**
   * @param order asks for the run at a scale
   * @param hasIdleCores whether to run ahead
   * @param expect takes each change in the runs foreseen, which begin at {@link
   *     MarginOptions#usualRuns}
   * @return the warnings of the runs that it used
   */
  public List<String> run(
      DoubleFunction<TrialDispatcher.Ticket> order,
      BooleanSupplier hasIdleCores,
      IntConsumer expect) {
    Map<Integer, TrialDispatcher.Ticket> tickets = new HashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    int foreseen = usualRuns;
    try {
      for (List<Integer> next = due(); !next.isEmpty(); next = due()) {
        int now = Math.max(known.size() + next.size() + missing(), isBracketed() ? 0 : usualRuns);
        expect.accept(now - foreseen);
        foreseen = now;
        Set<Integer> stale = new HashSet<>(tickets.keySet());
        next.forEach(stale::remove);
        stale.forEach(rung -> Objects.requireNonNull(tickets.remove(rung)).withdraw());
        for (int rung : hasIdleCores.getAsBoolean() ? next : next.subList(0, 1)) {
          tickets.computeIfAbsent(rung, key -> order.apply(ScaleSteps.scaleOf(key)));
        }
        Trial.Answer answer = Objects.requireNonNull(tickets.remove(next.getFirst())).await();
        known.put(next.getFirst(), answer.outcome());
        warnings.addAll(answer.warnings());
      }
    } finally {
      tickets.values().forEach(TrialDispatcher.Ticket::withdraw);
    }
    expect.accept(known.size() - foreseen);
    return List.copyOf(warnings);
  }

  public List<CaseTrial> runs() {
    return known.entrySet().stream()
        .map(each -> new CaseTrial(ScaleSteps.scaleOf(each.getKey()), each.getValue()))
        .toList();
  }

  public CollapseMargin margin() {
    return CollapseMargin.of(runs());
  }

  private List<Integer> due() {
    List<Integer> next = next();
    if (next.isEmpty() && seeksStoreys && !atStoreys) {
      atStoreys = true;
      return next();
    }
    return next;
  }

  /** The lowest rung known not to stand, or one above the ceiling. */
  private int top() {
    return known.entrySet().stream()
        .filter(each -> atStoreys ? !each.getValue().storeysStand() : !each.getValue().stands())
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(ceiling + 1);
  }

  /** The rung that is needed now, and then those that are likely to be. */
  private List<Integer> next() {
    int top = top();
    NavigableSet<Integer> stood = new TreeSet<>(known.headMap(top).keySet());
    List<Integer> asked =
        wanted.stream().filter(rung -> rung < top && !stood.contains(rung)).distinct().toList();
    List<Integer> fills = asked.isEmpty() ? fills(top) : List.of();
    stood.addAll(asked);
    List<Integer> climb = new ArrayList<>();
    for (OptionalInt rung = toward(top, stood);
        rung.isPresent() && climb.size() < MOST_GUESSES;
        rung = toward(top, stood)) {
      climb.add(rung.getAsInt());
      stood.add(rung.getAsInt());
    }
    return Stream.of(
            asked.stream(), climb.stream().limit(1), fills.stream(), climb.stream().skip(1))
        .flatMap(rungs -> rungs)
        .toList();
  }

  private OptionalInt toward(int top, NavigableSet<Integer> stood) {
    if (stood.isEmpty()) {
      return top <= ScaleSteps.LOWEST || failedTwice(top)
          ? OptionalInt.empty()
          : OptionalInt.of(Math.max(ScaleSteps.LOWEST, top - ScaleSteps.RUNGS_TO_DOUBLE));
    }
    int highest = stood.last();
    if (highest + 1 == top) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        top > ceiling
            ? Math.min(ceiling, highest + ScaleSteps.RUNGS_TO_DOUBLE)
            : (highest + top) >> 1);
  }

  /** The same failure at two scales has nothing to do with the scale. */
  private boolean failedTwice(int top) {
    return known.higherEntry(top) instanceof Map.Entry<Integer, TrialOutcome> above
        && above.getValue().error() != null
        && above.getValue().equals(known.get(top));
  }

  /** From the highest. Below the lowest rung that stood it goes on down until the sway is small. */
  private List<Integer> fills(int top) {
    List<Integer> fills = new ArrayList<>();
    for (int upper : known.headMap(top, false).descendingKeySet()) {
      int lower = upper == known.firstKey() ? upper : known.lowerKey(upper);
      int allowed = Math.min(allowedGap(upper), allowedGap(lower));
      if (lower == upper) {
        if (allowed < ScaleSteps.RUNGS_TO_DOUBLE && upper > ScaleSteps.LOWEST) {
          fills.add(Math.max(ScaleSteps.LOWEST, upper - ScaleSteps.RUNGS_TO_DOUBLE / 2));
        }
      } else if (upper - lower > allowed) {
        fills.add((lower + upper) >> 1);
      }
    }
    return fills;
  }

  private boolean isBracketed() {
    return known.containsKey(top() - 1);
  }

  /** About how many runs the gaps will take beyond their next one. */
  private int missing() {
    return known.headMap(top(), false).keySet().stream()
        .skip(1)
        .mapToInt(upper -> Math.max(0, (upper - known.lowerKey(upper)) / allowedGap(upper) - 2))
        .sum();
  }

  /** Sliding is as fickle as a large drift, and a foot falls off with hardly any drift. */
  private boolean slidesNearTheEdge(TrialResponse response) {
    return known.values().stream()
        .flatMap(outcome -> outcome.measured().stream())
        .filter(
            other ->
                other.collapse() instanceof Collapse fall
                    && fall.cause() == Collapse.Cause.FOOT_FELL)
        .anyMatch(fallen -> response.furthestSlideMm() > fallen.furthestSlideMm() / 2);
  }

  private int allowedGap(int rung) {
    TrialResponse response = Objects.requireNonNull(known.get(rung)).measured().orElseThrow();
    if (!atStoreys && (!response.standsWhole() || slidesNearTheEdge(response))) {
      return 1;
    }
    double sway =
        atStoreys
            ? JsonOptionals.of(response.restDriftRad()).orElse(response.drift())
            : Math.max(response.drift(), response.assessment().driftRad() / USUAL_TWIST);
    double drift = sway * Math.max(1, USUAL_COLLAPSE_DRIFT / response.collapseDrift());
    return gaps.stream()
        .filter(gap -> drift > gap.drift)
        .mapToInt(Gap::rungs)
        .findFirst()
        .orElse(ScaleSteps.RUNGS_TO_DOUBLE);
  }
}
