package org.kigumi.solver.law;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;

import org.kigumi.solver.lanes.ScratchRows;

/**
 * The twin of {@link PlasticSprings#drive}.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class PlasticLanes {
  private PlasticLanes() {}

  /**
   * The row comes in with deformations, and goes out with forces. Says whether a spring has just
   * ended.
   */
  public static boolean drive(PlasticSprings springs, int count, ScratchRows tile, int row) {
    flagThoseThatGive(springs, count, tile.cells, row, tile.flags);
    boolean ended = giveWay(springs, tile.listFlagged(count), tile, row);
    resist(springs, count, tile.cells, row);
    return ended;
  }

  private static void flagThoseThatGive(
      PlasticSprings springs, int count, double[] cells, int row, int[] flags) {
    PlasticSliders sliders = springs.sliders;
    for (int i = 0; i < count; i += WIDTH) {
      var trial =
          fromArray(LANES, cells, row + i)
              .sub(fromArray(LANES, sliders.slip, i))
              .mul(fromArray(LANES, springs.stiffness, i));
      flags[i] = (int) fromArray(LANES, sliders.strength, i).lt(trial.abs()).toLong();
    }
  }

  private static boolean giveWay(PlasticSprings springs, int flagged, ScratchRows tile, int row) {
    boolean ended = false;
    for (int each = 0; each < flagged; each++) {
      int spring = tile.flagged[each];
      springs.giveWay(spring, tile.cells[row + spring]);
      ended |= springs.isLost(spring);
    }
    return ended;
  }

  private static void resist(PlasticSprings springs, int count, double[] cells, int row) {
    SpringHistory history = springs.history;
    double[] slip = springs.sliders.slip;
    for (int i = 0; i < count; i += WIDTH) {
      var now = fromArray(LANES, cells, row + i);
      var change = now.sub(fromArray(LANES, history.deformation, i));
      var force =
          now.sub(fromArray(LANES, slip, i))
              .add(fromArray(LANES, springs.gain, i).mul(change))
              .mul(fromArray(LANES, springs.stiffness, i));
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
