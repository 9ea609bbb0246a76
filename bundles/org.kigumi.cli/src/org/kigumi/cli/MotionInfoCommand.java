package org.kigumi.cli;

import java.util.concurrent.Callable;
import org.kigumi.motion.measure.Oscillators;
import org.kigumi.report.motion.MotionBrief;
import org.kigumi.report.motion.MotionInfo;
import org.kigumi.report.motion.Portrait;
import org.kigumi.result.Json;
import org.kigumi.diagnostics.InputException;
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
    Oscillators oscillators = spectrum.oscillators(MotionInfo.USUAL_PERIODS);
    Portrait portrait = reading.open(source);
    MotionInfo info = MotionInfo.of(portrait, oscillators);
    MotionOutput.warn(portrait, console);
    console.print(json ? Json.pretty(info) : MotionBrief.withSpectrum(info).text());
    return Kigumi.DONE;
  }
}
