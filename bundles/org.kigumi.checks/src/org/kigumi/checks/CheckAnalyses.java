package org.kigumi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.shaking.ShakenHouse;
import org.kigumi.checks.strength.LateralCapacity;
import org.kigumi.checks.uplift.JointPeaks;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.RunListener;

/**
 * The runs that the checks start from.
 *
 * @param strong the very rare earthquakes, given or fitted
 */
record CheckAnalyses(
    List<LateralCapacity> capacities,
    JointPeaks pushed,
    List<DesignEarthquake> strong,
    List<ShakenHouse> runs,
    JointPeaks shaken) {
  /** A shaking takes about as long as this many pushes toward one side. */
  private static final int SHAKING_COST = 2;

  static CheckAnalyses of(
      MeasuredHouse building,
      CheckDepth depth,
      List<DesignEarthquake> records,
      ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    JointPeaks pushed = new JointPeaks(building.built());
    JointPeaks shaken = new JointPeaks(building.built());
    boolean sited = building.needs().zone().isEmpty() && building.needs().soil().isEmpty();
    List<DesignEarthquake> quakes = new ArrayList<>(records);
    if (depth == CheckDepth.SHAKEN && sited) {
      quakes.addAll(fitted(building, monitor));
    }
    // No check can use a pushover of a house whose weight is not known.
    int sides = depth != CheckDepth.QUICK && building.needs().snow().isEmpty() ? 4 : 0;
    List<DesignEarthquake> strong = quakes.stream().filter(CheckAnalyses::isStrong).toList();
    if (strong.isEmpty() && sited && sides > 0 && building.slides()) {
      strong = List.of(DesignEarthquake.fitted(building, CodeSpectrum.Level.VERY_RARE, 1));
    }
    try (ParallelRuns batch = new ParallelRuns(monitor, sides + SHAKING_COST * quakes.size())) {
      List<Future<LateralCapacity>> pushes =
          IntStream.range(0, sides)
              .mapToObj(
                  side ->
                      batch.start(
                          1,
                          part ->
                              LateralCapacity.of(
                                  building,
                                  side < 2 ? PlanDirection.X : PlanDirection.Y,
                                  side % 2 == 0 ? 1 : -1,
                                  pushed,
                                  part)))
              .toList();
      List<Future<ShakenHouse>> shakes =
          quakes.stream()
              .map(
                  quake ->
                      batch.start(
                          SHAKING_COST,
                          part ->
                              ShakenHouse.of(
                                  building,
                                  quake,
                                  isStrong(quake) ? shaken.listener() : RunListener.NONE,
                                  part)))
              .toList();
      return new CheckAnalyses(
          ParallelRuns.resultsOf(pushes), pushed, strong, ParallelRuns.resultsOf(shakes), shaken);
    }
  }

  private static List<DesignEarthquake> fitted(MeasuredHouse building, ProgressMonitor monitor) {
    List<DesignEarthquake> waves = new ArrayList<>();
    for (CodeSpectrum.Level level : CodeSpectrum.Level.values()) {
      for (int wave = 1; wave <= building.design().getWaves(); wave++) {
        monitor.stopIfCancelled();
        waves.add(DesignEarthquake.fitted(building, level, wave));
      }
    }
    return waves;
  }

  private static boolean isStrong(DesignEarthquake quake) {
    return quake.level() == CodeSpectrum.Level.VERY_RARE;
  }
}
