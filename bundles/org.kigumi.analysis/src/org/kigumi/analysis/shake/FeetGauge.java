package org.kigumi.analysis.shake;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kigumi.analysis.MeanMotion;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.frame.TimberFrame;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** Follows how the feet slide and lift, and notes those that fall off what they stood on. */
final class FeetGauge {
  /** A foot this far below where it stood, in m, has fallen. */
  private static final double FALLEN = 0.01;

  private final SettledHouse house;

  /** The feet that can move. */
  private final int[] loose;

  private final MeanMotion mean;
  private final DisplacementRange sliding = new DisplacementRange();
  private final DisplacementRange reached = new DisplacementRange();
  private final Map<Integer, ShakeResult.Failure> falls = new LinkedHashMap<>();
  private double furthestSquared;
  private double highestLift;
  private double deepestDrop;
  private Vec3 latest = new Vec3(0, 0, 0);
  private boolean holdsPeaks;
  private double lastSlidAt;

  FeetGauge(SettledHouse house) {
    this.house = house;
    int[] feet = house.built().mesh().frame().feet();
    loose =
        Arrays.stream(feet)
            .filter(foot -> house.simulation().structure().nodes().get(foot).moves())
            .toArray();
    mean = new MeanMotion(house.simulation(), feet);
  }

  void read(double time) {
    latest = mean.displacement();
    if (reached.isPassedBy(latest, DisplacementRange.NOTABLE)) {
      reached.include(latest);
      lastSlidAt = time;
    }
    if (!holdsPeaks) {
      sliding.include(latest);
    }
    for (int foot : loose) {
      Vec3 rest = house.built().mesh().position(foot);
      Nodes now = house.simulation().nodes();
      double alongX = now.x(foot) - rest.x();
      double alongY = now.y(foot) - rest.y();
      double rise = house.simulation().height(foot) - rest.z();
      if (!holdsPeaks) {
        furthestSquared = Math.max(furthestSquared, alongX * alongX + alongY * alongY);
        highestLift = Math.max(highestLift, rise);
      }
      deepestDrop = Math.max(deepestDrop, -rise);
      if (rise < -FALLEN && !falls.containsKey(foot)) {
        TimberFrame frame = house.built().mesh().frame();
        falls.put(
            foot,
            new ShakeResult.Failure(
                time,
                frame.standingOn(foot).getId(),
                ShakeResult.Failure.FOOT,
                frame.describe(rest)));
      }
    }
  }

  /** Those of sliding and lifting. How far a foot drops is known only after it has fallen. */
  void holdPeaks() {
    holdsPeaks = true;
  }

  /** When they last got further than ever, as they do for good on a slope. */
  double lastSlidAt() {
    return lastSlidAt;
  }

  /** The mean movement now. */
  Vec3 latest() {
    return latest;
  }

  Optional<ShakeResult.Failure> firstFall() {
    return falls.isEmpty() ? Optional.empty() : Optional.of(falls.values().iterator().next());
  }

  DisplacementRange sliding() {
    return sliding;
  }

  double furthestSlide() {
    return Math.sqrt(furthestSquared);
  }

  double highestLift() {
    return highestLift;
  }

  double deepestDrop() {
    return deepestDrop;
  }

  Collection<ShakeResult.Failure> falls() {
    return falls.values();
  }
}
