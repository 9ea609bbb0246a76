package org.kigumi.joints.curve;

import java.util.Arrays;
import org.kigumi.solver.law.DamperSpring;
import org.kigumi.solver.law.ElementState;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.law.SlackSpring;
import org.kigumi.solver.law.SlipSpring;

/** One of the solver's springs, alone and without damping. It remembers where it has been. */
@FunctionalInterface
public interface SingleSpring {
  double moveTo(double deformation);

  static SingleSpring slipping(Skeleton curve, double slipShare, boolean oneSided) {
    return new SlipSpring(new ElementState(), curve, slipShare, oneSided)::drive;
  }

  static SingleSpring slack(Skeleton bearing, Slack slack) {
    return new SlackSpring(new ElementState(), bearing, slack)::drive;
  }

  /**
   * @param step the time of each move
   */
  static SingleSpring damper(
      double stiffness, double viscosity, double slipForce, double stroke, double step) {
    DamperSpring spring = new DamperSpring(new ElementState(), stiffness, viscosity, slipForce);
    spring.setStep(step);
    return deformation -> {
      if (Math.abs(deformation) > stroke) {
        spring.remove();
      }
      return spring.drive(deformation);
    };
  }

  /** Its forces through a history of deformations. */
  default TestReadings follow(double[] deformations) {
    return new TestReadings(deformations, Arrays.stream(deformations).map(this::moveTo).toArray());
  }
}
