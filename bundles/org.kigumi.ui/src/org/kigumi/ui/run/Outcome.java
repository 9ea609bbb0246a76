package org.kigumi.ui.run;

import java.util.List;
import java.util.Optional;
import org.kigumi.report.Brief;
import org.kigumi.result.Assessment;
import org.kigumi.result.PushResult;

/** How a run ended. */
public sealed interface Outcome {
  /**
   * @param assessment absent for a pushover
   * @param warnings what makes the result doubtful
   * @param push its curves, if it was a pushover
   */
  record Finished(
      Brief brief,
      Optional<Assessment> assessment,
      List<String> warnings,
      Optional<PushResult> push)
      implements Outcome {}

  /** The house or the case cannot be run, or the run went unsound. */
  record Refused(List<String> reasons) implements Outcome {}

  /** By the user. */
  record Cancelled() implements Outcome {}
}
