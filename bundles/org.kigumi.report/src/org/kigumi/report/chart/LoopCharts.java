package org.kigumi.report.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.DamageState;
import org.kigumi.result.ElementPart;
import org.kigumi.result.GaugeHistory;
import org.kigumi.result.Instruments;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ShakeResult;
import org.kigumi.scene.Playback;

/** The loops of one element: force against deformation for each of its parts. */
public final class LoopCharts {
  private static final Messages TEXT = Messages.of(LoopCharts.class);

  /** A long member or a skin has many parts, and only the most damaged are shown. */
  private static final int MOST_CHARTS = 8;

  /** Within this time after a loss, in s, a reading shows the force gone. */
  private static final double LAST_READING = 0.015;

  private LoopCharts() {}

  /** A loop that has not been read yet, since that means going through the whole file. */
  public record Offer(String title, ElementPart part, List<Integer> gauges) {
    /** It ends with its parts or with the house, whose fall would dwarf it. */
    public Chart read(Playback run) throws IOException, InputException {
      List<Instruments.Gauge> grouped =
          gauges.stream().map(run.result().instruments().gauges()::get).toList();
      double lost =
          grouped.stream().mapToDouble(gauge -> run.lostAt(gauge.subject())).max().orElseThrow();
      double end = Math.min(lost + LAST_READING, RunChart.endOf(run));
      return chart(
          end < run.duration() ? TEXT.get("until", title, Numbers.fixed(end, 1)) : title,
          part,
          grouped,
          run.result().traces(gauges.stream().mapToInt(i -> i).toArray()).stream()
              .map(trace -> trace.until(end))
              .toList());
    }
  }

  public static List<Chart> of(Playback run, String element) throws IOException, InputException {
    List<Chart> charts = new ArrayList<>();
    for (Offer offer : offered(run, element, Optional.empty())) {
      charts.add(offer.read(run));
    }
    return charts;
  }

  /**
   * The part of a given failure first, and then the most damaged. None for an element that carries
   * no force, or a result that has no gauges.
   */
  public static List<Offer> offered(
      Playback run, String element, Optional<ShakeResult.Failure> first) {
    ResultReader result = run.result();
    List<ElementPart> parts = result.header().parts();
    List<Instruments.Gauge> gauges = result.instruments().gauges();
    IntFunction<DamageState> damage = run.damageAt(Double.POSITIVE_INFINITY);
    Set<Instruments.Kind> ofParts =
        EnumSet.of(Instruments.Kind.SHEAR, Instruments.Kind.TENSION, Instruments.Kind.MOMENT);
    // The two diagonals of a panel or brace share a place, as do the two planes of a joint.
    Collection<List<Integer>> groups =
        Arrays.stream(
                result
                    .instruments()
                    .find(
                        gauge ->
                            ofParts.contains(gauge.kind())
                                && parts.get(gauge.subject()).element().equals(element)))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> List.of(gauges.get(i).kind(), parts.get(gauges.get(i).subject()).place()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    return groups.stream()
        .sorted(
            Comparator.comparing(
                    (List<Integer> each) ->
                        isOf(parts.get(gauges.get(each.getFirst()).subject()), first))
                .thenComparing(each -> damage.apply(gauges.get(each.getFirst()).subject()))
                .reversed()
                .thenComparing(
                    each ->
                        parts.get(gauges.get(each.getFirst()).subject()).kind().equals("member")))
        .limit(MOST_CHARTS)
        .map(
            group -> {
              ElementPart part = parts.get(gauges.get(group.getFirst()).subject());
              return new Offer(
                  titleOf(part, group.stream().map(gauges::get).toList()), part, group);
            })
        .toList();
  }

  private static boolean isOf(ElementPart part, Optional<ShakeResult.Failure> failure) {
    return failure
        .filter(it -> it.kind().equals(part.kind()) && it.place().equals(part.place()))
        .isPresent();
  }

  private static String kindOf(List<Instruments.Gauge> gauges) {
    return gauges.getFirst().kind().name().toLowerCase(Locale.ROOT);
  }

  private static boolean areDiagonals(ElementPart part, List<Instruments.Gauge> gauges) {
    return (gauges.size() == 2 || Set.of("floor", "roof").contains(part.kind()))
        && gauges.getFirst().subject() != gauges.getLast().subject()
        && gauges.getFirst().kind() == Instruments.Kind.SHEAR;
  }

  private static String titleOf(ElementPart part, List<Instruments.Gauge> gauges) {
    String kind = kindOf(gauges);
    String what = TEXT.getOr("loop." + part.kind() + "." + kind, TEXT.get("loop." + kind));
    return part.element() + ": " + what + (areDiagonals(part, gauges) ? "" : " " + part.place());
  }

  private static Chart chart(
      String title, ElementPart part, List<Instruments.Gauge> gauges, List<GaugeHistory> traces) {
    String kind = kindOf(gauges);
    List<Chart.Series> series =
        areDiagonals(part, gauges)
            ? List.of(combined(part.element(), traces))
            : IntStream.range(0, traces.size())
                .mapToObj(
                    i ->
                        new Chart.Series(
                            traces.size() == 2
                                ? TEXT.getOr("way." + kind + "." + i, "" + (i + 1))
                                : part.element() + (i == 0 ? "" : " " + (i + 1)),
                            traces.get(i).times(),
                            traces.get(i).first(),
                            traces.get(i).second()))
                .toList();
    return Chart.of(
        title,
        TEXT.get("axis." + kind + ".deformation"),
        TEXT.get("axis." + kind),
        Chart.Shape.LOOP,
        series);
  }

  /**
   * As a panel racks, one diagonal stretches by as much as the other shortens, and their shears add
   * up. A floor or roof may have further pairs.
   */
  private static Chart.Series combined(String name, List<GaugeHistory> diagonals) {
    GaugeHistory one = diagonals.getFirst();
    GaugeHistory other = diagonals.get(1);
    double[] shear = new double[one.times().length];
    for (int index = 0; index < diagonals.size(); index++) {
      for (int i = 0; i < shear.length; i++) {
        shear[i] += (index % 2 == 0 ? 1 : -1) * diagonals.get(index).second()[i];
      }
    }
    return new Chart.Series(
        name,
        one.times(),
        IntStream.range(0, shear.length)
            .mapToDouble(i -> (one.first()[i] - other.first()[i]) / 2)
            .toArray(),
        shear);
  }
}
