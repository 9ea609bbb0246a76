package org.kigumi.study.run;

import java.util.OptionalDouble;
import org.kigumi.io.Messages;

/**
 * How far a study has got.
 *
 * @param expected all of its runs; an estimate where it searches
 * @param secondsLeft empty until a run has been timed
 */
public record StudyProgress(int finished, int expected, OptionalDouble secondsLeft) {
  private static final Messages TEXT = Messages.of(StudyProgress.class);

  /** Up to this, in s, the time left is given in seconds. */
  private static final double SHORT = 100;

  /** Follows a study, from any thread, and may stop it. */
  public interface Listener {
    Listener NONE = progress -> {};

    void advanced(StudyProgress progress);

    default boolean isCancelled() {
      return false;
    }
  }

  public String words() {
    if (secondsLeft.isEmpty()) {
      return TEXT.get("progress", finished, expected);
    }
    double left = secondsLeft.getAsDouble();
    return left <= SHORT
        ? TEXT.get("progress.seconds", finished, expected, Math.ceil(left))
        : TEXT.get("progress.minutes", finished, expected, Math.ceil(left / 60));
  }
}
