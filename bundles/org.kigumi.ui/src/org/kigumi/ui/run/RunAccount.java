package org.kigumi.ui.run;

import java.util.List;
import java.util.Optional;
import org.kigumi.io.TextReport;
import org.kigumi.result.Assessment;
import org.kigumi.result.PushResult;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.PushText;
import org.kigumi.result.report.ShakeText;

/**
 * What the view of results shows of a finished run.
 *
 * @param assessment absent for a pushover
 * @param push its curves, if it was a pushover
 */
public record RunAccount(
    TextReport brief,
    Optional<Assessment> assessment,
    List<String> warnings,
    Optional<PushResult> push) {
  static RunAccount of(ShakeResult summary) {
    return new RunAccount(
        ShakeText.of(summary, List.of()),
        Optional.of(summary.assessment()),
        summary.warnings(),
        Optional.empty());
  }

  static RunAccount of(PushResult push, List<String> warnings) {
    return new RunAccount(PushText.of(push), Optional.empty(), warnings, Optional.of(push));
  }
}
