package org.kigumi.solver.law;

import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;

/**
 * The law of a timber beam under axial force and bending in two planes.
 *
 * <p>A beam {@link BowingEffect bows} under compression, and so buckles at Euler's load whatever
 * holds its ends. An axial force N leaves its hinges the share 1 − |N|/Nu of their strength. Once
 * it has buckled, crushed or torn, its axial strength falls linearly with the lasting change of
 * length. When that or its strength in shear is gone, it carries nothing.
 *
 * @noreference It is no API.
 */
public final class BeamColumn {
  /**
   * A beam along its length.
   *
   * @param breaksAt the lasting change of length at which no strength is left
   */
  public record Axis(double stiffness, double tearsAt, double crushesAt, double breaksAt) {}

  /** A hinge keeps this share, so that a beam at its axial strength is not yet pinned. */
  private static final double LEAST_SHARE = 0.02;

  /**
   * How far in one step the hinges' share moves toward what the axial force leaves. At once, the
   * damping of bending would feed on the axial spring's ringing.
   */
  private static final double FOLLOWING = 0.1;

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

  /** Of a hinge's strength, which the axial force leaves. */
  double strengthShare = 1;

  private final ElementState owner;
  private final BowingEffect widthBowing;
  private final BowingEffect depthBowing;
  private final double perTensileStrength;
  private final double perCrushingStrength;

  /** Its strength is the share that is left of the tensile and compressive ones. */
  private final PlasticSlider slider;

  private double stiffness;
  private double gain;

  /** The stretch of the chord at which a straight beam carries no force. */
  private double unstressed;

  // As of the last step.
  private double stretch;
  private double tension;
  private double dampedTension;

  // Between these tensions a beam needs no more than the cubic deflection.
  private double plainFrom;
  private double plainUpTo;

  /** The lesser of the crushing and buckling loads. */
  private double compressiveStrength;

  public BeamColumn(
      ElementState owner, Axis axis, HingedBending.Plane width, HingedBending.Plane depth) {
    this.owner = owner;
    towardWidth = new HingedBending(owner, width);
    towardDepth = new HingedBending(owner, depth);
    widthBowing = new BowingEffect(towardWidth, width);
    depthBowing = new BowingEffect(towardDepth, depth);
    stiffness = axis.stiffness();
    perTensileStrength = 1 / axis.tearsAt();
    perCrushingStrength = 1 / axis.crushesAt();
    compressiveStrength = Math.min(axis.crushesAt(), CLAMPED * eulerLoad());
    slider = new PlasticSlider(owner, 1, 0, axis.breaksAt());
    setPlainRange();
  }

  public void setAxialGain(double dampingGain) {
    gain = dampingGain;
  }

  /** EA/L as it acts on stability. */
  public double dampedStiffness() {
    return Damping.dampedStiffness(stiffness, gain);
  }

  public boolean isSevered() {
    return stiffness == 0;
  }

  /**
   * Moves it on by one step, to a stretch of its chord and its ends' rotations from the chord.
   * Gives the tension; the planes have the moments.
   */
  public double drive(
      double to, double widthAtStart, double widthAtEnd, double depthAtStart, double depthAtEnd) {
    double change = to - stretch;
    stretch = to;
    double bow =
        widthBowing.bendTo(widthAtStart, widthAtEnd) + depthBowing.bendTo(depthAtStart, depthAtEnd);
    tension = stiffness * (to - unstressed + bow);
    widthBowing.exert(tension);
    depthBowing.exert(tension);
    if (tension < plainFrom || tension > plainUpTo) {
      carryHeavyLoad();
    }
    double damped = tension + stiffness * gain * change;
    owner.addWork(dampedTension, damped, change);
    dampedTension = damped;
    double left = 1 - tension * (tension > 0 ? perTensileStrength : -perCrushingStrength);
    strengthShare += FOLLOWING * ((left > LEAST_SHARE ? left : LEAST_SHARE) - strengthShare);
    towardWidth.drive(widthAtStart, widthAtEnd, this);
    towardDepth.drive(depthAtStart, depthAtEnd, this);
    return damped;
  }

  /** Corrects the tension and the moments of a beam that is outside its plain range. */
  private void carryHeavyLoad() {
    if (tension < 0 && bows()) {
      double compression = bowedCompression();
      tension = -compression;
      double used =
          Math.max(
              widthBowing.usedInTheMiddle(compression, strengthShare),
              depthBowing.usedInTheMiddle(compression, strengthShare));
      if (compression < compressiveStrength && used <= 1) {
        if (compression > NEARLY_EULER * eulerLoad() && used > PLAINLY_BOWED) {
          owner.reach(Damage.YIELDED);
        }
        widthBowing.exertCompression(compression);
        depthBowing.exertCompression(compression);
        return;
      }
      owner.reach(Damage.PAST_PEAK);
      compressiveStrength = compression;
    }
    straighten();
    double perStrength = tension > 0 ? perTensileStrength : 1 / compressiveStrength;
    unstressed += slider.giveWay(tension * perStrength, stiffness * perStrength);
    if (slider.isReleased()) {
      sever();
    }
    tension = stiffness * (stretch - unstressed);
    setPlainRange();
  }

  /**
   * Newton's method on the compression P, for which P/k and the further length of the bow make up
   * the shortening. That sum is convex in P, so it converges from above.
   */
  private double bowedCompression() {
    double shortening = -tension / stiffness;
    double compression = Math.min(-tension, compressiveStrength);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double excess =
          compression / stiffness
              + widthBowing.furtherLength(compression)
              + depthBowing.furtherLength(compression)
              - shortening;
      if (excess <= SETTLED_SHARE * shortening) {
        break;
      }
      compression -=
          excess
              / (1 / stiffness
                  + widthBowing.furtherCompliance(compression)
                  + depthBowing.furtherCompliance(compression));
    }
    return compression;
  }

  /** Once it has given way in a plane. */
  void afterBending(HingedBending plane) {
    straighten();
    if (plane.hinges.shear.isReleased()) {
      sever();
    }
    (plane == towardWidth ? towardDepth : towardWidth).breakWith(plane);
  }

  /**
   * A beam that has begun to fail is followed as straight between its hinges, and so carries no
   * more than Euler's load of the pinned beam. Its axial force does not jump.
   */
  private void straighten() {
    if (bows()) {
      compressiveStrength = Math.min(compressiveStrength, eulerLoad());
      unstressed = stretch - tension / stiffness;
      widthBowing.straighten();
      depthBowing.straighten();
      setPlainRange();
    }
  }

  private void sever() {
    stiffness = 0;
    towardWidth.sever();
    towardDepth.sever();
  }

  private boolean bows() {
    return widthBowing.bows() || depthBowing.bows();
  }

  private double eulerLoad() {
    return Math.min(widthBowing.eulerLoad(), depthBowing.eulerLoad());
  }

  private void setPlainRange() {
    plainFrom =
        -Math.min(slider.strength * compressiveStrength, BowingEffect.CUBIC_UP_TO * eulerLoad());
    plainUpTo = slider.strength / perTensileStrength;
  }
}
