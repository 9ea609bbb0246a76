package org.kigumi.joints.curve;

import java.util.Arrays;
import org.kigumi.solver.law.DamperSprings;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.law.SlackSprings;
import org.kigumi.solver.law.SlipSprings;
import org.kigumi.solver.law.Springs;

/** One of the solver's springs, alone and without damping. It remembers where it has been. */
@FunctionalInterface
public interface SingleSpring {
  double moveTo(double deformation);

  static SingleSpring slipping(Skeleton curve, double slipShare, boolean oneSided) {
    SlipSprings springs = new SlipSprings(1);
    springs.define(0, curve, slipShare, 0);
    if (oneSided) {
      springs.makeOneSided(0);
    }
    return first(springs);
  }

  static SingleSpring slack(Skeleton bearing, Slack slack) {
    SlackSprings springs = new SlackSprings(1);
    springs.define(0, bearing, slack, 0);
    return first(springs);
  }

  /**
   * @param step the time of each move
   */
  static SingleSpring damper(
      double stiffness, double viscosity, double slipForce, double stroke, double step) {
    DamperSprings springs = new DamperSprings(1);
    springs.define(0, stiffness, viscosity, slipForce, step);
    return deformation -> {
      if (Math.abs(deformation) > stroke) {
        springs.remove(0);
      }
      double[] force = new double[1];
      springs.drive(0, 1, new double[] {deformation}, force);
      return force[0];
    };
  }

  /** Its forces through a history of deformations. */
  default TestReadings follow(double[] deformations) {
    return new TestReadings(deformations, Arrays.stream(deformations).map(this::moveTo).toArray());
  }

  private static SingleSpring first(Springs springs) {
    return deformation -> {
      double[] force = new double[1];
      springs.drive(0, 1, new double[] {deformation}, force);
      return force[0];
    };
  }
}
