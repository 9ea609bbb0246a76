package org.kigumi.checks.shaking;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;

/** A house that has been through one earthquake. */
public record ShakenHouse(DesignEarthquake quake, ShakeResult summary) {
  public static ShakenHouse of(
      MeasuredHouse building, DesignEarthquake quake, RunListener listener, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    SettledHouse house = building.context(monitor).settle(quake.stepping());
    try {
      return new ShakenHouse(
          quake, new ShakeAnalysis(quake.shocks(), true).run(house, listener, monitor));
    } catch (IOException nothingIsWritten) {
      throw new UncheckedIOException(nothingIsWritten);
    }
  }

  /** That of its assessment, for this earthquake. */
  double limit() {
    DriftLimits limits = summary.assessment().driftLimits();
    return quake.level() == CodeSpectrum.Level.RARE ? limits.damageRad() : limits.safetyRad();
  }

  /** The larger of the two ways, in m. */
  static double peak(ShakeResult.Ranges millimetres, PlanDirection way) {
    return ShakeResult.Ranges.peakOf(way == PlanDirection.X ? millimetres.x() : millimetres.y())
        / 1000;
  }
}
