package org.kigumi.solver.law;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;

import jdk.incubator.vector.VectorOperators;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * The twin of {@link SlipSprings#drive}.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class SlipLanes {
  private SlipLanes() {}

  /**
   * The row comes in with deformations, and goes out with forces. Says whether a spring has just
   * ended.
   */
  public static boolean drive(SlipSprings springs, int count, ScratchRows tile, int row) {
    flagThoseBeyondReach(springs, count, tile.cells, row, tile.flags);
    boolean ended = extend(springs, tile.listFlagged(count), tile, row);
    resist(springs, count, tile.cells, row);
    return ended;
  }

  private static void flagThoseBeyondReach(
      SlipSprings springs, int count, double[] cells, int row, int[] flags) {
    for (int i = 0; i < count; i += WIDTH) {
      var floor = fromArray(LANES, springs.history.floor, i);
      var now = fromArray(LANES, cells, row + i);
      now = now.blend(floor, now.lt(floor));
      flags[i] =
          (int)
              fromArray(LANES, springs.positiveReach, i)
                  .lt(now)
                  .or(now.lt(fromArray(LANES, springs.negativeReach, i)))
                  .toLong();
    }
  }

  private static boolean extend(SlipSprings springs, int flagged, ScratchRows tile, int row) {
    boolean ended = false;
    for (int each = 0; each < flagged; each++) {
      int spring = tile.flagged[each];
      springs.extend(spring, tile.cells[row + spring]);
      ended |= springs.isLost(spring);
    }
    return ended;
  }

  private static void resist(SlipSprings springs, int count, double[] cells, int row) {
    SpringHistory history = springs.history;
    boolean anyLoop = springs.anyLoop;
    for (int i = 0; i < count; i += WIDTH) {
      var floor = fromArray(LANES, history.floor, i);
      var now = fromArray(LANES, cells, row + i);
      now = now.blend(floor, now.lt(floor));
      var change = now.sub(fromArray(LANES, history.deformation, i));
      var slope = fromArray(LANES, springs.slope, i);
      var steepest = slope.mul(change);
      var most = fromArray(LANES, springs.positiveCapacity, i);
      var least = fromArray(LANES, springs.negativeCapacity, i);
      var pull = now.sub(fromArray(LANES, springs.positiveReach, i)).mul(slope).add(most);
      var push = now.sub(fromArray(LANES, springs.negativeReach, i)).mul(slope).add(least);
      var undamped =
          pull.blend(0.0, pull.lt(0.0)).add(push.blend(0.0, push.compare(VectorOperators.GT, 0.0)));
      if (anyLoop) {
        var loop = fromArray(LANES, springs.loopForce, i).add(steepest);
        loop = loop.blend(most, most.lt(loop));
        loop = loop.blend(least, loop.lt(least));
        undamped = undamped.sub(loop).mul(fromArray(LANES, springs.slipShare, i)).add(loop);
        loop.intoArray(springs.loopForce, i);
      }
      var mostRise = steepest.blend(0.0, steepest.lt(0.0));
      var leastRise = steepest.sub(mostRise);
      var rise = undamped.sub(fromArray(LANES, springs.lastUndamped, i));
      rise = rise.blend(mostRise, mostRise.lt(rise));
      rise = rise.blend(leastRise, rise.lt(leastRise));
      var force = fromArray(LANES, springs.gain, i).mul(rise).add(undamped);
      force = force.blend(floor, force.lt(floor));
      var work =
          fromArray(LANES, history.force, i)
              .add(force)
              .mul(0.5)
              .mul(change)
              .add(fromArray(LANES, history.work, i));
      now.intoArray(history.deformation, i);
      undamped.intoArray(springs.lastUndamped, i);
      work.intoArray(history.work, i);
      force.intoArray(history.force, i);
      force.intoArray(cells, row + i);
    }
  }
}
