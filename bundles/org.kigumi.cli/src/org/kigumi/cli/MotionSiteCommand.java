package org.kigumi.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.report.MotionChart;
import org.kigumi.motion.report.MotionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Carries a motion from outcropping bedrock to the surface of a boring log. */
@Command(name = "site", sortOptions = false, abbreviateSynopsis = true)
final class MotionSiteCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE")
  String source = "";

  @Parameters(index = "1", paramLabel = "LOG")
  Path log = Path.of("");

  @Parameters(index = "2", paramLabel = "OUT")
  Path file = Path.of("");

  @Mixin RecordOptions reading = new RecordOptions();

  @Option(names = "--linear")
  boolean linear;

  @Option(names = "--amplification", paramLabel = "FILE")
  @Nullable
  Path amplification;

  @Option(names = "--strain", paramLabel = "FILE")
  @Nullable
  Path strain;

  @Mixin MotionOutput output = new MotionOutput();

  private final Console console;

  MotionSiteCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    MotionOutput.spare(log, file);
    MotionReport surface = reading.copy(source, Optional.of(file)).throughSoil(log, linear);
    chart(MotionChart.AMPLIFICATION, surface, amplification);
    chart(MotionChart.STRAIN, surface, strain);
    return output.write(surface, file, console);
  }

  private void chart(MotionChart chart, MotionReport surface, @Nullable Path to)
      throws InputException {
    if (to != null) {
      MotionOutput.spare(log, to);
      MotionOutput.spare(Path.of(source), to);
      chart.of(surface, MotionChart.Setting.usual()).write(to);
    }
  }
}
