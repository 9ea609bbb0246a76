package org.kigumi.analysis.service;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;

/**
 * How a request ended. A house that collapses or fails a check is {@link Completed}.
 *
 * @noimplement Its cases are all here.
 */
public sealed interface Outcome<R> {
  /**
   * @param warnings what makes the result doubtful
   */
  record Completed<R>(R result, List<String> warnings) implements Outcome<R> {}

  /**
   * The house has errors.
   *
   * @param problems the errors, and then any warnings
   */
  record Invalid<R>(List<Problem> problems) implements Outcome<R> {}

  /** The request cannot be used, as when its record cannot be read. */
  record Refused<R>(String reason) implements Outcome<R> {}

  /** The run went unstable, or its files could not be written. It gives no verdict. */
  record Failed<R>(String reason) implements Outcome<R> {}

  /** By its monitor. */
  record Cancelled<R>() implements Outcome<R> {}

  /** Why there is no result, a sentence or line to each. */
  default List<String> reasons() {
    return switch (this) {
      case Invalid<R> invalid ->
          invalid.problems.stream().filter(Problem::isError).map(Problem::message).toList();
      case Refused<R> refused -> refused.reason.lines().toList();
      case Failed<R> failed -> failed.reason.lines().toList();
      default -> List.of();
    };
  }

  /**
   * @throws InputException with the reasons
   * @throws CancellationException if it was cancelled
   */
  default R orElseThrow() throws InputException {
    return switch (this) {
      case Completed<R> completed -> completed.result;
      case Cancelled<R> cancelled -> throw new CancellationException();
      default -> throw new InputException(String.join("\n", reasons()), this instanceof Failed);
    };
  }
}
