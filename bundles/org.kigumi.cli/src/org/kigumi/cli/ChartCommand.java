package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.chart.Chart;
import org.kigumi.chart.ReportFigure;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.report.chart.DamageMap;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.PushChart;
import org.kigumi.report.chart.RunChart;
import org.kigumi.scene.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes one chart or damage map of a result, as numbers or as a picture. */
@Command(name = "chart", sortOptions = false)
final class ChartCommand extends ResultCommand {
  private static final Messages TEXT = Messages.of(ChartCommand.class);

  @Parameters(index = "1", paramLabel = "CHART")
  String name = "";

  @Parameters(index = "2", paramLabel = "OUT")
  Path file = Path.of("");

  @Option(names = "--of", paramLabel = "ID")
  String id = "";

  @Option(names = "--part", paramLabel = "N")
  int part = 1;

  @Option(names = "--time", paramLabel = "S")
  @Nullable
  Double time;

  ChartCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (name.equals("push")) {
      PushChart.of(push(place)).write(file);
    } else {
      try (Playback run = open(place)) {
        plate(
                run,
                UsageErrors.within("--time", time, 0, run.duration() + 0.1).orElse(run.duration()))
            .write(file);
      }
    }
    return written(file);
  }

  private ReportFigure plate(Playback run, double at) throws InputException, IOException {
    if (name.equals("map")) {
      List<Level> levels = HouseLevels.all(run.house());
      return DamageMap.of(
          run,
          levels.stream()
              .filter(level -> id.equals(level.getId()))
              .findFirst()
              .orElseThrow(
                  () ->
                      TEXT.refusal(
                          "chart.level",
                          levels.stream().map(Item::getId).collect(Collectors.joining(", ")))),
          at,
          palette());
    }
    if (name.equals("loop")) {
      List<Chart> loops = LoopCharts.of(run, id);
      if (part < 1 || part > loops.size()) {
        throw loops.isEmpty()
            ? TEXT.refusal("chart.noLoop", id)
            : TEXT.refusal("misuse.range", "--part", part, 1, loops.size());
      }
      IntStream.range(0, loops.size())
          .filter(i -> loops.size() > 1)
          .forEach(i -> console.tell("--part " + (i + 1) + "  " + loops.get(i).title()));
      return loops.get(part - 1);
    }
    RunChart chart =
        Arrays.stream(RunChart.values())
            .filter(each -> each.id().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    TEXT.refusal(
                        "chart.unknown",
                        name,
                        Arrays.stream(RunChart.values())
                            .map(RunChart::id)
                            .collect(Collectors.joining(", "))));
    return chart
        .of(run, at)
        .orElseThrow(() -> TEXT.refusal("chart.empty", chart.title()).in(place));
  }
}
