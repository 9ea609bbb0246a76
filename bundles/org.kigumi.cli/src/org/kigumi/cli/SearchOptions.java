package org.kigumi.cli;

import org.kigumi.diagnostics.InputException;
import org.kigumi.study.plan.MarginOptions;
import picocli.CommandLine.Option;

/** The options of a search for a margin. */
final class SearchOptions {
  @Option(names = "--up-to", paramLabel = "S")
  double upTo = MarginOptions.USUAL_LIMIT;

  @Option(names = "--thorough")
  boolean thorough;

  MarginOptions search() throws InputException {
    UsageErrors.within("--up-to", upTo, MarginOptions.LOWEST_LIMIT, MarginOptions.HIGHEST_LIMIT);
    return new MarginOptions(upTo, thorough);
  }
}
