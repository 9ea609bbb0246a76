package org.kigumi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Quake;
import org.kigumi.checks.house.Way;
import org.kigumi.checks.shaking.Shaken;
import org.kigumi.checks.strength.Capacity;
import org.kigumi.checks.uplift.JointPeaks;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.RunListener;
import org.kigumi.diagnostics.InputException;

/**
 * The runs that the checks start from.
 *
 * @param strong the very rare earthquakes, given or fitted
 */
record Analyses(
    List<Capacity> capacities,
    JointPeaks pushed,
    List<Quake> strong,
    List<Shaken> runs,
    JointPeaks shaken) {
  /** A shaking takes about as long as this many pushes toward one side. */
  private static final int SHAKING_COST = 2;

  static Analyses of(Building building, Depth depth, List<Quake> records, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    JointPeaks pushed = new JointPeaks(building.built());
    JointPeaks shaken = new JointPeaks(building.built());
    boolean sited = building.needs().zone().isEmpty() && building.needs().soil().isEmpty();
    List<Quake> quakes = new ArrayList<>(records);
    if (depth == Depth.SHAKEN && sited) {
      quakes.addAll(fitted(building, monitor));
    }
    // No check can use a pushover of a house whose weight is not known.
    int sides = depth != Depth.QUICK && building.needs().snow().isEmpty() ? 4 : 0;
    List<Quake> strong = quakes.stream().filter(Analyses::isStrong).toList();
    if (strong.isEmpty() && sited && sides > 0 && building.slides()) {
      strong = List.of(Quake.fitted(building, CodeSpectrum.Level.VERY_RARE, 1));
    }
    try (Batch batch = new Batch(monitor, sides + SHAKING_COST * quakes.size())) {
      List<Future<Capacity>> pushes =
          IntStream.range(0, sides)
              .mapToObj(
                  side ->
                      batch.start(
                          1,
                          part ->
                              Capacity.of(
                                  building,
                                  side < 2 ? Way.X : Way.Y,
                                  side % 2 == 0 ? 1 : -1,
                                  pushed,
                                  part)))
              .toList();
      List<Future<Shaken>> shakes =
          quakes.stream()
              .map(
                  quake ->
                      batch.start(
                          SHAKING_COST,
                          part ->
                              Shaken.of(
                                  building,
                                  quake,
                                  isStrong(quake) ? shaken.listener() : RunListener.NONE,
                                  part)))
              .toList();
      return new Analyses(Batch.resultsOf(pushes), pushed, strong, Batch.resultsOf(shakes), shaken);
    }
  }

  private static List<Quake> fitted(Building building, ProgressMonitor monitor) {
    List<Quake> waves = new ArrayList<>();
    for (CodeSpectrum.Level level : CodeSpectrum.Level.values()) {
      for (int wave = 1; wave <= building.design().getWaves(); wave++) {
        monitor.stopIfCancelled();
        waves.add(Quake.fitted(building, level, wave));
      }
    }
    return waves;
  }

  private static boolean isStrong(Quake quake) {
    return quake.level() == CodeSpectrum.Level.VERY_RARE;
  }
}
