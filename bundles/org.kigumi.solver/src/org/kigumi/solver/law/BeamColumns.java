package org.kigumi.solver.law;

import java.util.Arrays;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.lanes.ScratchRows;

/**
 * The law of many timber beams under axial force, bending in two planes and twist.
 *
 * <p>A beam {@link BowingEffect bows} under compression, and so buckles at Euler's load whatever
 * holds its ends. An axial force N leaves its hinges the share 1 − |N|/Nu of their strength. Once
 * it has buckled, crushed or torn, its axial strength falls linearly with the lasting change of
 * length. When that or its strength in shear is gone, it carries nothing.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class BeamColumns {
  /** A hinge keeps this share, so that a beam at its axial strength is not yet pinned. */
  static final double LEAST_SHARE = 0.02;

  /**
   * How far in one step the hinges' share moves toward what the axial force leaves. At once, the
   * damping of bending would feed on the axial spring's ringing.
   */
  static final double FOLLOWING = 0.1;

  /** Over Euler's load of the pinned beam: just short of the pole of the clamped one. */
  private static final double CLAMPED = 3.96;

  // A slender beam may bow and shed its load unbroken. It counts as yielded beyond this share of
  // Euler's load of the pinned beam, once its middle has this share of its strength.
  private static final double NEARLY_EULER = 0.97;
  private static final double PLAINLY_BOWED = 0.1;

  private static final int MOST_ITERATIONS = 40;
  private static final double SETTLED_SHARE = 1e-12;

  public final HingedBending towardWidth;
  public final HingedBending towardDepth;
  public final LinearSprings torsion;

  final BowingEffect widthBowing;
  final BowingEffect depthBowing;
  final double[] stiffness;
  final double[] gain;
  final SpringHistory history;

  /** The stretch of the chord at which a straight beam carries no force. */
  final double[] unstressed;

  /** As of this step, without damping. */
  final double[] tension;

  final double[] strengthShare;
  final double[] perTensileStrength;

  /** Negative, as a compression is. */
  final double[] perCrushingStrength;

  // Between these tensions a beam needs no more than the cubic deflection.
  final double[] plainFrom;
  final double[] plainUpTo;

  /** The lesser of the crushing and buckling loads. */
  private final double[] compressiveStrength;

  /** Their strength is the share that is left of the tensile and compressive ones. */
  private final PlasticSliders sliders;

  private final Damage[] buckling;

  public BeamColumns(int size) {
    int count = ScratchRows.padded(size);
    strengthShare = new double[count];
    towardWidth = new HingedBending(size, strengthShare, this::afterBending);
    towardDepth = new HingedBending(size, strengthShare, this::afterBending);
    torsion = new LinearSprings(size);
    widthBowing = new BowingEffect(towardWidth);
    depthBowing = new BowingEffect(towardDepth);
    stiffness = new double[count];
    gain = new double[count];
    history = new SpringHistory(count);
    unstressed = new double[count];
    tension = new double[count];
    perTensileStrength = new double[count];
    perCrushingStrength = new double[count];
    plainFrom = new double[count];
    plainUpTo = new double[count];
    compressiveStrength = new double[count];
    sliders = new PlasticSliders(count);
    buckling = new Damage[count];
    Arrays.fill(buckling, Damage.INTACT);
    Arrays.fill(strengthShare, 1);
  }

  /** Lets a beam bow in one of the two planes. To be called before {@link #defineAxial}. */
  public void defineBowing(
      HingedBending plane, int beam, double rigidityOverLength, double length) {
    (plane == towardWidth ? widthBowing : depthBowing).define(beam, rigidityOverLength, length);
  }

  /**
   * @param breaksAt the slip across the beam at which no strength is left
   */
  public void defineShear(
      HingedBending plane, int beam, double strength, double length, double breaksAt) {
    plane.shear.define(beam, strength * length, 0, breaksAt / length);
  }

  /**
   * @param breaksAt the lasting change of length at which no strength is left
   */
  public void defineAxial(
      int beam,
      double axialStiffness,
      double dampingGain,
      double tearsAt,
      double crushesAt,
      double breaksAt) {
    stiffness[beam] = axialStiffness;
    gain[beam] = dampingGain;
    perTensileStrength[beam] = 1 / tearsAt;
    perCrushingStrength[beam] = -1 / crushesAt;
    compressiveStrength[beam] = Math.min(crushesAt, CLAMPED * eulerLoad(beam));
    sliders.define(beam, 1, 0, breaksAt);
    setPlainRange(beam);
  }

  /**
   * Moves a range of beams on by one step, but for their torsion. The first array comes in with the
   * chords' stretches, and goes out with their tensions. The others are as in {@link
   * HingedBending#drive}.
   */
  public void drive(
      int from,
      int to,
      double[] axial,
      double[] widthAtStart,
      double[] widthAtEnd,
      double[] depthAtStart,
      double[] depthAtEnd) {
    history.beginStep(from, to, axial);
    for (int i = from; i < to; i++) {
      tension[i] = axial[i] - unstressed[i];
    }
    widthBowing.lengthen(from, to, widthAtStart, widthAtEnd, tension);
    depthBowing.lengthen(from, to, depthAtStart, depthAtEnd, tension);
    for (int i = from; i < to; i++) {
      tension[i] *= stiffness[i];
    }
    widthBowing.exert(from, to, tension);
    depthBowing.exert(from, to, tension);
    for (int i = from; i < to; i++) {
      if (tension[i] < plainFrom[i] || tension[i] > plainUpTo[i]) {
        carryHeavyLoad(i, axial[i]);
      }
    }
    for (int i = from; i < to; i++) {
      axial[i] = tension[i] + stiffness[i] * gain[i] * history.change[i];
      strengthShare[i] += FOLLOWING * (shareLeft(i) - strengthShare[i]);
    }
    history.endStep(from, to, axial);
    towardWidth.drive(from, to, widthAtStart, widthAtEnd, towardDepth);
    towardDepth.drive(from, to, depthAtStart, depthAtEnd, towardWidth);
  }

  /** EA/L as it acts on stability. */
  public double dampedStiffness(int beam) {
    return Damping.dampedStiffness(stiffness[beam], gain[beam]);
  }

  public double work(int beam) {
    return history.work(beam)
        + torsion.work(beam)
        + towardWidth.work(beam)
        + towardDepth.work(beam);
  }

  public Damage damage(int beam) {
    return buckling[beam]
        .worse(sliders.damage(beam))
        .worse(towardWidth.damage(beam))
        .worse(towardDepth.damage(beam));
  }

  /** Corrects the tension and the moments of a beam that is outside its plain range. */
  void carryHeavyLoad(int beam, double stretch) {
    if (tension[beam] < 0 && bows(beam)) {
      double compression = bowedCompression(beam);
      tension[beam] = -compression;
      double used =
          Math.max(
              widthBowing.usedInTheMiddle(beam, compression),
              depthBowing.usedInTheMiddle(beam, compression));
      if (compression < compressiveStrength[beam] && used <= 1) {
        if (compression > NEARLY_EULER * eulerLoad(beam) && used > PLAINLY_BOWED) {
          buckling[beam] = Damage.YIELDED;
        }
        widthBowing.exertCompression(beam, compression);
        depthBowing.exertCompression(beam, compression);
        return;
      }
      buckling[beam] = Damage.PAST_PEAK;
      compressiveStrength[beam] = compression;
    }
    straighten(beam, stretch);
    double perStrength =
        tension[beam] > 0 ? perTensileStrength[beam] : 1 / compressiveStrength[beam];
    unstressed[beam] +=
        sliders.giveWay(beam, tension[beam] * perStrength, stiffness[beam] * perStrength);
    if (sliders.isReleased(beam)) {
      sever(beam);
    }
    tension[beam] = stiffness[beam] * (stretch - unstressed[beam]);
    setPlainRange(beam);
  }

  /**
   * Newton's method on the compression P, for which P/k and the further length of the bow make up
   * the shortening. That sum is convex in P, so it converges from above.
   */
  private double bowedCompression(int beam) {
    double shortening = -tension[beam] / stiffness[beam];
    double compression = Math.min(-tension[beam], compressiveStrength[beam]);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double excess =
          compression / stiffness[beam]
              + widthBowing.furtherLength(beam, compression)
              + depthBowing.furtherLength(beam, compression)
              - shortening;
      if (excess <= SETTLED_SHARE * shortening) {
        break;
      }
      compression -=
          excess
              / (1 / stiffness[beam]
                  + widthBowing.furtherCompliance(beam, compression)
                  + depthBowing.furtherCompliance(beam, compression));
    }
    return compression;
  }

  private void afterBending(int beam) {
    straighten(beam, history.deformation[beam]);
    if (towardWidth.shear.isReleased(beam) || towardDepth.shear.isReleased(beam)) {
      sever(beam);
    }
  }

  /**
   * A beam that has begun to fail is followed as straight between its hinges, and so carries no
   * more than Euler's load of the pinned beam. Its axial force does not jump.
   */
  private void straighten(int beam, double stretch) {
    if (bows(beam)) {
      compressiveStrength[beam] = Math.min(compressiveStrength[beam], eulerLoad(beam));
      unstressed[beam] = stretch - tension[beam] / stiffness[beam];
      widthBowing.straighten(beam);
      depthBowing.straighten(beam);
      setPlainRange(beam);
    }
  }

  private void sever(int beam) {
    stiffness[beam] = 0;
    torsion.remove(beam);
    towardWidth.sever(beam);
    towardDepth.sever(beam);
  }

  private boolean bows(int beam) {
    return widthBowing.length[beam] + depthBowing.length[beam] > 0;
  }

  private double eulerLoad(int beam) {
    return Math.min(widthBowing.eulerLoad(beam), depthBowing.eulerLoad(beam));
  }

  private double shareLeft(int beam) {
    double used =
        Math.max(
            tension[beam] * perTensileStrength[beam], tension[beam] * perCrushingStrength[beam]);
    return Math.max(LEAST_SHARE, 1 - used);
  }

  private void setPlainRange(int beam) {
    double left = sliders.strength[beam];
    plainFrom[beam] =
        -Math.min(left * compressiveStrength[beam], BowingEffect.CUBIC_UP_TO * eulerLoad(beam));
    plainUpTo[beam] = left / perTensileStrength[beam];
  }
}
