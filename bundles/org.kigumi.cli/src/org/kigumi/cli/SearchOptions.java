package org.kigumi.cli;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.study.plan.MarginOptions;
import picocli.CommandLine.Option;

/** The options of a search for a margin. */
final class SearchOptions {
  @Option(names = "--up-to", paramLabel = "S")
  double upTo = MarginOptions.USUAL_LIMIT;

  @Option(names = "--thorough")
  boolean thorough;

  @Option(names = "--waves", paramLabel = "N", descriptionKey = "set.waves")
  int waves = 1;

  @Option(names = "--pgv", paramLabel = "CM/S", descriptionKey = "set.pgv")
  @Nullable
  Double velocity;

  /** In m/s. */
  OptionalDouble peakVelocity() throws InputException {
    return UsageErrors.within("--pgv", velocity, 1, 500).stream()
        .map(kine -> kine / 100)
        .findFirst();
  }

  MarginOptions search() throws InputException {
    UsageErrors.within("--up-to", upTo, MarginOptions.LOWEST_LIMIT, MarginOptions.HIGHEST_LIMIT);
    return new MarginOptions(upTo, thorough);
  }
}
