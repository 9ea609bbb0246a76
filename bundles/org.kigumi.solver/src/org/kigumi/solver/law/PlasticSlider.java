package org.kigumi.solver.law;

import org.kigumi.solver.Damage;

/**
 * A rigid-plastic slider, such as the hinge of a beam (Nakagawa 2019, section 2.3.1). It keeps its
 * strength up to some slip, and then loses it linearly with its largest slip so far.
 */
final class PlasticSlider {
  double strength;

  /** A length, or for a hinge a rotation. */
  double slip;

  private final ElementState owner;
  private final double fullStrength;
  private final double softeningSlip;
  private final double breakingSlip;
  private double largestSlip;

  PlasticSlider(ElementState owner, double strength, double softensAt, double breaksAt) {
    this.owner = owner;
    this.strength = strength;
    fullStrength = strength;
    softeningSlip = softensAt;
    breakingSlip = breaksAt;
  }

  /**
   * The slip at which the force no longer exceeds the strength. Changes nothing.
   *
   * @param trial the force if the slider held
   * @param relief how much the force falls for each unit that it slips
   */
  double balancedSlip(double trial, double relief) {
    if (Math.abs(trial) <= strength) {
      return slip;
    }
    double sign = Math.signum(trial);
    double unloaded = sign * slip + Math.abs(trial) / relief;
    double atPresentStrength = unloaded - strength / relief;
    if (atPresentStrength <= Math.max(largestSlip, softeningSlip)) {
      return sign * atPresentStrength;
    }
    if (unloaded >= breakingSlip) {
      return sign * unloaded;
    }
    return sign * (relief * unloaded - softening() * breakingSlip) / (relief - softening());
  }

  void slipTo(double newSlip) {
    slip = newSlip;
    double size = Math.abs(newSlip);
    if (size >= breakingSlip) {
      release();
    } else if (size > largestSlip) {
      largestSlip = size;
      strength = Math.min(fullStrength, softening() * (breakingSlip - size));
      owner.reach(size > softeningSlip ? Damage.PAST_PEAK : Damage.YIELDED);
    }
  }

  /** Slips as far as the force makes it, and says by how much. */
  double giveWay(double trial, double relief) {
    double before = slip;
    slipTo(balancedSlip(trial, relief));
    return slip - before;
  }

  void release() {
    strength = 0;
    largestSlip = Double.POSITIVE_INFINITY;
    owner.reach(Damage.LOST);
  }

  boolean isReleased() {
    return strength == 0;
  }

  private double softening() {
    return fullStrength / (breakingSlip - softeningSlip);
  }
}
