package org.kigumi.solver.element;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import jdk.incubator.vector.DoubleVector;
import org.kigumi.solver.lanes.LaneTransposer;

/** The twin of {@link RestAxes#turn}. */
final class AxisLanes {
  private AxisLanes() {}

  /** Fills six rows: three with the first axis, and three with the second. */
  static void turn(RestAxes rest, double[] quaternions, int[] node, double[] cells, int row) {
    LaneTransposer.gather(quaternions, node, cells, row);
    turn(rest.first().rest, rest.second().rest, node.length, cells, row);
  }

  private static void turn(
      VectorArray first, VectorArray second, int count, double[] cells, int row) {
    for (int i = 0; i < count; i += WIDTH) {
      var w = fromArray(LANES, cells, row + i);
      var x = fromArray(LANES, cells, row + ROW + i);
      var y = fromArray(LANES, cells, row + 2 * ROW + i);
      var z = fromArray(LANES, cells, row + 3 * ROW + i);
      var twiceX = x.add(x);
      var twiceY = y.add(y);
      var twiceZ = z.add(z);
      var xx = x.mul(twiceX);
      var yy = y.mul(twiceY);
      var zz = z.mul(twiceZ);
      var xy = x.mul(twiceY);
      var xz = x.mul(twiceZ);
      var yz = y.mul(twiceZ);
      var wx = w.mul(twiceX);
      var wy = w.mul(twiceY);
      var wz = w.mul(twiceZ);
      var one = DoubleVector.broadcast(LANES, 1.0);
      var ax = fromArray(LANES, first.x, i);
      var ay = fromArray(LANES, first.y, i);
      var az = fromArray(LANES, first.z, i);
      var bx = fromArray(LANES, second.x, i);
      var by = fromArray(LANES, second.y, i);
      var bz = fromArray(LANES, second.z, i);
      var ofX = one.sub(yy.add(zz));
      var ofY = xy.sub(wz);
      var ofZ = xz.add(wy);
      ofX.mul(ax).add(ofY.mul(ay)).add(ofZ.mul(az)).intoArray(cells, row + i);
      ofX.mul(bx).add(ofY.mul(by)).add(ofZ.mul(bz)).intoArray(cells, row + 3 * ROW + i);
      ofX = xy.add(wz);
      ofY = one.sub(xx.add(zz));
      ofZ = yz.sub(wx);
      ofX.mul(ax).add(ofY.mul(ay)).add(ofZ.mul(az)).intoArray(cells, row + Y + i);
      ofX.mul(bx).add(ofY.mul(by)).add(ofZ.mul(bz)).intoArray(cells, row + 3 * ROW + Y + i);
      ofX = xz.sub(wy);
      ofY = yz.add(wx);
      ofZ = one.sub(xx.add(yy));
      ofX.mul(ax).add(ofY.mul(ay)).add(ofZ.mul(az)).intoArray(cells, row + Z + i);
      ofX.mul(bx).add(ofY.mul(by)).add(ofZ.mul(bz)).intoArray(cells, row + 3 * ROW + Z + i);
    }
  }
}
