package org.kigumi.solver.run;

import java.util.function.BooleanSupplier;
import org.kigumi.solver.Vec3;

/** Lets a structure settle under its own weight. */
public final class Gravity {
  /** Gravity comes on over this time, in s, so that no spring overshoots and is damaged. */
  private static final double RAMP = 0.3;

  /** Critical for 2.4 Hz, and takes the same toll of every faster mode. In 1/s. */
  private static final double DRAG = 30;

  // Mean speeds in m/s. A soft house creeps on for long in the drag, but by amounts that do not
  // matter.
  private static final double STILL = 1e-6;
  private static final double CREEPING = 2e-4;
  private static final double PATIENCE = 1.5;
  private static final double LONGEST = 20;

  private static final int STEPS_AT_ONCE = 10;

  private Gravity() {}

  /**
   * Returns whether the structure came to rest. Time and energy count from there.
   *
   * @param giveUp is asked every few steps
   */
  public static boolean settle(Simulation simulation, BooleanSupplier giveUp)
      throws UnstableException {
    Vec3 gravity = simulation.structure().gravity();
    double[] pull = {gravity.x(), gravity.y(), gravity.z()};
    // A ground in free fall cancels gravity.
    GroundMotion easingIn =
        (axis, time) -> {
          double ramp = Math.min(1, time / RAMP);
          return (1 - ramp * ramp * (3 - 2 * ramp)) * pull[axis];
        };
    simulation.setDrag(DRAG);
    double lastMoved = RAMP;
    while (simulation.time() - lastMoved < RAMP / 3) {
      if (simulation.time() > LONGEST || giveUp.getAsBoolean()) {
        return false;
      }
      simulation.advance(STEPS_AT_ONCE, easingIn);
      if (simulation.meanSpeed() > (simulation.time() < PATIENCE ? STILL : CREEPING)) {
        lastMoved = Math.max(RAMP, simulation.time());
      }
    }
    simulation.setDrag(0);
    simulation.restart();
    return true;
  }
}
