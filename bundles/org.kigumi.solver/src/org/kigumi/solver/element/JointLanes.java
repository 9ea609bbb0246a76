package org.kigumi.solver.element;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.LaneSpecies.LANES;
import static org.kigumi.solver.lanes.LaneSpecies.WIDTH;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import jdk.incubator.vector.DoubleVector;
import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.lanes.LaneTransposer;
import org.kigumi.solver.lanes.NodeTables;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.law.LinearLanes;
import org.kigumi.solver.law.PlasticLanes;
import org.kigumi.solver.law.SlipLanes;
import org.kigumi.solver.law.SlipSprings;

/** The twin of {@link Joints#addForces}. */
final class JointLanes implements LaneKernel {
  private static final int GAP = 0;

  // Each has its axis, its width axis and its depth axis.
  private static final int TENON = GAP + 3 * ROW;
  private static final int SOCKET = TENON + 9 * ROW;
  private static final int WIDTH_AXIS = 3 * ROW;
  private static final int DEPTH_AXIS = 6 * ROW;

  // A vector's parts along those three axes. The springs turn the gap's into forces.
  private static final int OPENING = SOCKET + 9 * ROW;
  private static final int LEAN = OPENING + 3 * ROW;

  private static final int CLOSING = LEAN + 3 * ROW;
  private static final int ARC = CLOSING + ROW;
  private static final int ARC_SLOPE = ARC + ROW;
  private static final int WIDTH_MOMENT = ARC_SLOPE + ROW;
  private static final int DEPTH_MOMENT = WIDTH_MOMENT + ROW;
  private static final int TWIST = DEPTH_MOMENT + ROW;

  // What is exerted takes the place of axes that are no longer needed.
  private static final int FORCE = TENON + WIDTH_AXIS;
  private static final int ON_FRAME = SOCKET;
  private static final int ON_MEMBER = GAP;

  private final Joints set;
  private final SlipSprings towardWidth;
  private final SlipSprings towardDepth;
  private final int[] frame;
  private final int[] member;

  JointLanes(Joints set, SlipSprings towardWidth, SlipSprings towardDepth) {
    this.set = set;
    this.towardWidth = towardWidth;
    this.towardDepth = towardDepth;
    frame = ScratchRows.padded(set.frameNode);
    member = ScratchRows.padded(set.memberNode);
  }

  @Override
  public void addForces(NodeTables nodes, ScratchRows tile) {
    int count = frame.length;
    double[] cells = tile.cells;
    LaneTransposer.gatherSpans(nodes.positions(), frame, member, cells, GAP);
    AxisLanes.turn(set.restAxes, nodes.quaternions(), member, cells, TENON);
    AxisLanes.turn(set.restAxes, nodes.quaternions(), frame, cells, SOCKET);
    resolve(count, cells, GAP, TENON, OPENING);
    resolve(count, cells, TENON, SOCKET, LEAN);
    measureArc(count, cells, tile.flags);
    boolean ended = measureWideArcs(tile.listFlagged(set.frameNode.length), tile);
    JointOpening opening = set.opening;
    ended |= PlasticLanes.drive(opening.widthShear, count, tile, OPENING + Y);
    ended |= PlasticLanes.drive(opening.depthShear, count, tile, OPENING + Z);
    LinearLanes.drive(opening.bearing, count, cells, CLOSING);
    ended |= SlipLanes.drive(opening.tension, count, tile, OPENING);
    ended |= SlipLanes.drive(towardWidth, count, tile, WIDTH_MOMENT);
    ended |= SlipLanes.drive(towardDepth, count, tile, DEPTH_MOMENT);
    measureTwist(count, cells);
    ended |= PlasticLanes.drive(set.twist.springs, count, tile, TWIST);
    resistTurning(count, cells);
    resistTwist(count, cells, SOCKET + DEPTH_AXIS, TENON + WIDTH_AXIS);
    resistTwist(count, cells, TENON + DEPTH_AXIS, SOCKET + WIDTH_AXIS);
    resistOpening(count, cells);
    LaneTransposer.exert(cells, FORCE, nodes.forces(), frame, member);
    LaneTransposer.add(cells, ON_FRAME, nodes.moments(), frame);
    LaneTransposer.add(cells, ON_MEMBER, nodes.moments(), member);
    if (ended) {
      set.releaseEnded(0, set.frameNode.length);
    }
  }

