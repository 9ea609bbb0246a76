package org.kigumi.checks.shaking;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.shake.Shake;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Quake;
import org.kigumi.checks.house.Way;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.RunListener;
import org.kigumi.result.Summary;
import org.kigumi.diagnostics.InputException;

/** A house that has been through one earthquake. */
public record Shaken(Quake quake, Summary summary) {
  public static Shaken of(Building building, Quake quake, RunListener listener, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    SettledHouse house = building.context(monitor).settle(quake.stepping());
    try {
      return new Shaken(quake, new Shake(quake.shocks(), true).run(house, listener, monitor));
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
  static double peak(Summary.Ranges millimetres, Way way) {
    return Summary.Ranges.peakOf(way == Way.X ? millimetres.x() : millimetres.y()) / 1000;
  }
}
