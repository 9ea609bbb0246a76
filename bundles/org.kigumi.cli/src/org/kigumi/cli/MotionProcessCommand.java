package org.kigumi.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.process.ProcessingSteps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prepares a record, and writes it as a file that needs no options. */
@Command(name = "process", sortOptions = false, abbreviateSynopsis = true)
final class MotionProcessCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE")
  String source = "";

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Mixin RecordOptions reading = new RecordOptions();

  @Option(names = "--baseline")
  boolean baseline;

  @Option(names = "--shift", paramLabel = "FROM:TO")
  String shift = "";

  @Option(names = "--high-pass", paramLabel = "HZ")
  String highPass = "";

  @Option(names = "--low-pass", paramLabel = "HZ")
  String lowPass = "";

  @Option(names = "--rotate", paramLabel = "DEGREES")
  String rotate = "";

  @Option(names = "--resample", paramLabel = "S")
  String resample = "";

  @Option(names = "--window", paramLabel = "FROM:TO|strong")
  String window = "";

  @Option(names = "--scale", paramLabel = "S")
  String scale = "";

  @Option(names = "--pgv", paramLabel = "CM/S")
  String peakVelocity = "";

  @Mixin MotionOutput output = new MotionOutput();

  private final Console console;

  MotionProcessCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    ProcessingSteps recipe =
        new ProcessingSteps(
            Map.of(
                ProcessingSteps.Step.BASELINE,
                    baseline && shift.isEmpty() ? ProcessingSteps.AUTOMATIC : shift,
                ProcessingSteps.Step.HIGH_PASS, highPass,
                ProcessingSteps.Step.LOW_PASS, lowPass,
                ProcessingSteps.Step.ROTATE, rotate,
                ProcessingSteps.Step.RESAMPLE, resample,
                ProcessingSteps.Step.WINDOW, window,
                ProcessingSteps.Step.SCALE, scale,
                ProcessingSteps.Step.PEAK_VELOCITY, peakVelocity));
    return output.write(reading.copy(source, Optional.of(file)).prepared(recipe), file, console);
  }
}
