package org.kigumi.report.study;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.report.ShakeBrief;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.Run;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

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

  String[] cells(List<String> before, Run run) {
    Outcome outcome = run.outcome();
    return row(
        before,
        List.of(
            Numbers.brief(run.scale()),
            Terms.verdict(outcome),
            Terms.ifStanding(outcome, response -> ShakeBrief.fraction(response.drift())),
            Terms.ifStanding(outcome, response -> ShakeBrief.fraction(response.worstDrift()))),
        Terms.ifStanding(outcome, response -> Numbers.fixed(response.furthestSlideMm(), 1)));
  }

  private String[] row(List<String> before, List<String> own, String slide) {
    return Stream.of(before, own, sliding ? List.of(slide) : List.<String>of())
        .flatMap(List::stream)
        .toArray(String[]::new);
  }
}
