package org.kigumi.solver.law;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * The bending of many Euler beams in one plane each. A beam has a hinge at each end, and may slip
 * in shear.
 *
 * @noreference It is no API.
 */
public final class HingedBending {
  private static final int MOST_SWEEPS = 50;
  private static final double SETTLED_ROTATION = 1e-13;

  /**
   * One end of every beam.
   *
   * @param lasting the hinge's rotation, and that of the chord by slip in shear
   * @param secondOrder what the axial force adds to the moment in this step
   */
  record End(
      PlasticSliders hinges,
      double[] lasting,
      double[] secondOrder,
      SpringHistory history,
      double[] lastUndamped) {
    End(int count) {
      this(
          new PlasticSliders(count),
          new double[count],
          new double[count],
          new SpringHistory(count),
          new double[count]);
    }

    /** The elastic part of its rotation from the chord. */
    double bend(int beam) {
      return history.deformation[beam] - lasting[beam];
    }
  }

  /** It holds the arrays themselves, since thousands are read many times a second. */
  private record AtFurtherEnd(
      double[] startTurn, double[] endTurn, double[] atStart, double[] atEnd, int beam)
      implements DoubleSupplier {
    @Override
    public double getAsDouble() {
      return Math.abs(startTurn[beam]) >= Math.abs(endTurn[beam]) ? atStart[beam] : atEnd[beam];
    }
  }

  /** EI/L. */
  private final double[] stiffness;

  // The moment at an end for a unit bend of that end, and of the other.
  final double[] near;
  final double[] far;

  final double[] gain;
  final End start;
  final End end;

  /** Against the sum of the end moments, which is the shear times the length. */
  final PlasticSliders shear;

  /** The share of a hinge's strength that the axial force leaves. */
  final double[] strengthShare;

  private final IntConsumer onGivingWay;

  public HingedBending(int size) {
    this(size, new double[ScratchRows.padded(size)], beam -> {});
    Arrays.fill(strengthShare, 1);
  }

  HingedBending(int size, double[] strengthShare, IntConsumer onGivingWay) {
    int count = ScratchRows.padded(size);
    this.strengthShare = strengthShare;
    this.onGivingWay = onGivingWay;
    stiffness = new double[count];
    near = new double[count];
    far = new double[count];
    gain = new double[count];
    start = new End(count);
    end = new End(count);
    shear = new PlasticSliders(count);
  }

  /**
   * @param rigidityOverLength EI/L
   * @param moment the moment at which a hinge starts to turn
   * @param breaksAt the hinge rotation at which no strength is left
   */
  public void define(
      int beam, double rigidityOverLength, double moment, double breaksAt, double dampingGain) {
    stiffness[beam] = rigidityOverLength;
    gain[beam] = dampingGain;
    start.hinges.define(beam, moment, 0, breaksAt);
    end.hinges.define(beam, moment, 0, breaksAt);
    easeSway(beam, 1);
  }

  /**
   * Leaves a defined beam a share of its sway stiffness 12EI/L³, as shear deformation would.
   * Uniform bending stays as stiff. With a share of 1 the moments are those of slope-deflection,
   * EI/L·(4θ near + 2θ far).
   */
  public void easeSway(int beam, double share) {
    near[beam] = stiffness[beam] * (3 * share + 1);
    far[beam] = stiffness[beam] * (3 * share - 1);
  }

  /**
   * Moves a range of beams on by one step. The arrays come in with the ends' rotations from the
   * chord, and go out with their moments, damping included.
   *
   * @param otherPlane where an end breaks, it becomes a pin there too
   */
  public void drive(int from, int to, double[] atStart, double[] atEnd, HingedBending otherPlane) {
    start.history.beginStep(from, to, atStart);
    end.history.beginStep(from, to, atEnd);
    elasticMoments(from, to, start, end, atStart);
    elasticMoments(from, to, end, start, atEnd);
    for (int beam = from; beam < to; beam++) {
      if (Math.abs(atStart[beam]) > start.hinges.strength[beam] * strengthShare[beam]
          || Math.abs(atEnd[beam]) > end.hinges.strength[beam] * strengthShare[beam]
          || Math.abs(atStart[beam] + atEnd[beam]) > shear.strength[beam]) {
        giveWay(beam, start.history.change[beam], end.history.change[beam], otherPlane);
        atStart[beam] = moment(beam, start, end);
        atEnd[beam] = moment(beam, end, start);
      }
    }
    damp(from, to, start, atStart);
    damp(from, to, end, atEnd);
  }

  /** EI/L as it acts on stability. */
  public double dampedStiffness(int beam) {
    return Damping.dampedStiffness(stiffness[beam], gain[beam]);
  }

