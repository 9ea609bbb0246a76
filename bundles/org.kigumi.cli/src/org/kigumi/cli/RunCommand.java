package org.kigumi.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.ShakeCase;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.ShakeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shakes a house. */
@Command(name = "run", sortOptions = false, abbreviateSynopsis = true)
final class RunCommand extends ShakeCommand {
  @Option(names = "--first-frequency", paramLabel = "HZ")
  @Nullable
  Double firstFrequency;

  @Option(names = "--step", paramLabel = "S")
  @Nullable
  Double step;

  @Option(names = "--full-damping")
  boolean fullDamping;

  @Option(names = "--stop-at-collapse")
  boolean stopAtCollapse;

  @Option(names = "--threads", paramLabel = "N")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  RunCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    UsageErrors.within("--threads", (double) threads, 1, 1024);
    AnalysisContext context = open();
    ShakeCase shake = shakeCase(context);
    UsageErrors.within(
            "--first-frequency",
            firstFrequency,
            StepOptions.LOWEST_FREQUENCY,
            StepOptions.HIGHEST_FREQUENCY)
        .ifPresent(shake::setFirstFrequency);
    UsageErrors.within("--step", step, StepOptions.SHORTEST_STEP, StepOptions.LONGEST_STEP)
        .ifPresent(shake::setStep);
    ShakeRequest request =
        ShakeRequest.of(shake)
            .withRecordsIn(recordFolder())
            .withOptions(stopAtCollapse, fullDamping, threads);
    Path folder = out;
    ShakeResult summary =
        perform(
            context, folder == null ? request : request.recordedIn(folder, Optional.of(houseFile)));
    return print(summary, () -> ShakeText.of(summary).text());
  }
}