  /** Completes a triad with its depth axis, and finds a vector's parts along it. */
  private static void resolve(int count, double[] cells, int vector, int triad, int parts) {
    for (int i = 0; i < count; i += WIDTH) {
      var x = fromArray(LANES, cells, vector + i);
      var y = fromArray(LANES, cells, vector + Y + i);
      var z = fromArray(LANES, cells, vector + Z + i);
      var axisX = fromArray(LANES, cells, triad + i);
      var axisY = fromArray(LANES, cells, triad + Y + i);
      var axisZ = fromArray(LANES, cells, triad + Z + i);
      var widthX = fromArray(LANES, cells, triad + WIDTH_AXIS + i);
      var widthY = fromArray(LANES, cells, triad + WIDTH_AXIS + Y + i);
      var widthZ = fromArray(LANES, cells, triad + WIDTH_AXIS + Z + i);
      var depthX = axisY.mul(widthZ).sub(axisZ.mul(widthY));
      var depthY = axisZ.mul(widthX).sub(axisX.mul(widthZ));
      var depthZ = axisX.mul(widthY).sub(axisY.mul(widthX));
      depthX.intoArray(cells, triad + DEPTH_AXIS + i);
      depthY.intoArray(cells, triad + DEPTH_AXIS + Y + i);
      depthZ.intoArray(cells, triad + DEPTH_AXIS + Z + i);
      x.mul(axisX).add(y.mul(axisY)).add(z.mul(axisZ)).intoArray(cells, parts + i);
      x.mul(widthX).add(y.mul(widthY)).add(z.mul(widthZ)).intoArray(cells, parts + Y + i);
      x.mul(depthX).add(y.mul(depthY)).add(z.mul(depthZ)).intoArray(cells, parts + Z + i);
    }
  }

  /** Flags the joints that have turned too far for the series, or opened too far to hold. */
  private static void measureArc(int count, double[] cells, int[] flags) {
    for (int i = 0; i < count; i += WIDTH) {
      var cosine = fromArray(LANES, cells, LEAN + i);
      var closing = fromArray(LANES, cells, OPENING + i).neg();
      var h = DoubleVector.broadcast(LANES, 1.0).sub(cosine);
      var arc = h.mul(8.0 / 315).add(2.0 / 35).mul(h).add(2.0 / 15).mul(h).add(1.0 / 3);
      arc = arc.mul(h).add(1.0);
      var fall = h.mul(32.0 / 315).add(6.0 / 35).mul(h).add(4.0 / 15).mul(h);
      DoubleVector.broadcast(LANES, -1.0 / 3).sub(fall).intoArray(cells, ARC_SLOPE + i);
      arc.intoArray(cells, ARC + i);
      closing.intoArray(cells, CLOSING + i);
      fromArray(LANES, cells, LEAN + Y + i).mul(arc).intoArray(cells, WIDTH_MOMENT + i);
      fromArray(LANES, cells, LEAN + Z + i).mul(arc).intoArray(cells, DEPTH_MOMENT + i);
      var wide = cosine.lt(JointTurning.SERIES_COSINE).or(closing.lt(-JointOpening.WIDEST_OPENING));
      flags[i] = (int) wide.toLong();
    }
  }

