package org.kigumi.result.report;

import java.util.ArrayList;
import java.util.List;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.result.PushResult;

/** The outcome of a pushover in a few lines. */
public final class PushText {
  private static final Messages TEXT = Messages.of(PushText.class);

  /** The drift angles, as 1/n, at which it gives the base shear. */
  private static final List<Integer> MARKS = List.of(200, 120, 60, 30, 15, 10);

  private PushText() {}

  /** What keeps its peak from being the strength of the house. */
  public static List<String> cautionsOf(PushResult result) {
    PushResult.Storey first = result.storeys().getFirst();
    List<String> cautions = new ArrayList<>();
    if (result.assumedJoints()) {
      cautions.add(AssessmentText.assumedJoints());
    }
    if (result.ending() != PushResult.Ending.REACHED) {
      cautions.add(TEXT.get("push.elsewhere"));
    } else if (first.curve().getLast().equals(first.peak())) {
      cautions.add(TEXT.get("push.rising"));
    }
    if (result.feetHeld()) {
      cautions.add(TEXT.get("push.held"));
    }
    return cautions;
  }

  public static TextReport of(PushResult result) {
    TextReport brief = new TextReport().table(peaks(result));
    PushResult.Storey first = result.storeys().getFirst();
    cautionsOf(result).forEach(brief::line);
    brief.gap();
    TextTable marks = new TextTable();
    marks.add(TEXT.get("push.angle"), TEXT.get("push.base"));
    for (int n : MARKS) {
      result
          .baseShearAt(first.heightMm() / n)
          .ifPresent(shear -> marks.add("1/" + n, Numbers.fixed(shear, 1)));
    }
    if (marks.rows().size() > 1) {
      brief.table(marks).gap();
    }

    AssessmentText.basis(result.basis()).ifPresent(brief::line);
    return brief.line(TEXT.get("push.energy", Numbers.fixed(100 * result.energyError(), 3)));
  }

  private static TextTable peaks(PushResult result) {
    TextTable peaks = new TextTable();
    peaks.add(
        TEXT.get("summary.storey"),
        TEXT.get("push.peak"),
        TEXT.get("push.coefficient"),
        TEXT.get("push.at"),
        TEXT.get("push.twist"),
        TEXT.get("push.last"));
    for (int i = result.storeys().size() - 1; i >= 0; i--) {
      PushResult.Storey storey = result.storeys().get(i);
      List<Double> last = storey.curve().getLast();
      List<Double> twist = storey.twistRad();
      peaks.add(
          (i + 1) + " (" + storey.name() + ")",
          Numbers.fixed(storey.peak().getLast(), 1),
          Numbers.fixed(Math.abs(storey.peak().getLast()) / storey.weightKn(), 2),
          Numbers.fixed(storey.peak().getFirst(), 1),
          twist == null ? "" : Numbers.fixed(twist.get(storey.curve().indexOf(storey.peak())), 4),
          Numbers.fixed(last.getFirst(), 1) + " mm, " + Numbers.fixed(last.getLast(), 1) + " kN");
    }
    return peaks;
  }
}
