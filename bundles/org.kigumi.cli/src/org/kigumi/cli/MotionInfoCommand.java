package org.kigumi.cli;

import java.util.concurrent.Callable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.measure.ResponseOscillators;
import org.kigumi.motion.report.MotionInfo;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.motion.report.MotionText;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a motion. */
@Command(name = "info", sortOptions = false, abbreviateSynopsis = true)
final class MotionInfoCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE")
  String source = "";

  @Mixin RecordOptions reading = new RecordOptions();
  @Mixin SpectrumOptions spectrum = new SpectrumOptions();

  @Option(names = "--json")
  boolean json;

  private final Console console;

  MotionInfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    ResponseOscillators oscillators = spectrum.oscillators(MotionInfo.USUAL_PERIODS);
    MotionReport report = reading.open(source);
    MotionInfo info = MotionInfo.of(report, oscillators);
    MotionOutput.warn(report, console);
    console.print(json ? Json.pretty(info) : MotionText.withSpectrum(info).text());
    return KigumiCommand.DONE;
  }
}
