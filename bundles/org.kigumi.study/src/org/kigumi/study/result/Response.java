package org.kigumi.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.result.Summary;

/**
 * The figures of a run that ended soundly. One that collapsed was stopped there.
 *
 * @param storeys from the lowest
 * @param collapse absent if the house stood
 * @param broken how many pieces of each kind were lost, in the order of their first loss
 * @param pulledOut the first members whose joints let go
 * @param stillMoving whether it was getting worse when the time after the record ran out
 * @param collapseDrift the house's criterion of collapse, in rad
 */
public record Response(
    List<Drift> storeys,
    @Nullable Collapse collapse,
    Summary.@Nullable Failure firstLoss,
    Map<String, Integer> broken,
    List<String> pulledOut,
    Summary.Ranges slidingMm,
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

  /**
   * @param storey counted from 1
   * @param direction +x, -x, +y or -y, whichever it leaned toward most; or down
   */
  public record Collapse(int storey, String direction, double timeS) {}

  public static Response of(Summary run, double collapseDrift) {
    Map<String, Integer> broken = new LinkedHashMap<>();
    run.failures().forEach(loss -> broken.merge(loss.kind(), 1, Integer::sum));
    return new Response(
        run.storeys().stream().map(Response::driftOf).toList(),
        collapseOf(run, collapseDrift),
        run.failures().isEmpty() ? null : run.failures().getFirst(),
        broken,
        run.failures().stream()
            .filter(loss -> loss.kind().equals("joint"))
            .map(Summary.Failure::element)
            .distinct()
            .limit(MOST_PULLED_OUT)
            .toList(),
        run.slidingMm(),
        Objects.requireNonNull(run.furthestSlideMm()),
        run.upliftMm(),
        run.fallenWeightKn(),
        run.ending() == Summary.Ending.TIME_LIMIT,
        collapseDrift,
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

  /** Whether no part of it has fallen or may yet fall, and no foot has left its stone. */
  public boolean standsWhole() {
    return collapse == null
        && fallenWeightKn == 0
        && !stillMoving
        && !broken.containsKey(Summary.Failure.FOOT);
  }

  private static Drift driftOf(Summary.Storey storey) {
    return new Drift(
        storey.name(),
        storey.heightMm(),
        peak(storey.driftMm().x()),
        peak(storey.driftMm().y()),
        peak(storey.worstDriftMm().x()),
        peak(storey.worstDriftMm().y()));
  }

  /** The run stopped at its first collapse, so the final drift is the one at that moment. */
  private static @Nullable Collapse collapseOf(Summary run, double collapseDrift) {
    for (Summary.Storey storey : run.storeys()) {
      Double time = storey.collapsedAtS();
      if (time != null) {
        Summary.Pair lean = storey.finalDriftMm();
        boolean alongX = Math.abs(lean.x()) >= Math.abs(lean.y());
        boolean crushed = Math.hypot(lean.x(), lean.y()) < 0.99 * collapseDrift * storey.heightMm();
        String side = ((alongX ? lean.x() : lean.y()) < 0 ? "-" : "+") + (alongX ? "x" : "y");
        return new Collapse(run.storeys().indexOf(storey) + 1, crushed ? "down" : side, time);
      }
    }
    return null;
  }

  private static double peak(List<Double> range) {
    return Math.max(Math.abs(range.getFirst()), Math.abs(range.getLast()));
  }
}
