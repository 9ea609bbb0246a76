package org.kigumi.solver.run;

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
  private static final double LONGEST = 6;

  private Gravity() {}

  /**
   * Returns whether the structure came to rest. Energy counts from there.
   *
   * @param checkpoint runs every few steps, and may throw to stop the work
   */
  public static boolean settle(Simulation simulation, Runnable checkpoint)
      throws UnstableException {
    double time = 0;
    double restingFor = 0;
    while (restingFor < RAMP / 3 && time < LONGEST) {
      checkpoint.run();
      double ramp = Math.min(1, time / RAMP);
      double stepped = simulation.creep(ramp * ramp * (3 - 2 * ramp), DRAG);
      time += stepped;
      boolean resting = ramp == 1 && simulation.meanSpeed() < (time < PATIENCE ? STILL : CREEPING);
      restingFor = resting ? restingFor + stepped : 0;
    }
    simulation.restartEnergy();
    return time < LONGEST;
  }
}
