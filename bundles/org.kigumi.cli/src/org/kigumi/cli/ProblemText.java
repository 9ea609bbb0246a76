package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.Problem;
import org.kigumi.io.Messages;

/** Problems as the user reads them. */
final class ProblemText {
  private static final Messages TEXT = Messages.of(ProblemText.class);

  private ProblemText() {}

  static String list(Path file, List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                file
                    + ": "
                    + TEXT.get(
                        problem.isError() ? "problem.error" : "problem.warning", problem.message())
                    + "\n")
        .collect(Collectors.joining());
  }
}
