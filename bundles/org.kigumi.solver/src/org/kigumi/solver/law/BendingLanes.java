package org.kigumi.solver.law;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;

import org.kigumi.solver.lanes.ScratchRows;

/**
 * The twin of {@link HingedBending#drive}.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class BendingLanes {
  private BendingLanes() {}

  /**
   * Two rows come in with the rotations of the starts and the ends, and go out with their moments.
   */
  public static void drive(
      HingedBending plane, int count, ScratchRows tile, int row, HingedBending otherPlane) {
    flagThoseThatGive(plane, count, tile.cells, row, tile.flags);
    giveWay(plane, tile.listFlagged(count), tile, row, otherPlane);
    resist(plane, count, tile.cells, row);
  }

  private static void flagThoseThatGive(
      HingedBending plane, int count, double[] cells, int row, int[] flags) {
    PlasticSliders start = plane.start.hinges();
    PlasticSliders end = plane.end.hinges();
    double[] startLasting = plane.start.lasting();
    double[] endLasting = plane.end.lasting();
    for (int i = 0; i < count; i += WIDTH) {
      var startBend = fromArray(LANES, cells, row + i).sub(fromArray(LANES, startLasting, i));
      var endBend = fromArray(LANES, cells, row + ROW + i).sub(fromArray(LANES, endLasting, i));
      var near = fromArray(LANES, plane.near, i);
      var far = fromArray(LANES, plane.far, i);
      var atStart = startBend.mul(near).add(endBend.mul(far));
      var atEnd = endBend.mul(near).add(startBend.mul(far));
      var share = fromArray(LANES, plane.strengthShare, i);
      var startGives = fromArray(LANES, start.strength, i).mul(share).lt(atStart.abs());
      var endGives = fromArray(LANES, end.strength, i).mul(share).lt(atEnd.abs());
      var shears = fromArray(LANES, plane.shear.strength, i).lt(atStart.add(atEnd).abs());
      flags[i] = (int) startGives.or(endGives).or(shears).toLong();
    }
  }

  /** The hinges read the new rotations from the history, which the vectors still need as it was. */
  private static void giveWay(
      HingedBending plane, int flagged, ScratchRows tile, int row, HingedBending otherPlane) {
    double[] start = plane.start.history().deformation;
    double[] end = plane.end.history().deformation;
    for (int each = 0; each < flagged; each++) {
      int beam = tile.flagged[each];
      double startBefore = start[beam];
      double endBefore = end[beam];
      start[beam] = tile.cells[row + beam];
      end[beam] = tile.cells[row + ROW + beam];
      plane.giveWay(beam, start[beam] - startBefore, end[beam] - endBefore, otherPlane);
      start[beam] = startBefore;
      end[beam] = endBefore;
    }
  }

  private static void resist(HingedBending plane, int count, double[] cells, int row) {
    SpringHistory start = plane.start.history();
    SpringHistory end = plane.end.history();
    double[] startLasting = plane.start.lasting();
    double[] endLasting = plane.end.lasting();
    double[] addedAtStart = plane.start.secondOrder();
    double[] addedAtEnd = plane.end.secondOrder();
    double[] lastAtStart = plane.start.lastUndamped();
    double[] lastAtEnd = plane.end.lastUndamped();
    for (int i = 0; i < count; i += WIDTH) {
      var startTurn = fromArray(LANES, cells, row + i);
      var endTurn = fromArray(LANES, cells, row + ROW + i);
      var startChange = startTurn.sub(fromArray(LANES, start.deformation, i));
      var endChange = endTurn.sub(fromArray(LANES, end.deformation, i));
      var startBend = startTurn.sub(fromArray(LANES, startLasting, i));
      var endBend = endTurn.sub(fromArray(LANES, endLasting, i));
      var near = fromArray(LANES, plane.near, i);
      var far = fromArray(LANES, plane.far, i);
      var gain = fromArray(LANES, plane.gain, i);
      var atStart = startBend.mul(near).add(endBend.mul(far));
      var atEnd = endBend.mul(near).add(startBend.mul(far));
      var dampedAtStart =
          atStart
              .sub(fromArray(LANES, lastAtStart, i))
              .mul(gain)
              .add(atStart)
              .add(fromArray(LANES, addedAtStart, i));
      var dampedAtEnd =
          atEnd
              .sub(fromArray(LANES, lastAtEnd, i))
              .mul(gain)
              .add(atEnd)
              .add(fromArray(LANES, addedAtEnd, i));
      var startWork = fromArray(LANES, start.force, i).add(dampedAtStart).mul(0.5).mul(startChange);
      var endWork = fromArray(LANES, end.force, i).add(dampedAtEnd).mul(0.5).mul(endChange);
      fromArray(LANES, start.work, i).add(startWork).intoArray(start.work, i);
      fromArray(LANES, end.work, i).add(endWork).intoArray(end.work, i);
      startTurn.intoArray(start.deformation, i);
      endTurn.intoArray(end.deformation, i);
      atStart.intoArray(lastAtStart, i);
      atEnd.intoArray(lastAtEnd, i);
      dampedAtStart.intoArray(start.force, i);
      dampedAtEnd.intoArray(end.force, i);
      dampedAtStart.intoArray(cells, row + i);
      dampedAtEnd.intoArray(cells, row + ROW + i);
    }
  }
}