  /** The same, times the share of its sway stiffness that it has been left. */
  public double dampedSwayStiffness(int beam) {
    return Damping.dampedStiffness((near[beam] + far[beam]) / 6, gain[beam]);
  }

  public double work(int beam) {
    return start.history.work(beam) + end.history.work(beam);
  }

  /** Of whichever end is turned further at the moment, which is that of a hinge. */
  public Probe probe(int beam) {
    double[] atStart = start.history.deformation;
    double[] atEnd = end.history.deformation;
    return new Probe(
        Probe.Quantity.MOMENT,
        start.hinges.strength[beam],
        new AtFurtherEnd(atStart, atEnd, atStart, atEnd, beam),
        new AtFurtherEnd(atStart, atEnd, start.history.force, end.history.force, beam));
  }

  public Damage damage(int beam) {
    return start.hinges.damage(beam).worse(end.hinges.damage(beam)).worse(shear.damage(beam));
  }

  private void elasticMoments(int from, int to, End side, End other, double[] moment) {
    for (int beam = from; beam < to; beam++) {
      moment[beam] = moment(beam, side, other);
    }
  }

  double moment(int beam, End side, End other) {
    return moment(beam, side.bend(beam), other.bend(beam));
  }

  private double moment(int beam, double nearBend, double farBend) {
    return near[beam] * nearBend + far[beam] * farBend;
  }

  private void damp(int from, int to, End side, double[] moment) {
    double[] last = side.lastUndamped;
    for (int beam = from; beam < to; beam++) {
      double rise = moment[beam] - last[beam];
      last[beam] = moment[beam];
      moment[beam] = moment[beam] + gain[beam] * rise + side.secondOrder[beam];
    }
    side.history.endStep(from, to, moment);
  }

  /** Turns the hinges until they hold, given the change of each end's rotation in this step. */
  void giveWay(int beam, double startChange, double endChange, HingedBending otherPlane) {
    turnHinges(beam);
    slipInShear(beam);
    onGivingWay.accept(beam);
    if (start.hinges.isReleased(beam)) {
      otherPlane.start.hinges.release(beam);
    }
    if (end.hinges.isReleased(beam)) {
      otherPlane.end.hinges.release(beam);
    }
    double atStart = moment(beam, start, end);
    double atEnd = moment(beam, end, start);
    double startRise = atStart - start.lastUndamped[beam];
    double endRise = atEnd - end.lastUndamped[beam];
    boolean rising = startRise * startChange + endRise * endChange > 0;
    boolean gradual =
        Math.abs(startRise) + Math.abs(endRise)
            <= (near[beam] + Math.abs(far[beam])) * (Math.abs(startChange) + Math.abs(endChange));
    if (!rising || !gradual) { // no damping on a falling slope, nor on the jump when an end breaks
      start.lastUndamped[beam] = atStart;
      end.lastUndamped[beam] = atEnd;
    }
  }

  /** From now on it carries nothing. */
  void sever(int beam) {
    start.hinges.release(beam);
    end.hinges.release(beam);
    near[beam] = 0;
    far[beam] = 0;
    start.lastUndamped[beam] = 0;
    end.lastUndamped[beam] = 0;
  }

  /** Solves each hinge in turn with the other held, until neither moves. */
  private void turnHinges(int beam) {
    double startTurn = start.bend(beam);
    double endTurn = end.bend(beam);
    if (!start.hinges.isReleased(beam) || !end.hinges.isReleased(beam)) {
      endTurn = 0;
      for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        double before = endTurn;
        startTurn = balancingTurn(beam, start, end.bend(beam) - endTurn);
        endTurn = balancingTurn(beam, end, start.bend(beam) - startTurn);
        if (Math.abs(endTurn - before) < SETTLED_ROTATION) {
          break;
        }
      }
    }
    turn(beam, start, startTurn);
    turn(beam, end, endTurn);
  }

  /** How much further a hinge must turn. */
  private double balancingTurn(int beam, End side, double farBend) {
    double share = strengthShare[beam];
    double trial = moment(beam, side.bend(beam), farBend);
    return side.hinges.balancedSlip(beam, trial / share, near[beam] / share)
        - side.hinges.slip[beam];
  }

  private static void turn(int beam, End side, double by) {
    side.hinges.slipTo(beam, side.hinges.slip[beam] + by);
    side.lasting[beam] += by;
  }

  /** A slip across the beam turns its chord, and so relieves both ends alike. */
  private void slipInShear(int beam) {
    double sum = moment(beam, start, end) + moment(beam, end, start);
    if (Math.abs(sum) > shear.strength[beam]) {
      double by = shear.giveWay(beam, sum, 2 * (near[beam] + far[beam]));
      start.lasting[beam] += by;
      end.lasting[beam] += by;
    }
  }
}
