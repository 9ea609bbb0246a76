package org.kigumi.solver.law;

import org.kigumi.solver.Damage;

/**
 * Rigid-plastic hinges, one for each of many beams (Nakagawa 2019, section 2.3.1). A hinge's
 * strength falls linearly with its largest rotation so far; when none is left it is a pin.
 */
final class Hinges {
  final double[] strength;
  final double[] rotation;

  private final double[] reach;
  private final double[] fullStrength;
  private final double[] breakingRotation;

  Hinges(int count) {
    strength = new double[count];
    rotation = new double[count];
    reach = new double[count];
    fullStrength = new double[count];
    breakingRotation = new double[count];
  }

  void define(int hinge, double moment, double breaksAt) {
    strength[hinge] = moment;
    fullStrength[hinge] = moment;
    breakingRotation[hinge] = breaksAt;
  }

  /**
   * The rotation at which the moment no longer exceeds the strength. Changes nothing.
   *
   * @param trial the moment if the hinge did not turn
   * @param relief how much the moment falls for each radian that it turns
   */
  double balancedRotation(int hinge, double trial, double relief) {
    if (Math.abs(trial) <= strength[hinge]) {
      return rotation[hinge];
    }
    double sign = Math.signum(trial);
    double unloaded = sign * rotation[hinge] + Math.abs(trial) / relief;
    double atPresentStrength = unloaded - strength[hinge] / relief;
    if (atPresentStrength <= reach[hinge]) {
      return sign * atPresentStrength;
    }
    if (unloaded >= breakingRotation[hinge]) {
      return sign * unloaded;
    }
    double softening = fullStrength[hinge] / breakingRotation[hinge];
    return sign * (relief * unloaded - fullStrength[hinge]) / (relief - softening);
  }

  void turnTo(int hinge, double newRotation) {
    rotation[hinge] = newRotation;
    if (Math.abs(newRotation) >= breakingRotation[hinge]) {
      makePin(hinge);
    } else if (Math.abs(newRotation) > reach[hinge]) {
      reach[hinge] = Math.abs(newRotation);
      strength[hinge] = fullStrength[hinge] * (1 - reach[hinge] / breakingRotation[hinge]);
    }
  }

  void makePin(int hinge) {
    strength[hinge] = 0;
    reach[hinge] = Double.POSITIVE_INFINITY;
  }

  boolean isPin(int hinge) {
    return strength[hinge] == 0;
  }

  Damage damage(int hinge) {
    if (isPin(hinge)) {
      return Damage.LOST;
    }
    return reach[hinge] > 0 ? Damage.PAST_PEAK : Damage.INTACT;
  }
}
