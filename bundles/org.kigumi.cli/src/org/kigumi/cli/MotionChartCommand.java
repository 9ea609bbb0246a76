package org.kigumi.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.measure.ResponseOscillators;
import org.kigumi.motion.report.MotionChart;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a motion's waveform or spectrum, as numbers or as a picture. */
@Command(name = "chart", sortOptions = false, abbreviateSynopsis = true)
final class MotionChartCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(MotionChartCommand.class);

  @Parameters(index = "0", paramLabel = "FILE")
  String source = "";

  @Parameters(index = "1", paramLabel = "CHART")
  String name = "";

  @Parameters(index = "2", paramLabel = "OUT")
  Path file = Path.of("");

  @Mixin RecordOptions reading = new RecordOptions();
  @Mixin SpectrumOptions spectrum = new SpectrumOptions();
  @Mixin CodeOptions code = new CodeOptions();

  @Option(names = "--smooth", paramLabel = "HZ")
  double smoothing;

  @Option(names = "--json")
  boolean json;

  private final Console console;

  MotionChartCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    List<MotionChart> charts =
        Arrays.stream(MotionChart.values()).filter(each -> !each.isOfSoil()).toList();
    MotionChart chart =
        charts.stream()
            .filter(each -> each.id().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    TEXT.refusal(
                        "motion.noChart",
                        name,
                        charts.stream().map(MotionChart::id).collect(Collectors.joining(", "))));
    MotionChart.Setting setting =
        new MotionChart.Setting(
            spectrum.oscillators(ResponseOscillators.chartPeriods()), code.spectrum(), smoothing);
    MotionReport report = reading.copy(source, Optional.of(file));
    chart.of(report, setting).write(file);
    MotionOutput.warn(report, console);
    if (json) {
      console.print(Json.pretty(Map.of("written", file.toString())));
    }
    return KigumiCommand.DONE;
  }
}
