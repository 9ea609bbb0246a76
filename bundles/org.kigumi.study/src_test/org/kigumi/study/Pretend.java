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
import org.kigumi.result.Summary;
import org.kigumi.study.result.Outcome;
import org.kigumi.study.result.Response;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.Workers;

/** Outcomes and workers with no solver behind them. A trial's house is just its scale. */
public final class Pretend {
  private Pretend() {}

  public static Outcome standing(double drift) {
    return outcome(drift, null);
  }

  public static Outcome collapse() {
    return outcome(1.0 / 3, Collapse.of(Collapse.Cause.STOREY, 1, "+x", 5.0));
  }

  /** A wing falls, and the rest drifts so far. */
  public static Outcome fallenWing(double drift) {
    return outcome(drift, Collapse.of(Collapse.Cause.PART_FELL, 1, Collapse.DOWN, 5.0));
  }

  /** With hardly any drift. */
  public static Outcome sliding(double millimetres, boolean fallsOff) {
    return outcome(
        0.001,
        millimetres,
        fallsOff ? Collapse.of(Collapse.Cause.FOOT_FELL, 1, Collapse.DOWN, 5.0) : null);
  }

  public static Trial trial(double scale) {
    return new Trial(String.valueOf(scale), List.of(), null, null);
  }

  /** They take a moment of their own, so that runs end in any order. */
  public static Workers workers(int slots, DoubleFunction<Outcome> house) {
    return new Workers() {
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

  private static Outcome outcome(double drift, Collapse collapse) {
    return outcome(drift, 0, collapse);
  }

  private static Outcome outcome(double drift, double slide, Collapse collapse) {
    double mm = 3000 * drift;
    return Outcome.of(
        new Response(
            Assessment.of(
                new Assessment.Observations(
                    Stream.ofNullable(collapse).toList(), drift, 0, false, false),
                DriftLimits.USUAL,
                FallLimits.of(60)),
            List.of(new Response.Drift("1F-RF", 3000, mm, 0, mm, 0)),
            collapse,
            null,
            null,
            null,
            Map.of(),
            List.of(),
            new Summary.Ranges(List.of(0.0, 0.0), List.of(0.0, 0.0)),
            slide,
            0,
            0,
            false,
            1.0 / 3,
            0.3,
            0));
  }
}
