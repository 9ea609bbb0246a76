package org.kigumi.report.chart;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.GridLine;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.ElementPart;
import org.kigumi.result.GaugeHistory;
import org.kigumi.result.HistorySample;
import org.kigumi.result.Instruments;
import org.kigumi.result.ResultReader;
import org.kigumi.result.RunningPeaks;
import org.kigumi.scene.Playback;

/** The charts of a whole run. */
public enum RunChart {
  DRIFT,
  GROUND,
  SHEAR_X,
  SHEAR_Y,
  PEAK_X,
  PEAK_Y,
  SLIDING,
  UPLIFT,
  JOINTS,
  ENERGY;

  private static final Messages TEXT = Messages.of(RunChart.class);
  private static final int JOINTS_SHOWN = 12;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return TEXT.get("chart." + id());
  }

  /** Whether it shows the peaks so far, and so must be made again as the clock moves. */
  public boolean grows() {
    return this == PEAK_X || this == PEAK_Y || this == JOINTS;
  }

  /** Empty where the run has no such numbers, as the feet of an anchored house have none. */
  public Optional<Chart> of(Playback run, double time) throws IOException, InputException {
    ResultReader result = run.result();
    Chart chart =
        switch (this) {
          case GROUND -> history(run, "gal", List.of("X", "Y", "Z"), HistorySample::ground, 100);
          case DRIFT ->
              history(
                  run,
                  "drift",
                  IntStream.range(0, 2 * result.header().storeys())
                      .mapToObj(i -> storey(i / 2) + (i % 2 == 0 ? " X" : " Y"))
                      .toList(),
                  HistorySample::drifts,
                  1000);
          case ENERGY ->
              history(
                  run,
                  "energy",
                  Stream.of("input", "kinetic", "elements", "ground")
                      .map(name -> TEXT.get("energy." + name))
                      .toList(),
                  HistorySample::energy,
                  0.001);
          case SHEAR_X, SHEAR_Y ->
              paths(
                  run,
                  this == SHEAR_X ? Instruments.Kind.STOREY_X : Instruments.Kind.STOREY_Y,
                  Chart.Shape.LOOP,
                  List.of("drift", "shear"),
                  RunChart::storey);
          case SLIDING ->
              paths(
                  run,
                  Instruments.Kind.SLIDE,
                  Chart.Shape.TRACK,
                  List.of("alongX", "alongY"),
                  node -> place(run, node));
          case UPLIFT -> uplift(run);
          case PEAK_X, PEAK_Y -> peakDrifts(run, peaks(run, time));
          case JOINTS -> joints(run, peaks(run, time));
        };
    return Optional.of(chart)
        .filter(made -> made.series().stream().anyMatch(series -> series.y().length > 0));
  }

  static String storey(int index) {
    return TEXT.get("storey", index + 1);
  }

  private Chart history(
      Playback run,
      String axis,
      List<String> names,
      Function<HistorySample, double[]> values,
      double factor) {
    double end = this == DRIFT ? endOf(run) : Double.POSITIVE_INFINITY;
    List<HistorySample> samples =
        run.result().samples().stream().takeWhile(sample -> sample.time() <= end).toList();
    double[] times = samples.stream().mapToDouble(HistorySample::time).toArray();
    List<Chart.Series> series =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    Chart.Series.history(
                        names.get(i),
                        times,
                        samples.stream()
                            .mapToDouble(sample -> factor * values.apply(sample)[i])
                            .toArray()))
            .toList();
    return Chart.of(
        titleUntil(run, end),
        TEXT.get("time"),
        TEXT.get("axis." + axis),
        Chart.Shape.HISTORY,
        series.stream()
            .filter(each -> this != GROUND || Arrays.stream(each.y()).anyMatch(value -> value != 0))
            .toList());
  }

  private Chart paths(
      Playback run,
      Instruments.Kind kind,
      Chart.Shape shape,
      List<String> axes,
      IntFunction<String> name)
      throws IOException, InputException {
    ResultReader result = run.result();
    int[] gauges = result.instruments().find(gauge -> gauge.kind() == kind);
    List<GaugeHistory> traces =
        result.traces(gauges).stream().map(trace -> trace.until(endOf(run))).toList();
    return Chart.of(
        titleUntil(run, endOf(run)),
        TEXT.get("axis." + axes.getFirst()),
        TEXT.get("axis." + axes.getLast()),
        shape,
        IntStream.range(0, gauges.length)
            .mapToObj(
                i ->
                    new Chart.Series(
                        name.apply(result.instruments().gauges().get(gauges[i]).subject()),
                        traces.get(i).times(),
                        abscissaOf(result, gauges[i], traces.get(i)),
                        traces.get(i).second()))
            .toList());
  }

  /**
   * A storey's gauge was read before it was known what would fall, but its history is corrected.
   */
  private double[] abscissaOf(ResultReader result, int gauge, GaugeHistory trace) {
    if (result.fallen().isEmpty() || this != SHEAR_X && this != SHEAR_Y) {
      return trace.first();
    }
    int column = 2 * result.instruments().gauges().get(gauge).subject() + (this == SHEAR_X ? 0 : 1);
    return Arrays.stream(trace.times())
        .map(time -> 1000 * result.sampleAt(time).drifts()[column])
        .toArray();
  }

  private Chart uplift(Playback run) throws IOException, InputException {
    List<Chart.Series> feet =
        paths(
                run,
                Instruments.Kind.LIFT,
                Chart.Shape.LOOP,
                List.of("lift"),
                node -> place(run, node))
            .series();
    return Chart.of(
        titleUntil(run, endOf(run)),
        TEXT.get("time"),
        TEXT.get("axis.lift"),
        Chart.Shape.HISTORY,
        Stream.concat(
                feet.stream()
                    .map(foot -> Chart.Series.history(foot.name(), foot.times(), foot.x())),
                feet.stream()
                    .limit(1)
                    .map(foot -> Chart.Series.history(TEXT.get("highest"), foot.times(), foot.y())))
            .toList());
  }

  /** A drift along X is that of a line of constant Y. */
  private Chart peakDrifts(Playback run, RunningPeaks peaks) {
    int axis = this == PEAK_X ? 0 : 1;
    List<? extends GridLine> lines =
        ElementPoints.sorted(
            this == PEAK_X
                ? List.<GridLine>copyOf(run.house().getGridLinesY())
                : List.<GridLine>copyOf(run.house().getGridLinesX()));
    List<Instruments.Plumb> plumbs = run.result().instruments().plumbs();
    Map<Long, double[]> byLine = new TreeMap<>();
    for (int i = 0; i < peaks.drifts().length / 2; i++) {
      if (run.result().fallen().contains(plumbs.get(i).top())
          || run.result().fallen().contains(plumbs.get(i).bottom())) {
        continue;
      }
      double[] storeys =
          byLine.computeIfAbsent(
              Math.round(
                  1000 * run.result().header().nodes().get(plumbs.get(i).bottom()).get(1 - axis)),
              at ->
                  DoubleStream.generate(() -> Double.NaN)
                      .limit(run.result().header().storeys())
                      .toArray());
      int storey = plumbs.get(i).storey();
      storeys[storey] =
          Math.max(
              Double.isNaN(storeys[storey]) ? 0 : storeys[storey], peaks.drifts()[2 * i + axis]);
    }
    List<String> names =
        byLine.keySet().stream()
            .map(
                at ->
                    lines.stream()
                        .filter(line -> ElementPoints.same(line.getCoordinate(), at / 1000.0))
                        .map(line -> String.valueOf(line.getId()))
                        .findFirst()
                        .orElse(at + " mm"))
            .toList();
    return new Chart(
        titleUntil(run, peaks.time()),
        TEXT.get("axis.line"),
        TEXT.get("axis.peak"),
        Chart.Shape.BARS,
        names,
        IntStream.range(0, run.result().header().storeys())
            .mapToObj(
                storey ->
                    Chart.Series.bars(
                        storey(storey),
                        byLine.values().stream().mapToDouble(storeys -> storeys[storey]).toArray()))
            .toList());
  }

  /** Those that have come nearest to their capacity. */
  private Chart joints(Playback run, RunningPeaks peaks) {
    Instruments instruments = run.result().instruments();
    List<Instruments.Gauge> gauges =
        instruments.gauges().stream()
            .filter(gauge -> gauge.kind() == Instruments.Kind.TENSION)
            .toList();
    IntFunction<ElementPart> part = i -> run.result().header().parts().get(gauges.get(i).subject());
    List<Integer> worst =
        IntStream.range(0, peaks.tensions().length)
            .filter(i -> Set.of("joint", "splice").contains(part.apply(i).kind()))
            .boxed()
            .sorted(
                Comparator.comparingDouble(i -> -peaks.tensions()[i] / gauges.get(i).capacity()))
            .limit(JOINTS_SHOWN)
            .toList();
    return new Chart(
        titleUntil(run, peaks.time()),
        TEXT.get("axis.joint"),
        TEXT.get("axis.tension"),
        Chart.Shape.BARS,
        worst.stream().map(i -> part.apply(i).element() + " " + part.apply(i).place()).toList(),
        List.of(
            Chart.Series.bars(
                TEXT.get("peak"), worst.stream().mapToDouble(i -> peaks.tensions()[i]).toArray()),
            Chart.Series.bars(
                TEXT.get("capacity"),
                worst.stream().mapToDouble(i -> gauges.get(i).capacity()).toArray())));
  }

  /**
   * They are kept once a second. At the last frame they are those of the whole run, or of the
   * moment of a collapse, whose time is rounded to 0.1 ms.
   */
  private static RunningPeaks peaks(Playback run, double time) throws IOException, InputException {
    double until =
        Math.min(time >= run.duration() ? Double.POSITIVE_INFINITY : time, endOf(run) + 1e-4);
    return run.result()
        .peaksAt(Math.max(Math.min(1, endOf(run) + 1e-4), until))
        .orElse(new RunningPeaks(0, new float[0], new float[0]));
  }

  /** Most charts end at a collapse, whose fall and impact would dwarf all before it. */
  static double endOf(Playback run) {
    return run.collapse().orElse(Double.POSITIVE_INFINITY);
  }

  /** With the time up to which it counts, if that is not the whole run. */
  private String titleUntil(Playback run, double time) {
    return time < run.duration() - 0.1
        ? TEXT.get("until", title(), Numbers.fixed(time, 1))
        : title();
  }

  /** By its grid lines alone, if it is on both. */
  private static String place(Playback run, int node) {
    List<Double> at = run.result().header().nodes().get(node);
    String place = Positions.describe(run.house(), at.get(0), at.get(1), at.get(2));
    boolean onBoth =
        run.house().getGridLinesX().stream()
                .anyMatch(line -> ElementPoints.same(line.getCoordinate(), at.get(0)))
            && run.house().getGridLinesY().stream()
                .anyMatch(line -> ElementPoints.same(line.getCoordinate(), at.get(1)));
    return onBoth ? place.replaceFirst("(?<=\\S) \\(.*", "") : place;
  }
}
