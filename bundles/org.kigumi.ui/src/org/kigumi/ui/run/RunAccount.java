package org.kigumi.ui.run;

import org.kigumi.result.Assessment;
import org.kigumi.report.Brief;
import java.util.List;
import java.util.Optional;
import org.kigumi.report.PushBrief;
import org.kigumi.result.PushResult;
import org.kigumi.report.ShakeBrief;
import org.kigumi.result.Summary;
/**
 * What the view of results shows of a finished run.
 *
 * @param assessment absent for a pushover
 * @param push its curves, if it was a pushover
 */
public record RunAccount(Brief brief, Optional<Assessment> assessment, List<String> warnings, Optional<PushResult> push) {
  static RunAccount of(Summary summary) {
    return new RunAccount(ShakeBrief.of(summary, List.of()), Optional.of(summary.assessment()), summary.warnings(), Optional.empty());
  }

  static RunAccount of(PushResult push, List<String> warnings) {
    return new RunAccount(PushBrief.of(push), Optional.empty(), warnings, Optional.of(push));
  }
}
