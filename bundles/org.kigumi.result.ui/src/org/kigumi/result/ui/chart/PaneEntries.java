package org.kigumi.result.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.model.Level;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.report.chart.DamageMap;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.RunChart;
import org.kigumi.result.ui.OpenResult;
import org.kigumi.result.ui.PlaybackClock;
import org.kigumi.result.ui.PlaybackModel;
import org.kigumi.result.ui.view.Viewport;

/** All that a pane can show of some results. */
record PaneEntries(PlaybackModel viewing, Viewport viewport) {
  private static final Messages TEXT = Messages.of(PaneEntries.class);

  /** Those that do not depend on what is picked. */
  List<PaneEntry> general() {
    List<PaneEntry> all = new ArrayList<>();
    Arrays.stream(RunChart.values()).map(this::chart).forEach(all::add);
    for (OpenResult result : viewing.results()) {
      all.add(new PaneEntry.Failures(viewing.markOf(result) + TEXT.get("failures"), result));
      HouseLevels.all(result.run().house()).forEach(level -> all.add(map(result, level)));
    }
    return all;
  }

  /** Those of the picked element. One that has none gets an entry that says so. */
  List<PaneEntry> loops() {
    String element = viewing.pick().element();
    OpenResult result = viewing.results().get(viewing.pick().side());
    List<LoopCharts.Offer> loops =
        LoopCharts.offered(result.run(), element, viewing.pick().failure());
    return loops.isEmpty() && !element.isEmpty()
        ? List.of(new PaneEntry.Figure(element, Optional::empty, () -> 0))
        : loops.stream()
            .<PaneEntry>map(
                loop ->
                    new PaneEntry.Figure(
                        viewing.markOf(result) + loop.title(),
                        () -> result.read(loop::read),
                        () -> 0))
            .toList();
  }

  private PaneEntry chart(RunChart kind) {
    PlaybackClock clock = viewing.clock();
    return new PaneEntry.Figure(
        kind.title(),
        () -> {
          List<Optional<Chart>> charts =
              viewing.results().stream()
                  .map(
                      result ->
                          result.read(run -> kind.of(run, clock.time())).flatMap(chart -> chart))
                  .toList();
          return charts.size() == 1
              ? charts.getFirst()
              : Chart.beside(charts.getFirst(), charts.getLast());
        },
        () -> kind.grows() ? List.of((int) clock.time(), clock.time() >= clock.end()) : 0);
  }

  private PaneEntry map(OpenResult result, Level level) {
    PlaybackClock clock = viewing.clock();
    return new PaneEntry.Figure(
        viewing.markOf(result) + DamageMap.titleOf(level),
        () ->
            Optional.of(DamageMap.of(result.run(), level, clock.time(), viewport.look().palette())),
        () ->
            List.of(
                viewport.look().palette(),
                clock.time() >= result.run().duration(),
                result.run().result().damage().stream()
                    .filter(event -> event.time() <= clock.time())
                    .count()));
  }
}