  /** Says whether any joint may have ended. */
  private boolean measureWideArcs(int flagged, ScratchRows tile) {
    double[] cells = tile.cells;
    boolean ended = false;
    for (int each = 0; each < flagged; each++) {
      int joint = tile.flagged[each];
      double cosine = cells[LEAN + joint];
      if (set.turning.isWide(joint, cosine)) {
        double arc = JointTurning.arc(cosine);
        cells[ARC + joint] = arc;
        cells[ARC_SLOPE + joint] = JointTurning.arcSlope(cosine, arc);
        cells[WIDTH_MOMENT + joint] = arc * cells[LEAN + Y + joint];
        cells[DEPTH_MOMENT + joint] = arc * cells[LEAN + Z + joint];
      }
      ended |= set.noteExtremes(joint, cosine, cells[CLOSING + joint]);
    }
    return ended;
  }

  private static void resistTurning(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var towardWidth = fromArray(LANES, cells, WIDTH_MOMENT + i);
      var towardDepth = fromArray(LANES, cells, DEPTH_MOMENT + i);
      var along = fromArray(LANES, cells, LEAN + Y + i).mul(towardWidth);
      along = fromArray(LANES, cells, LEAN + Z + i).mul(towardDepth).add(along);
      along = fromArray(LANES, cells, ARC_SLOPE + i).mul(along);
      var x = fromArray(LANES, cells, SOCKET + WIDTH_AXIS + i).mul(towardWidth);
      var y = fromArray(LANES, cells, SOCKET + WIDTH_AXIS + Y + i).mul(towardWidth);
      var z = fromArray(LANES, cells, SOCKET + WIDTH_AXIS + Z + i).mul(towardWidth);
      var arc = fromArray(LANES, cells, ARC + i);
      x = fromArray(LANES, cells, SOCKET + DEPTH_AXIS + i).mul(towardDepth).add(x).mul(arc);
      y = fromArray(LANES, cells, SOCKET + DEPTH_AXIS + Y + i).mul(towardDepth).add(y).mul(arc);
      z = fromArray(LANES, cells, SOCKET + DEPTH_AXIS + Z + i).mul(towardDepth).add(z).mul(arc);
      x = fromArray(LANES, cells, SOCKET + i).mul(along).add(x);
      y = fromArray(LANES, cells, SOCKET + Y + i).mul(along).add(y);
      z = fromArray(LANES, cells, SOCKET + Z + i).mul(along).add(z);
      var axisX = fromArray(LANES, cells, TENON + i);
      var axisY = fromArray(LANES, cells, TENON + Y + i);
      var axisZ = fromArray(LANES, cells, TENON + Z + i);
      axisY.mul(z).sub(axisZ.mul(y)).intoArray(cells, ON_FRAME + i);
      axisZ.mul(x).sub(axisX.mul(z)).intoArray(cells, ON_FRAME + Y + i);
      axisX.mul(y).sub(axisY.mul(x)).intoArray(cells, ON_FRAME + Z + i);
    }
  }

  private static void measureTwist(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var ahead =
          fromArray(LANES, cells, SOCKET + DEPTH_AXIS + i)
              .mul(fromArray(LANES, cells, TENON + WIDTH_AXIS + i))
              .add(
                  fromArray(LANES, cells, SOCKET + DEPTH_AXIS + Y + i)
                      .mul(fromArray(LANES, cells, TENON + WIDTH_AXIS + Y + i)))
              .add(
                  fromArray(LANES, cells, SOCKET + DEPTH_AXIS + Z + i)
                      .mul(fromArray(LANES, cells, TENON + WIDTH_AXIS + Z + i)));
      var behind =
          fromArray(LANES, cells, TENON + DEPTH_AXIS + i)
              .mul(fromArray(LANES, cells, SOCKET + WIDTH_AXIS + i))
              .add(
                  fromArray(LANES, cells, TENON + DEPTH_AXIS + Y + i)
                      .mul(fromArray(LANES, cells, SOCKET + WIDTH_AXIS + Y + i)))
              .add(
                  fromArray(LANES, cells, TENON + DEPTH_AXIS + Z + i)
                      .mul(fromArray(LANES, cells, SOCKET + WIDTH_AXIS + Z + i)));
      ahead.sub(behind).mul(0.5).intoArray(cells, TWIST + i);
    }
  }

  /** Adds half the torque, along the cross product of a depth axis and a width axis. */
  private static void resistTwist(int count, double[] cells, int depth, int width) {
    for (int i = 0; i < count; i += WIDTH) {
      var half = fromArray(LANES, cells, TWIST + i).mul(-0.5);
      var depthX = fromArray(LANES, cells, depth + i);
      var depthY = fromArray(LANES, cells, depth + Y + i);
      var depthZ = fromArray(LANES, cells, depth + Z + i);
      var widthX = fromArray(LANES, cells, width + i);
      var widthY = fromArray(LANES, cells, width + Y + i);
      var widthZ = fromArray(LANES, cells, width + Z + i);
      var x = depthY.mul(widthZ).sub(depthZ.mul(widthY)).mul(half);
      var y = depthZ.mul(widthX).sub(depthX.mul(widthZ)).mul(half);
      var z = depthX.mul(widthY).sub(depthY.mul(widthX)).mul(half);
      fromArray(LANES, cells, ON_FRAME + i).add(x).intoArray(cells, ON_FRAME + i);
      fromArray(LANES, cells, ON_FRAME + Y + i).add(y).intoArray(cells, ON_FRAME + Y + i);
      fromArray(LANES, cells, ON_FRAME + Z + i).add(z).intoArray(cells, ON_FRAME + Z + i);
    }
  }

  private static void resistOpening(int count, double[] cells) {
    for (int i = 0; i < count; i += WIDTH) {
      var along = fromArray(LANES, cells, OPENING + i).sub(fromArray(LANES, cells, CLOSING + i));
      var towardWidth = fromArray(LANES, cells, OPENING + Y + i);
      var towardDepth = fromArray(LANES, cells, OPENING + Z + i);
      var x = fromArray(LANES, cells, TENON + WIDTH_AXIS + i).mul(towardWidth);
      var y = fromArray(LANES, cells, TENON + WIDTH_AXIS + Y + i).mul(towardWidth);
      var z = fromArray(LANES, cells, TENON + WIDTH_AXIS + Z + i).mul(towardWidth);
      x = fromArray(LANES, cells, TENON + DEPTH_AXIS + i).mul(towardDepth).add(x);
      y = fromArray(LANES, cells, TENON + DEPTH_AXIS + Y + i).mul(towardDepth).add(y);
      z = fromArray(LANES, cells, TENON + DEPTH_AXIS + Z + i).mul(towardDepth).add(z);
      x = fromArray(LANES, cells, TENON + i).mul(along).add(x);
      y = fromArray(LANES, cells, TENON + Y + i).mul(along).add(y);
      z = fromArray(LANES, cells, TENON + Z + i).mul(along).add(z);
      var gapX = fromArray(LANES, cells, GAP + i);
      var gapY = fromArray(LANES, cells, GAP + Y + i);
      var gapZ = fromArray(LANES, cells, GAP + Z + i);
      var momentX = fromArray(LANES, cells, ON_FRAME + i);
      var momentY = fromArray(LANES, cells, ON_FRAME + Y + i);
      var momentZ = fromArray(LANES, cells, ON_FRAME + Z + i);
      x.intoArray(cells, FORCE + i);
      y.intoArray(cells, FORCE + Y + i);
      z.intoArray(cells, FORCE + Z + i);
      gapY.mul(z).sub(gapZ.mul(y)).sub(momentX).intoArray(cells, ON_MEMBER + i);
      gapZ.mul(x).sub(gapX.mul(z)).sub(momentY).intoArray(cells, ON_MEMBER + Y + i);
      gapX.mul(y).sub(gapY.mul(x)).sub(momentZ).intoArray(cells, ON_MEMBER + Z + i);
    }
  }
}
