package org.kigumi.solver.law;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;

import jdk.incubator.vector.DoubleVector;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * The twin of {@link BeamColumns#drive}.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class BeamColumnLanes {
  private BeamColumnLanes() {}

  /** Each plane has a row for the starts, and the next for the ends. */
  public static void drive(
      BeamColumns beams, int count, ScratchRows tile, int axial, int towardWidth, int towardDepth) {
    double[] cells = tile.cells;
    stretch(beams, count, cells, axial);
    lengthen(beams.widthBowing, count, cells, towardWidth, beams.tension);
    lengthen(beams.depthBowing, count, cells, towardDepth, beams.tension);
    pull(beams, count, tile.flags);
    exert(beams.widthBowing, count, beams.tension);
    exert(beams.depthBowing, count, beams.tension);
    carryHeavyLoads(beams, tile.listFlagged(count), tile, axial);
    resist(beams, count, cells, axial);
    weakenHinges(beams, count);
    BendingLanes.drive(beams.towardWidth, count, tile, towardWidth, beams.towardDepth);
    BendingLanes.drive(beams.towardDepth, count, tile, towardDepth, beams.towardWidth);
  }

  private static void stretch(BeamColumns beams, int count, double[] cells, int row) {
    for (int i = 0; i < count; i += WIDTH) {
      fromArray(LANES, cells, row + i)
          .sub(fromArray(LANES, beams.unstressed, i))
          .intoArray(beams.tension, i);
    }
  }

  private static void lengthen(
      BowingEffect bowing, int count, double[] cells, int row, double[] stretch) {
    double[] startLasting = bowing.plane.start.lasting();
    double[] endLasting = bowing.plane.end.lasting();
    for (int i = 0; i < count; i += WIDTH) {
      var a = fromArray(LANES, cells, row + i).sub(fromArray(LANES, startLasting, i));
      var b = fromArray(LANES, cells, row + ROW + i).sub(fromArray(LANES, endLasting, i));
      var single = a.sub(b);
      var reverse = a.add(b);
      single.intoArray(bowing.single, i);
      reverse.intoArray(bowing.reverse, i);
      single
          .mul(single)
          .mul(1.0 / 24)
          .add(reverse.mul(reverse).mul(1.0 / 40))
          .mul(fromArray(LANES, bowing.length, i))
          .add(fromArray(LANES, stretch, i))
          .intoArray(stretch, i);
    }
  }

  /** Flags the beams that are outside their plain range. */
  private static void pull(BeamColumns beams, int count, int[] flags) {
    for (int i = 0; i < count; i += WIDTH) {
      var tension = fromArray(LANES, beams.tension, i).mul(fromArray(LANES, beams.stiffness, i));
      tension.intoArray(beams.tension, i);
      flags[i] =
          (int)
              tension
                  .lt(fromArray(LANES, beams.plainFrom, i))
                  .or(fromArray(LANES, beams.plainUpTo, i).lt(tension))
                  .toLong();
    }
  }

  private static void exert(BowingEffect bowing, int count, double[] tension) {
    double[] atStart = bowing.plane.start.secondOrder();
    double[] atEnd = bowing.plane.end.secondOrder();
    for (int i = 0; i < count; i += WIDTH) {
      var lever = fromArray(LANES, tension, i).mul(fromArray(LANES, bowing.length, i));
      var ofSingle = fromArray(LANES, bowing.single, i).mul(1.0 / 12);
      var ofReverse = fromArray(LANES, bowing.reverse, i).mul(1.0 / 20);
      lever.mul(ofReverse.add(ofSingle)).intoArray(atStart, i);
      lever.mul(ofReverse.sub(ofSingle)).intoArray(atEnd, i);
    }
  }

  private static void carryHeavyLoads(BeamColumns beams, int flagged, ScratchRows tile, int row) {
    for (int each = 0; each < flagged; each++) {
      beams.carryHeavyLoad(tile.flagged[each], tile.cells[row + tile.flagged[each]]);
    }
  }

  private static void resist(BeamColumns beams, int count, double[] cells, int row) {
    SpringHistory history = beams.history;
    for (int i = 0; i < count; i += WIDTH) {
      var now = fromArray(LANES, cells, row + i);
      var change = now.sub(fromArray(LANES, history.deformation, i));
      var force =
          fromArray(LANES, beams.stiffness, i)
              .mul(fromArray(LANES, beams.gain, i))
              .mul(change)
              .add(fromArray(LANES, beams.tension, i));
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

  private static void weakenHinges(BeamColumns beams, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      var tension = fromArray(LANES, beams.tension, i);
      var tearing = tension.mul(fromArray(LANES, beams.perTensileStrength, i));
      var used = tension.mul(fromArray(LANES, beams.perCrushingStrength, i));
      var left = DoubleVector.broadcast(LANES, 1.0).sub(used.blend(tearing, used.lt(tearing)));
      var share = fromArray(LANES, beams.strengthShare, i);
      left.blend(BeamColumns.LEAST_SHARE, left.lt(BeamColumns.LEAST_SHARE))
          .sub(share)
          .mul(BeamColumns.FOLLOWING)
          .add(share)
          .intoArray(beams.strengthShare, i);
    }
  }
}
