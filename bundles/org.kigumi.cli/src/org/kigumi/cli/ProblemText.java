package org.kigumi.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.kigumi.model.check.Problems;
import org.kigumi.text.Messages;

/** Problems as the user reads them. */
final class ProblemText {
  private static final Messages TEXT = Messages.of(ProblemText.class);

  private ProblemText() {}

  static String list(Path file, Problems problems) {
    return problems.list().stream()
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
