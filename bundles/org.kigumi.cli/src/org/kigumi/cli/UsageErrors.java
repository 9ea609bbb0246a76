package org.kigumi.cli;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the parser's complaints in the user's language. */
final class UsageErrors {
  private static final Messages TEXT = Messages.of(UsageErrors.class);

  private UsageErrors() {}

  static String describe(ParameterException failure) {
    String cause =
        switch (failure) {
          case UnmatchedArgumentException unknown when !unknown.getUnmatched().isEmpty() ->
              TEXT.get("misuse.unknown", unknown.getUnmatched().getFirst())
                  + unknown.getSuggestions().stream()
                      .limit(1)
                      .map(word -> " " + TEXT.get("misuse.suggestion", word))
                      .collect(Collectors.joining());
          case MissingParameterException missing ->
              TEXT.get(
                  "misuse.missing",
                  missing.getMissing().stream()
                      .map(UsageErrors::name)
                      .collect(Collectors.joining(", ")));
          case OverwrittenOptionException repeated ->
              TEXT.get("misuse.repeated", name(repeated.getOverwritten()));
          default ->
              failure.getArgSpec() == null
                  ? String.valueOf(failure.getMessage())
                  : TEXT.get(
                      "misuse.value",
                      String.valueOf(failure.getValue()),
                      name(failure.getArgSpec()));
        };
    return cause
        + "\n"
        + TEXT.get("misuse.help", failure.getCommandLine().getCommandSpec().qualifiedName());
  }

  /** Refuses an option's value outside a range, NaN included. */
  static OptionalDouble within(String option, @Nullable Double value, double least, double most)
      throws InputException {
    if (value == null) {
      return OptionalDouble.empty();
    }
    if (!(value >= least && value <= most)) {
      throw TEXT.refusal("misuse.range", option, value, least, most);
    }
    return OptionalDouble.of(value);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName() + " " + option.paramLabel()
        : argument.paramLabel();
  }
}
