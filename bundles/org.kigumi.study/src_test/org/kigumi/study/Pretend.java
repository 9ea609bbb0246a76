package org.kigumi.study;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.FallLimits;
import org.kigumi.result.ShakeResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.TrialExecutor;

/** Outcomes and workers with no solver behind them. A trial's house is just its scale. */
public final class Pretend {
  private Pretend() {}

  public static TrialOutcome standing(double drift) {
    return outcome(drift, null);
  }

  public static TrialOutcome collapse() {
    return outcome(1.0 / 3, Collapse.of(Collapse.Cause.STOREY, 1, "+x", 5.0));
  }

  /** A wing falls, and the rest drifts so far. */
  public static TrialOutcome fallenWing(double drift) {
    return outcome(drift, Collapse.of(Collapse.Cause.PART_FELL, 1, Collapse.DOWN, 5.0));
  }

  /** With hardly any drift. */
  public static TrialOutcome sliding(double millimetres, boolean fallsOff) {
    return outcome(
        0.001,
        millimetres,
        fallsOff ? Collapse.of(Collapse.Cause.FOOT_FELL, 1, Collapse.DOWN, 5.0) : null);
  }

  public static Trial trial(double scale) {
    return new Trial(String.valueOf(scale), List.of(), null, null);
  }

  /** They take a moment of their own, so that runs end in any order. */
  public static TrialExecutor workers(int slots, DoubleFunction<TrialOutcome> house) {
    return new TrialExecutor() {
      @Override
      public int slots() {
        return slots;
      }

      @Override
      public Trial.Answer run(Trial trial, ProgressMonitor monitor) {
        java.util.concurrent.locks.LockSupport.parkNanos(
            Math.floorMod(trial.hashCode() * 7919, 300_000));
        return new Trial.Answer(house.apply(Double.parseDouble(trial.house())), List.of());
      }
    };
  }

  private static TrialOutcome outcome(double drift, Collapse collapse) {
    return outcome(drift, 0, collapse);
  }

  private static TrialOutcome outcome(double drift, double slide, Collapse collapse) {
    double mm = 3000 * drift;
    return TrialOutcome.of(
        new TrialResponse(
            Assessment.of(
                new Assessment.Observations(
                    Stream.ofNullable(collapse).toList(), drift, 0, false, false),
                DriftLimits.USUAL,
                FallLimits.of(60)),
            List.of(new TrialResponse.Drift("1F-RF", 3000, mm, 0, mm, 0)),
            collapse,
            null,
            null,
            null,
            Map.of(),
            List.of(),
            new ShakeResult.Ranges(List.of(0.0, 0.0), List.of(0.0, 0.0)),
            slide,
            0,
            0,
            false,
            1.0 / 3,
            0.3,
            0));
  }
}
