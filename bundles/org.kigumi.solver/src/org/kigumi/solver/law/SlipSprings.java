package org.kigumi.solver.law;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * Springs that follow the bilinear + slip law (after Nakagawa 2019, section 2.3.3).
 *
 * <p>Each side remembers its reach, the largest deformation so far, and its capacity C, the
 * skeleton's force there. With K the steepest slope, the slip part is max(0, C − K·(reach − |d|));
 * the loop part changes by K·Δd between the two capacities; the force is their weighted mean. At
 * the skeleton's end the spring is gone in both directions. A spring never defined carries nothing.
 *
 * @noreference It is no API.
 */
public final class SlipSprings implements Springs {
  public static final double PURE_SLIP = 1;

  private static final Damage[] STAGES = Damage.values();
  private static final byte LOST = (byte) Damage.LOST.ordinal();

  /**
   * The reach of a spring that is gone; finite, so that it can be multiplied by a slope of zero.
   */
  private static final double BEYOND_REACH = 1e300;

  /** Read only when a spring goes further than ever before. */
  private final Skeleton[] skeleton;

  /** The first slope until a corner has been passed, which makes the spring elastic; then K. */
  final double[] slope;

  final double[] slipShare;
  final double[] gain;
  private final byte[] stage;

  // Those of the negative side are negative.
  final double[] positiveReach;
  final double[] negativeReach;
  final double[] positiveCapacity;
  final double[] negativeCapacity;

  final double[] loopForce;
  final double[] lastUndamped;
  final SpringHistory history;

  /** False while every spring is pure slip, as joints are. */
  boolean anyLoop;

  public SlipSprings(int size) {
    int count = ScratchRows.padded(size);
    skeleton = new Skeleton[count];
    slope = new double[count];
    slipShare = new double[count];
    gain = new double[count];
    stage = new byte[count];
    positiveReach = new double[count];
    negativeReach = new double[count];
    positiveCapacity = new double[count];
    negativeCapacity = new double[count];
    loopForce = new double[count];
    lastUndamped = new double[count];
    history = new SpringHistory(count);
    IntStream.range(0, count).forEach(this::remove);
  }

  public void define(int spring, Skeleton curve, double share, double dampingGain) {
    skeleton[spring] = curve;
    slope[spring] = curve.firstSlope();
    slipShare[spring] = share;
    anyLoop |= share != PURE_SLIP;
    gain[spring] = dampingGain;
    setLimits(spring, curve.firstCorner(), curve.force(curve.firstCorner()));
  }

  /** Makes a spring slack below zero, and keeps it from pushing. */
  public void makeOneSided(int spring) {
    history.makeOneSided(spring);
  }

  @Override
  public void remove(int spring) {
    slope[spring] = 0;
    setLimits(spring, BEYOND_REACH, 0);
  }

  @Override
  public void drive(int from, int to, double[] deformation, double[] force) {
    history.beginStep(from, to, deformation);
    double[] now = history.deformation;
    for (int i = from; i < to; i++) {
      if (now[i] > positiveReach[i] || now[i] < negativeReach[i]) {
        extend(i, now[i]);
      }
    }
    slip(from, to, force);
    if (anyLoop) {
      loop(from, to, force);
    }
    damp(from, to, force);
    history.endStep(from, to, force);
  }

  @Override
  public boolean isLost(int spring) {
    return stage[spring] == LOST;
  }

  @Override
  public Damage damage(int spring) {
    return STAGES[stage[spring]];
  }

  @Override
  public double dampedStiffness(int spring) {
    return slope[spring] == 0
        ? 0
        : Damping.dampedStiffness(skeleton[spring].steepestSlope(), gain[spring]);
  }

  @Override
  public List<Probe> probes(int spring, Probe.Quantity quantity) {
    // Thousands are read many times a second, so they hold the arrays themselves.
    double[] deformation = history.deformation;
    double[] force = lastUndamped;
    double[] floor = history.floor;
    return Stream.ofNullable(skeleton[spring])
        .map(
            curve ->
                new Probe(
                    quantity,
                    curve.peakForce(),
                    () -> deformation[spring],
                    () -> Math.max(force[spring], floor[spring])))
        .toList();
  }

  @Override
  public double work(int spring) {
    return history.work(spring);
  }

  /** At most one side grips at a time. */
  private void slip(int from, int to, double[] force) {
    for (int i = from; i < to; i++) {
      force[i] = pull(i);
    }
    for (int i = from; i < to; i++) {
      force[i] += push(i);
    }
  }

  double pull(int i) {
    return Math.max(
        0, positiveCapacity[i] + slope[i] * (history.deformation[i] - positiveReach[i]));
  }

  double push(int i) {
    return Math.min(
        0, negativeCapacity[i] + slope[i] * (history.deformation[i] - negativeReach[i]));
  }

  private void loop(int from, int to, double[] force) {
    for (int i = from; i < to; i++) {
      loopForce[i] =
          Math.max(
              negativeCapacity[i],
              Math.min(positiveCapacity[i], loopForce[i] + slope[i] * history.change[i]));
    }
    for (int i = from; i < to; i++) {
      force[i] = loopForce[i] + slipShare[i] * (force[i] - loopForce[i]);
    }
  }

  /**
   * The rise in force counts only between zero and K·Δd: on a falling slope it would drive the
   * spring.
   */
  private void damp(int from, int to, double[] force) {
    for (int i = from; i < to; i++) {
      double steepest = slope[i] * history.change[i];
      double rise =
          Math.max(
              Math.min(0, steepest), Math.min(Math.max(0, steepest), force[i] - lastUndamped[i]));
      lastUndamped[i] = force[i];
      force[i] += gain[i] * rise;
    }
  }

  void extend(int spring, double deformation) {
    Skeleton curve = skeleton[spring];
    double size = Math.abs(deformation);
    Damage reached = size > curve.peakDeformation() ? Damage.PAST_PEAK : Damage.YIELDED;
    slope[spring] = curve.steepestSlope();
    if (size >= curve.end()) {
      reached = Damage.LOST;
      remove(spring);
    } else if (deformation > 0) {
      positiveReach[spring] = deformation;
      positiveCapacity[spring] = curve.force(size);
    } else {
      negativeReach[spring] = deformation;
      negativeCapacity[spring] = -curve.force(size);
    }
    stage[spring] = (byte) damage(spring).worse(reached).ordinal();
  }

  private void setLimits(int spring, double reach, double capacity) {
    positiveReach[spring] = reach;
    negativeReach[spring] = -reach;
    positiveCapacity[spring] = capacity;
    negativeCapacity[spring] = -capacity;
  }
}
