package org.kigumi.solver.element;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.lanes.LaneTransposer;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.law.BeamColumnLanes;
import org.kigumi.solver.law.LinearLanes;

/** The twin of {@link Beams#addForces}. */
final class BeamLanes implements LaneKernel {
  /** First the span, then its direction, and last the force. */
  private static final int CHORD = 0;

  // Each end has its width axis and then its depth axis, which give way to its moment.
  private static final int START = CHORD + 3 * ROW;
  private static final int END = START + 6 * ROW;
  private static final int DEPTH = 3 * ROW;
  private static final int PER_LENGTH = END + 6 * ROW;

  // Deformations, which the laws turn into forces. Bending has a row for each end.
  private static final int AXIAL = PER_LENGTH + ROW;
  private static final int TWIST = AXIAL + ROW;
  private static final int TOWARD_WIDTH = TWIST + ROW;
  private static final int TOWARD_DEPTH = TOWARD_WIDTH + 2 * ROW;

  private final Beams set;
  private final int[] start;
  private final int[] end;
  private final double[] restLength;

  BeamLanes(Beams set) {
    this.set = set;
    start = ScratchRows.padded(set.chords.startNode);
    end = ScratchRows.padded(set.chords.endNode);
    restLength = Arrays.copyOf(set.chords.restLength, start.length);
  }

  @Override
  public void addForces(NodeTables nodes, ScratchRows tile) {
    int count = start.length;
    double[] cells = tile.cells;
    LaneTransposer.gatherSpans(nodes.positions(), start, end, cells, CHORD);
    AxisLanes.turn(set.restAxes, nodes.quaternions(), start, cells, START);
    AxisLanes.turn(set.restAxes, nodes.quaternions(), end, cells, END);
    measure(count, cells);
    BeamColumnLanes.drive(set.law, count, tile, AXIAL, TOWARD_WIDTH, TOWARD_DEPTH);
    LinearLanes.drive(set.law.torsion, count, cells, TWIST);
    resist(count, cells);
    LaneTransposer.add(cells, START, nodes.moments(), start);
    LaneTransposer.add(cells, END, nodes.moments(), end);
    LaneTransposer.exert(cells, CHORD, nodes.forces(), start, end);
  }

