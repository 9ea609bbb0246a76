package org.kigumi.solver.law;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;

/**
 * The twin of {@link LinearSprings#drive}.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class LinearLanes {
  private LinearLanes() {}

  /** The row comes in with deformations, and goes out with forces. */
  public static void drive(LinearSprings springs, int count, double[] cells, int row) {
    SpringHistory history = springs.history;
    for (int i = 0; i < count; i += WIDTH) {
      var floor = fromArray(LANES, history.floor, i);
      var now = fromArray(LANES, cells, row + i);
      now = now.blend(floor, now.lt(floor));
      var change = now.sub(fromArray(LANES, history.deformation, i));
      var force =
          fromArray(LANES, springs.gain, i)
              .mul(change)
              .add(now)
              .mul(fromArray(LANES, springs.stiffness, i));
      force = force.blend(floor, force.lt(floor));
      var work =
          fromArray(LANES, history.force, i)
              .add(force)
              .mul(0.5)
              .mul(change)
              .add(fromArray(LANES, history.work, i));
      now.intoArray(history.deformation, i);
      work.intoArray(history.work, i);
      force.intoArray(history.force, i);
      force.intoArray(cells, row + i);
    }
  }
}
