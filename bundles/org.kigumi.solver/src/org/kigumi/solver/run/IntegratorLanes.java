package org.kigumi.solver.run;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.kigumi.solver.lanes.LaneTransposer;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.NodePoses;

/** The twin of {@link Integrator#move} and {@link Integrator#accelerate}. */
final class IntegratorLanes {
  /** First the force, and then the old velocity. */
  private static final int FORCE = 0;

  private static final int MOMENT = 4 * ROW;

  private final Integrator state;
  private final NodeTables tables;

  /** The nodes, in runs that fit a tile. */
  private final int[][] runs;

  IntegratorLanes(Integrator state, NodeLoads loads) {
    this.state = state;
    int length = ScratchRows.padded(state.count);
    tables =
        new NodeTables(new double[4 * length], new double[4 * length], loads.forces, loads.moments);
    runs =
        IntStream.iterate(0, from -> from < length, from -> from + ScratchRows.COLUMNS)
            .mapToObj(
                from ->
                    IntStream.range(from, Math.min(length, from + ScratchRows.COLUMNS)).toArray())
            .toArray(int[][]::new);
  }

  /** Returns the tables, with the nodes where they now are. */
  NodeTables move() {
    NodePoses pose = state.pose;
    move(pose.x.length, pose, state.velocity, state.step);
    turn(pose.x.length, pose, state.spin, state.step);
    LaneTransposer.interleave(pose.x, pose.y, pose.z, pose.z, tables.positions());
    LaneTransposer.interleave(pose.qw, pose.qx, pose.qy, pose.qz, tables.quaternions());
    return tables;
  }

  void accelerate(double[] body, ScratchRows tile) {
    for (int[] run : runs) {
      LaneTransposer.gather(tables.forces(), run, tile.cells, FORCE);
      LaneTransposer.gather(tables.moments(), run, tile.cells, MOMENT);
      speedUp(run[0], run.length, tile.cells, body, tile.flags);
      spinUp(run[0], run.length, tile.cells);
      land(run[0], tile.listFlagged(run.length), tile, body);
    }
  }

  private static void move(int count, NodePoses pose, double[][] velocity, double step) {
    for (int i = 0; i < count; i += WIDTH) {
      fromArray(LANES, velocity[0], i)
          .mul(step)
          .add(fromArray(LANES, pose.x, i))
          .intoArray(pose.x, i);
      fromArray(LANES, velocity[1], i)
          .mul(step)
          .add(fromArray(LANES, pose.y, i))
          .intoArray(pose.y, i);
      fromArray(LANES, velocity[2], i)
          .mul(step)
          .add(fromArray(LANES, pose.z, i))
          .intoArray(pose.z, i);
    }
  }

  private static void turn(int count, NodePoses pose, double[][] spin, double step) {
    for (int i = 0; i < count; i += WIDTH) {
      var aboutX = fromArray(LANES, spin[0], i).mul(step);
      var aboutY = fromArray(LANES, spin[1], i).mul(step);
      var aboutZ = fromArray(LANES, spin[2], i).mul(step);
      var w = fromArray(LANES, pose.qw, i);
      var a = fromArray(LANES, pose.qx, i);
      var b = fromArray(LANES, pose.qy, i);
      var c = fromArray(LANES, pose.qz, i);
      var newW = w.sub(aboutX.mul(a).add(aboutY.mul(b)).add(aboutZ.mul(c)).mul(0.5));
      var newA = a.add(aboutX.mul(w).add(aboutY.mul(c)).sub(aboutZ.mul(b)).mul(0.5));
      var newB = b.add(aboutY.mul(w).add(aboutZ.mul(a)).sub(aboutX.mul(c)).mul(0.5));
      var newC = c.add(aboutZ.mul(w).add(aboutX.mul(b)).sub(aboutY.mul(a)).mul(0.5));
      var one = DoubleVector.broadcast(LANES, 1.0);
      var excess =
          newW.mul(newW).add(newA.mul(newA)).add(newB.mul(newB)).add(newC.mul(newC)).sub(one);
      var series = one.sub(excess.mul(-0.375).add(0.5).mul(excess));
      var scale = one.div(one.add(excess).sqrt()).blend(series, excess.lt(NodePoses.SERIES_EXCESS));
      newW.mul(scale).intoArray(pose.qw, i);
      newA.mul(scale).intoArray(pose.qx, i);
      newB.mul(scale).intoArray(pose.qy, i);
      newC.mul(scale).intoArray(pose.qz, i);
    }
  }

  /** Flags the nodes that may touch the ground. */
  private void speedUp(int from, int count, double[] cells, double[] body, int[] flags) {
    double bodyX = body[0];
    double bodyY = body[1];
    double bodyZ = body[2];
    double[][] velocity = state.velocity;
    for (int i = 0; i < count; i += WIDTH) {
      int node = from + i;
      var mobility = fromArray(LANES, state.stepOverMass, node);
      var step = fromArray(LANES, state.freeStep, node);
      var oldX = fromArray(LANES, velocity[0], node);
      var oldY = fromArray(LANES, velocity[1], node);
      var oldZ = fromArray(LANES, velocity[2], node);
      var newX = fromArray(LANES, cells, FORCE + i).mul(mobility).add(oldX).add(step.mul(bodyX));
      var newY =
          fromArray(LANES, cells, FORCE + Y + i).mul(mobility).add(oldY).add(step.mul(bodyY));
      var newZ =
          fromArray(LANES, cells, FORCE + Z + i).mul(mobility).add(oldZ).add(step.mul(bodyZ));
      var drive =
          oldX.add(newX).mul(bodyX).add(oldY.add(newY).mul(bodyY)).add(oldZ.add(newZ).mul(bodyZ));
      var rise = newZ.mul(step);
      var lowest =
          rise.blend(0.0, rise.compare(VectorOperators.GT, 0.0))
              .add(fromArray(LANES, state.pose.z, node));
      fromArray(LANES, state.drive, node).add(drive).intoArray(state.drive, node);
      newX.intoArray(velocity[0], node);
      newY.intoArray(velocity[1], node);
      newZ.intoArray(velocity[2], node);
      oldX.intoArray(cells, FORCE + i);
      oldY.intoArray(cells, FORCE + Y + i);
      oldZ.intoArray(cells, FORCE + Z + i);
      flags[i] = (int) lowest.lt(fromArray(LANES, state.contact.clearAbove, node)).toLong();
    }
  }

  private void spinUp(int from, int count, double[] cells) {
    double[][] spin = state.spin;
    for (int i = 0; i < count; i += WIDTH) {
      int node = from + i;
      var mobility = fromArray(LANES, state.stepOverInertia, node);
      var x = fromArray(LANES, cells, MOMENT + i).mul(mobility);
      var y = fromArray(LANES, cells, MOMENT + Y + i).mul(mobility);
      var z = fromArray(LANES, cells, MOMENT + Z + i).mul(mobility);
      fromArray(LANES, spin[0], node).add(x).intoArray(spin[0], node);
      fromArray(LANES, spin[1], node).add(y).intoArray(spin[1], node);
      fromArray(LANES, spin[2], node).add(z).intoArray(spin[2], node);
    }
  }

  private void land(int from, int flagged, ScratchRows tile, double[] body) {
    double[] cells = tile.cells;
    for (int each = 0; each < flagged; each++) {
      int i = tile.flagged[each];
      state.land(from + i, cells[FORCE + i], cells[FORCE + Y + i], cells[FORCE + Z + i], body);
    }
  }
}
