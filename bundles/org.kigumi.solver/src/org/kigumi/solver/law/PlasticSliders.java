package org.kigumi.solver.law;

import java.util.Arrays;
import org.kigumi.solver.Damage;

/**
 * Rigid-plastic sliders, such as the hinges of beams (Nakagawa 2019, section 2.3.1). A slider keeps
 * its strength up to some slip, and then loses it linearly with its largest slip so far.
 */
final class PlasticSliders {
  final double[] strength;

  /** A length, or for a hinge a rotation. */
  final double[] slip;

  private final double[] largestSlip;
  private final double[] fullStrength;
  private final double[] softeningSlip;
  private final double[] breakingSlip;

  /** Until it is defined, a slider never gives. */
  PlasticSliders(int count) {
    strength = new double[count];
    Arrays.fill(strength, Double.POSITIVE_INFINITY);
    slip = new double[count];
    largestSlip = new double[count];
    fullStrength = new double[count];
    softeningSlip = new double[count];
    breakingSlip = new double[count];
  }

  void define(int slider, double force, double softensAt, double breaksAt) {
    strength[slider] = force;
    fullStrength[slider] = force;
    softeningSlip[slider] = softensAt;
    breakingSlip[slider] = breaksAt;
  }

  /**
   * The slip at which the force no longer exceeds the strength. Changes nothing.
   *
   * @param trial the force if the slider held
   * @param relief how much the force falls for each unit that it slips
   */
  double balancedSlip(int slider, double trial, double relief) {
    if (Math.abs(trial) <= strength[slider]) {
      return slip[slider];
    }
    double sign = Math.signum(trial);
    double unloaded = sign * slip[slider] + Math.abs(trial) / relief;
    double atPresentStrength = unloaded - strength[slider] / relief;
    if (atPresentStrength <= Math.max(largestSlip[slider], softeningSlip[slider])) {
      return sign * atPresentStrength;
    }
    if (unloaded >= breakingSlip[slider]) {
      return sign * unloaded;
    }
    double softening = softening(slider);
    return sign * (relief * unloaded - softening * breakingSlip[slider]) / (relief - softening);
  }

  void slipTo(int slider, double newSlip) {
    slip[slider] = newSlip;
    double size = Math.abs(newSlip);
    if (size >= breakingSlip[slider]) {
      release(slider);
    } else if (size > largestSlip[slider]) {
      largestSlip[slider] = size;
      strength[slider] =
          Math.min(fullStrength[slider], softening(slider) * (breakingSlip[slider] - size));
    }
  }

  /** Slips as far as the force makes it, and says by how much. */
  double giveWay(int slider, double trial, double relief) {
    double before = slip[slider];
    slipTo(slider, balancedSlip(slider, trial, relief));
    return slip[slider] - before;
  }

  void release(int slider) {
    strength[slider] = 0;
    largestSlip[slider] = Double.POSITIVE_INFINITY;
  }

  boolean isReleased(int slider) {
    return strength[slider] == 0;
  }

  Damage damage(int slider) {
    if (isReleased(slider)) {
      return Damage.LOST;
    }
    if (largestSlip[slider] > softeningSlip[slider]) {
      return Damage.PAST_PEAK;
    }
    return largestSlip[slider] > 0 ? Damage.YIELDED : Damage.INTACT;
  }

  private double softening(int slider) {
    return fullStrength[slider] / (breakingSlip[slider] - softeningSlip[slider]);
  }
}
