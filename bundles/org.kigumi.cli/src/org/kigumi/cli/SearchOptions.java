package org.kigumi.cli;

import org.kigumi.study.plan.Search;
import org.kigumi.diagnostics.InputException;
import picocli.CommandLine.Option;

/** The options of a search for a margin. */
final class SearchOptions {
  @Option(names = "--up-to", paramLabel = "S")
  double upTo = Search.USUAL_LIMIT;

  @Option(names = "--thorough")
  boolean thorough;

  Search search() throws InputException {
    UsageErrors.within("--up-to", upTo, Search.LOWEST_LIMIT, Search.HIGHEST_LIMIT);
    return new Search(upTo, thorough);
  }
}