  private void measure(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var x = fromArray(LANES, cells, CHORD + i);
      var y = fromArray(LANES, cells, CHORD + Y + i);
      var z = fromArray(LANES, cells, CHORD + Z + i);
      var length = x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt();
      var perLength = DoubleVector.broadcast(LANES, 1.0).div(length);
      x = x.mul(perLength);
      y = y.mul(perLength);
      z = z.mul(perLength);
      // The width and depth axes, w and d, at the ends a and b.
      var waX = fromArray(LANES, cells, START + i);
      var waY = fromArray(LANES, cells, START + Y + i);
      var waZ = fromArray(LANES, cells, START + Z + i);
      var daX = fromArray(LANES, cells, START + DEPTH + i);
      var daY = fromArray(LANES, cells, START + DEPTH + Y + i);
      var daZ = fromArray(LANES, cells, START + DEPTH + Z + i);
      var wbX = fromArray(LANES, cells, END + i);
      var wbY = fromArray(LANES, cells, END + Y + i);
      var wbZ = fromArray(LANES, cells, END + Z + i);
      var dbX = fromArray(LANES, cells, END + DEPTH + i);
      var dbY = fromArray(LANES, cells, END + DEPTH + Y + i);
      var dbZ = fromArray(LANES, cells, END + DEPTH + Z + i);
      var ahead = daX.mul(wbX).add(daY.mul(wbY)).add(daZ.mul(wbZ));
      var behind = dbX.mul(waX).add(dbY.mul(waY)).add(dbZ.mul(waZ));
      ahead.sub(behind).mul(0.5).intoArray(cells, TWIST + i);
      length.sub(fromArray(LANES, restLength, i)).intoArray(cells, AXIAL + i);
      x.mul(waX).add(y.mul(waY)).add(z.mul(waZ)).intoArray(cells, TOWARD_WIDTH + i);
      x.mul(wbX).add(y.mul(wbY)).add(z.mul(wbZ)).intoArray(cells, TOWARD_WIDTH + ROW + i);
      x.mul(daX).add(y.mul(daY)).add(z.mul(daZ)).intoArray(cells, TOWARD_DEPTH + i);
      x.mul(dbX).add(y.mul(dbY)).add(z.mul(dbZ)).intoArray(cells, TOWARD_DEPTH + ROW + i);
      perLength.intoArray(cells, PER_LENGTH + i);
      x.intoArray(cells, CHORD + i);
      y.intoArray(cells, CHORD + Y + i);
      z.intoArray(cells, CHORD + Z + i);
    }
  }

  private static void resist(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var waX = fromArray(LANES, cells, START + i);
      var waY = fromArray(LANES, cells, START + Y + i);
      var waZ = fromArray(LANES, cells, START + Z + i);
      var daX = fromArray(LANES, cells, START + DEPTH + i);
      var daY = fromArray(LANES, cells, START + DEPTH + Y + i);
      var daZ = fromArray(LANES, cells, START + DEPTH + Z + i);
      var wbX = fromArray(LANES, cells, END + i);
      var wbY = fromArray(LANES, cells, END + Y + i);
      var wbZ = fromArray(LANES, cells, END + Z + i);
      var dbX = fromArray(LANES, cells, END + DEPTH + i);
      var dbY = fromArray(LANES, cells, END + DEPTH + Y + i);
      var dbZ = fromArray(LANES, cells, END + DEPTH + Z + i);
      var half = fromArray(LANES, cells, TWIST + i).mul(0.5);
      var torqueX = daY.mul(wbZ).sub(daZ.mul(wbY)).add(dbY.mul(waZ).sub(dbZ.mul(waY))).mul(half);
      var torqueY = daZ.mul(wbX).sub(daX.mul(wbZ)).add(dbZ.mul(waX).sub(dbX.mul(waZ))).mul(half);
      var torqueZ = daX.mul(wbY).sub(daY.mul(wbX)).add(dbX.mul(waY).sub(dbY.mul(waX))).mul(half);
      // The moments of the ends a and b, laid along the axes toward which they bend.
      var towardWidth = fromArray(LANES, cells, TOWARD_WIDTH + i);
      var towardDepth = fromArray(LANES, cells, TOWARD_DEPTH + i);
      var ax = waX.mul(towardWidth).add(daX.mul(towardDepth));
      var ay = waY.mul(towardWidth).add(daY.mul(towardDepth));
      var az = waZ.mul(towardWidth).add(daZ.mul(towardDepth));
      towardWidth = fromArray(LANES, cells, TOWARD_WIDTH + ROW + i);
      towardDepth = fromArray(LANES, cells, TOWARD_DEPTH + ROW + i);
      var bx = wbX.mul(towardWidth).add(dbX.mul(towardDepth));
      var by = wbY.mul(towardWidth).add(dbY.mul(towardDepth));
      var bz = wbZ.mul(towardWidth).add(dbZ.mul(towardDepth));
      var x = fromArray(LANES, cells, CHORD + i);
      var y = fromArray(LANES, cells, CHORD + Y + i);
      var z = fromArray(LANES, cells, CHORD + Z + i);
      var perLength = fromArray(LANES, cells, PER_LENGTH + i);
      var shearX = ax.add(bx).mul(perLength);
      var shearY = ay.add(by).mul(perLength);
      var shearZ = az.add(bz).mul(perLength);
      var axial =
          fromArray(LANES, cells, AXIAL + i)
              .sub(shearX.mul(x).add(shearY.mul(y)).add(shearZ.mul(z)));
      y.mul(az).sub(z.mul(ay)).sub(torqueX).intoArray(cells, START + i);
      z.mul(ax).sub(x.mul(az)).sub(torqueY).intoArray(cells, START + Y + i);
      x.mul(ay).sub(y.mul(ax)).sub(torqueZ).intoArray(cells, START + Z + i);
      y.mul(bz).sub(z.mul(by)).add(torqueX).intoArray(cells, END + i);
      z.mul(bx).sub(x.mul(bz)).add(torqueY).intoArray(cells, END + Y + i);
      x.mul(by).sub(y.mul(bx)).add(torqueZ).intoArray(cells, END + Z + i);
      axial.mul(x).add(shearX).intoArray(cells, CHORD + i);
      axial.mul(y).add(shearY).intoArray(cells, CHORD + Y + i);
      axial.mul(z).add(shearZ).intoArray(cells, CHORD + Z + i);
    }
  }
}
