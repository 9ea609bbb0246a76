package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.generate.CodeWave;
import org.kigumi.motion.generate.JenningsEnvelope;
import org.kigumi.motion.generate.SimpleWave;
import org.kigumi.motion.report.MotionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes an artificial motion. */
@Command(name = "generate", sortOptions = false, abbreviateSynopsis = true)
final class MotionGenerateCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(MotionGenerateCommand.class);

  /** Each with the options that it takes. */
  enum Kind {
    CODE("--level --soil --zone --seed --duration --phase"),
    SINE("--peak --along --period --cycles --ramp"),
    PULSE("--peak --along --period --shape"),
    NOISE("--peak --along --duration --seed");

    private final String options;

    Kind(String options) {
      this.options = options;
    }
  }

  @Spec @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "KIND")
  Kind kind = Kind.CODE;

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Mixin CodeOptions code = new CodeOptions();

  @Option(names = "--seed", paramLabel = "N")
  long seed = CodeWave.USUAL_SEED;

  @Option(names = "--duration", paramLabel = "S")
  double duration = 60;

  @Option(names = "--phase", paramLabel = "FILE")
  String phase = "";

  @Mixin RecordOptions reading = new RecordOptions();

  @Option(names = "--peak", paramLabel = "GAL")
  double peak = 100;

  @Option(names = "--along", paramLabel = "x|y|z")
  Axis axis = Axis.X;

  @Option(names = "--period", paramLabel = "S")
  double period = 1;

  @Option(names = "--cycles", paramLabel = "N")
  double cycles = 10;

  @Option(names = "--ramp", paramLabel = "N")
  double ramp;

  @Option(names = "--shape", paramLabel = "SHAPE")
  SimpleWave.Pulse shape = SimpleWave.Pulse.SINE;

  @Mixin MotionOutput output = new MotionOutput();

  private final Console console;

  MotionGenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    refuseIdleOptions();
    SimpleWave wave = new SimpleWave(axis, peak);
    MotionReport made =
        switch (kind) {
          case CODE ->
              phase.isEmpty()
                  ? MotionReport.ofRandomPhase(
                      code.spectrum(), seed, JenningsEnvelope.lasting(duration))
                  : MotionReport.ofPhase(code.spectrum(), reading.copy(phase, Optional.of(file)));
          case SINE -> MotionReport.ofSine(wave, period, cycles, ramp);
          case PULSE -> MotionReport.ofPulse(wave, shape, period);
          case NOISE -> MotionReport.ofNoise(wave, duration, seed);
        };
    return output.write(made, file, console);
  }

  /**
   * An option that was passed over in silence would leave the user with another wave than meant.
   */
  private void refuseIdleOptions() throws InputException {
    String own =
        kind == Kind.CODE && !phase.isEmpty()
            ? "--level --soil --zone --phase --unit --dt --alone"
            : kind.options;
    List<String> taken = List.of((own + " --as --json --lang").split(" "));
    for (OptionSpec option :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      if (!taken.contains(option.longestName())) {
        throw TEXT.refusal("motion.idleOption", option.longestName(), own.replace(" ", ", "));
      }
    }
  }
}
