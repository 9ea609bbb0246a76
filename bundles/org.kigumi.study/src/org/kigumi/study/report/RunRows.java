package org.kigumi.study.report;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.report.ShakeText;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.TrialOutcome;

/**
 * Runs as the rows of a table, after any cells that say whose they are.
 *
 * @param sliding whether any of their feet slide
 */
record RunRows(boolean sliding) {
  private static final Messages TEXT = Messages.of(RunRows.class);

  String[] titles(List<String> before) {
    return row(
        before,
        List.of(TEXT.get("scale"), TEXT.get("verdict"), TEXT.get("drift"), TEXT.get("worstDrift")),
        TEXT.get("slide"));
  }

  String[] cells(List<String> before, CaseTrial run) {
    TrialOutcome outcome = run.outcome();
    return row(
        before,
        List.of(
            Numbers.brief(run.scale()),
            StudyTerms.verdict(outcome),
            StudyTerms.ifStanding(outcome, response -> ShakeText.fraction(response.drift())),
            StudyTerms.ifStanding(outcome, response -> ShakeText.fraction(response.worstDrift()))),
        StudyTerms.ifStanding(outcome, response -> Numbers.fixed(response.furthestSlideMm(), 1)));
  }

  private String[] row(List<String> before, List<String> own, String slide) {
    return Stream.of(before, own, sliding ? List.of(slide) : List.<String>of())
        .flatMap(List::stream)
        .toArray(String[]::new);
  }
}
