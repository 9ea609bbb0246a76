package org.kigumi.solver.element;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.lanes.LaneTransposer;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.law.SlipLanes;

/** The twin of {@link Diagonals#addForces}. */
final class DiagonalLanes implements LaneKernel {
  private static final int SPAN = 0;

  /** First the racking, and then the shear. */
  private static final int SHEAR = SPAN + 3 * ROW;

  private final Diagonals set;

  private final int[] start;
  private final int[] end;

  DiagonalLanes(Diagonals set) {
    this.set = set;

    start = ScratchRows.padded(set.startNode);
    end = ScratchRows.padded(set.endNode);
  }

  @Override
  public void addForces(NodeTables nodes, ScratchRows tile) {
    LaneTransposer.gatherSpans(nodes.positions(), start, end, tile.cells, SPAN);
    rack(start.length, tile.cells);
    SlipLanes.drive(set.springs, start.length, tile, SHEAR);
    pull(start.length, tile.cells);
    LaneTransposer.exert(tile.cells, SPAN, nodes.forces(), start, end);
  }

  private void rack(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var x = fromArray(LANES, cells, SPAN + i);
      var y = fromArray(LANES, cells, SPAN + Y + i);
      var z = fromArray(LANES, cells, SPAN + Z + i);
      var squared = x.mul(x).add(y.mul(y)).add(z.mul(z));
      var racking =
          squared
              .sub(fromArray(LANES, set.restLengthSquared, i))
              .mul(0.5)
              .mul(fromArray(LANES, set.perWidth, i));
      racking.intoArray(set.racking, i);
      racking.intoArray(cells, SHEAR + i);
    }
  }

  private void pull(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var perLength = fromArray(LANES, cells, SHEAR + i).mul(fromArray(LANES, set.perWidth, i));
      fromArray(LANES, cells, SPAN + i).mul(perLength).intoArray(cells, SPAN + i);
      fromArray(LANES, cells, SPAN + Y + i).mul(perLength).intoArray(cells, SPAN + Y + i);
      fromArray(LANES, cells, SPAN + Z + i).mul(perLength).intoArray(cells, SPAN + Z + i);
    }
  }
}
