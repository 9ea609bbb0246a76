package org.kigumi.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.ShakeResult;

/**
 * The figures of a run that ended soundly, up to its collapse. It was stopped once a storey
 * collapsed.
 *
 * @param storeys from the lowest
 * @param collapse that of the assessment; absent if the house stood
 * @param worstPost as in a {@link ShakeResult}, like {@code restDriftRad}
 * @param broken how many pieces of each kind were lost, in the order of their first loss
 * @param pulledOut the first members whose joints let go
 * @param stillMoving whether it was getting worse when the time after the record ran out
 * @param collapseDrift the house's criterion of collapse, in rad
 * @noinstantiate It may gain components.
 */
public record TrialResponse(
    Assessment assessment,
    List<Drift> storeys,
    @Nullable Collapse collapse,
    ShakeResult.@Nullable Post worstPost,
    @Nullable Double restDriftRad,
    ShakeResult.@Nullable Failure firstLoss,
    Map<String, Integer> broken,
    List<String> pulledOut,
    ShakeResult.Ranges slidingMm,
    double furthestSlideMm,
    double upliftMm,
    double fallenWeightKn,
    boolean stillMoving,
    double collapseDrift,
    double firstPeriodS,
    double energyError) {
  private static final int MOST_PULLED_OUT = 12;

  /** The peaks of one storey, as its mean and at its worst line of columns. */
  public record Drift(
      String name,
      double heightMm,
      double alongXMm,
      double alongYMm,
      double worstXMm,
      double worstYMm) {
    /** In rad. */
    public double angle() {
      return Math.max(alongXMm, alongYMm) / heightMm;
    }

    /** In rad. */
    public double worstAngle() {
      return Math.max(worstXMm, worstYMm) / heightMm;
    }
  }

  public static TrialResponse of(ShakeResult run) {
    Collapse collapse = run.assessment().collapse();
    double end =
        JsonOptionals.of(collapse)
            .flatMap(fall -> JsonOptionals.of(fall.timeS()))
            .orElse(run.simulatedS());
    // Damage is noted every 0.01 s, so what broke just before the collapse may bear a later time.
    List<ShakeResult.Failure> losses =
        run.failures().stream().filter(loss -> loss.timeS() <= end + 0.01).toList();
    Map<String, Integer> broken = new LinkedHashMap<>();
    losses.forEach(loss -> broken.merge(loss.kind(), 1, Integer::sum));
    return new TrialResponse(
        run.assessment(),
        run.storeys().stream().map(TrialResponse::driftOf).toList(),
        collapse,
        run.worstPost(),
        run.restDriftRad(),
        losses.isEmpty() ? null : losses.getFirst(),
        broken,
        losses.stream()
            .filter(loss -> loss.kind().equals("joint"))
            .map(ShakeResult.Failure::element)
            .distinct()
            .limit(MOST_PULLED_OUT)
            .toList(),
        run.slidingMm(),
        Objects.requireNonNull(run.furthestSlideMm()),
        run.upliftMm(),
        run.fallenWeightKn(),
        run.ending() == ShakeResult.Ending.TIME_LIMIT,
        run.assessment().driftLimits().collapseRad(),
        run.firstPeriodS(),
        run.energyError());
  }

  /** The largest of any storey, in rad. */
  public double drift() {
    return storeys.stream().mapToDouble(Drift::angle).max().orElse(0);
  }

  /** The largest of any line of columns, in rad. */
  public double worstDrift() {
    return storeys.stream().mapToDouble(Drift::worstAngle).max().orElse(0);
  }

  /** Whether it stands, and not even a light piece has fallen. */
  public boolean standsWhole() {
    return !assessment.collapsed() && !assessment.reasons().contains(Assessment.Reason.PIECE_FELL);
  }

  private static Drift driftOf(ShakeResult.Storey storey) {
    return new Drift(
        storey.name(),
        storey.heightMm(),
        ShakeResult.Ranges.peakOf(storey.driftMm().x()),
        ShakeResult.Ranges.peakOf(storey.driftMm().y()),
        ShakeResult.Ranges.peakOf(storey.worstDriftMm().x()),
        ShakeResult.Ranges.peakOf(storey.worstDriftMm().y()));
  }
}
