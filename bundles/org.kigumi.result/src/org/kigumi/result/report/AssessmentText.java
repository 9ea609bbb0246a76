package org.kigumi.result.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.ShakeResult;

/** An assessment in words. It judges nothing itself. */
public final class AssessmentText {
  private static final Messages TEXT = Messages.of(AssessmentText.class);

  private AssessmentText() {}

  /** The verdict, and then what it rests on. */
  public static List<String> of(ShakeResult run) {
    List<String> lines = new ArrayList<>(verdictOf(run));
    if (run.assessment().assumedJoints()) {
      lines.set(0, lines.getFirst() + " " + assumedJoints());
    }
    return lines;
  }

  public static String assumedJoints() {
    return TEXT.get("verdict.assumedJoints");
  }

  /** Which values a result was made with, unless it is too old to say. */
  public static Optional<String> basis(@Nullable String basis) {
    return basis == null ? Optional.empty() : Optional.of(TEXT.get("basis." + basis));
  }

  private static List<String> verdictOf(ShakeResult run) {
    Assessment assessment = run.assessment();
    String house = run.house().isEmpty() ? TEXT.get("summary.house") : run.house();
    Collapse collapse = assessment.collapse();
    if (collapse == null) {
      return Stream.concat(
              Stream.of(TEXT.get("verdict." + assessment.verdict().id(), house)),
              assessment.reasons().stream().map(reason -> reason(reason, run)))
          .toList();
    }
    String headline = TEXT.get("verdict.collapses", house, event(collapse, run));
    return collapse.cause() == Collapse.Cause.STOREY
        ? List.of(headline)
        : List.of(headline, ownCollapse(run));
  }

  /**
   * What happened, as a sentence.
   *
   * @param storey the name of the event's storey
   */
  public static String event(Collapse collapse, String storey) {
    Double time = collapse.timeS();
    Double weight = collapse.weightKn();
    String key = "collapse." + collapse.cause().id();
    return TEXT.get(
        time == null ? key + ".untimed" : key,
        collapse.storey(),
        storey,
        time == null ? "" : Numbers.fixed(time, 2),
        Objects.toString(collapse.element(), ""),
        Objects.toString(collapse.place(), ""),
        weight == null ? "" : Numbers.fixed(weight, 1));
  }

  /** The thresholds by which it was judged, and the values that it was run with. */
  public static List<String> criteria(Assessment assessment) {
    DriftLimits drifts = assessment.driftLimits();
    double piece = assessment.fallLimits().pieceKn();
    double total = assessment.fallLimits().totalKn();
    return Stream.concat(
            Stream.of(
                TEXT.get(
                    "criteria.collapse",
                    limit(drifts.collapseRad()),
                    TEXT.get(total > piece ? "criteria.piece" : "criteria.total", piece, total)),
                TEXT.get("criteria.drifts", limit(drifts.damageRad()), limit(drifts.safetyRad()))),
            basis(assessment.basis()).stream())
        .toList();
  }

  /** As 1/n, to the nearest: a limit is typed so, and kept as a decimal. */
  public static String limit(double angle) {
    return "1/" + Numbers.brief(Numbers.rounded(1 / angle, angle > 0.1 ? 2 : 1));
  }

  private static String event(Collapse collapse, ShakeResult run) {
    return event(collapse, run.storeys().get(collapse.storey() - 1).name());
  }

  private static String ownCollapse(ShakeResult run) {
    Collapse storey = run.assessment().storeyCollapse();
    if (storey != null) {
      return event(storey, run);
    }
    Double rest = run.restDriftRad();
    return rest == null
        ? TEXT.get("storeys.stand")
        : TEXT.get(
            run.ending() == ShakeResult.Ending.STOPPED_AT_COLLAPSE
                ? "storeys.stopped"
                : "storeys.rest",
            ShakeText.fraction(rest));
  }

  private static String reason(Assessment.Reason reason, ShakeResult run) {
    String key = "reason." + reason.id();
    DriftLimits limits = run.assessment().driftLimits();
    return switch (reason) {
      case COLUMNS_PAST_SAFETY_LIMIT -> columns(key, run, limits.safetyRad());
      case COLUMNS_PAST_DAMAGE_LIMIT -> columns(key, run, limits.damageRad());
      case POSTS_PAST_SAFETY_LIMIT -> post(key, run, limits.safetyRad());
      case POSTS_PAST_DAMAGE_LIMIT -> post(key, run, limits.damageRad());
      case PIECE_FELL -> TEXT.get(key, run.assessment().fallLimits().pieceKn());
      case PIECE_BROKE -> TEXT.get(key);
    };
  }

  private static String columns(String key, ShakeResult run, double limit) {
    double worst =
        run.storeys().stream().mapToDouble(ShakeResult.Storey::worstAngle).max().orElse(0);
    return TEXT.get(key, ShakeText.fraction(worst), limit(limit));
  }

  private static String post(String key, ShakeResult run, double limit) {
    ShakeResult.Post post = Objects.requireNonNull(run.worstPost());
    return TEXT.get(
        key, ShakeText.fraction(post.angle()), limit(limit), post.element(), post.place());
  }
}
