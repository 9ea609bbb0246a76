package org.kigumi.solver.run;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.inertia.StepSearch;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.Sheathing;

/**
 * Lets a structure settle under its own weight, as it is built: the frame takes the weight, the
 * {@link Sheathing} is fixed to it, and only then does the ground tilt.
 */
public final class GravityRelaxation {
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

  /**
   * In s. A bare frame has taken its weight by then, and in the drag has hardly begun to lean,
   * though it may not stand by itself.
   */
  private static final double BARE_AT_MOST = 0.8;

  private GravityRelaxation() {}

  /**
   * Returns whether the structure came to rest. Time and energy count from there.
   *
   * @param sheathedFirst whether the sheathing is there from the start, and shares the weight
   * @param giveUp is asked every few steps
   */
  public static boolean settle(Simulation simulation, boolean sheathedFirst, BooleanSupplier giveUp)
      throws UnstableException {
    Vec3 gravity = simulation.structure().gravity();
    ElementList elements = simulation.structure().elements();
    Vec3 toCome = gravity;
    simulation.setDrag(DRAG);
    if (!sheathedFirst
        && IntStream.range(0, elements.size())
            .anyMatch(each -> Sheathing.includes(elements.get(each)))) {
      toCome = new Vec3(gravity.x(), gravity.y(), 0);
      simulation.refitSheathing(true);
      comesToRest(
          simulation,
          easingIn(gravity, toCome),
          0,
          () -> simulation.time() > BARE_AT_MOST || giveUp.getAsBoolean());
      if (giveUp.getAsBoolean()) {
        return false;
      }
      simulation.refitSheathing(false);
    }
    if (!comesToRest(simulation, easingIn(toCome, Vec3.ZERO), PATIENCE, giveUp)) {
      return false;
    }
    simulation.setDrag(0);
    simulation.restart();
    return true;
  }

  /** A ground that accelerates cancels that much of gravity, first and last. */
  private static GroundMotion easingIn(Vec3 first, Vec3 last) {
    double[] from = first.toArray();
    double[] to = last.toArray();
    return (axis, time) -> {
      double ramp = Math.min(1, time / RAMP);
      return from[axis] + ramp * ramp * (3 - 2 * ramp) * (to[axis] - from[axis]);
    };
  }

  /**
   * @param patience for how long creeping does not count as rest
   */
  private static boolean comesToRest(
      Simulation simulation, GroundMotion motion, double patience, BooleanSupplier giveUp)
      throws UnstableException {
    double lastMoved = RAMP;
    while (simulation.time() - lastMoved < RAMP / 3) {
      if (simulation.time() > LONGEST || giveUp.getAsBoolean()) {
        return false;
      }
      simulation.advanceTo(simulation.time() + StepSearch.ROUND_TIME, motion);
      if (simulation.meanSpeed() > (simulation.time() < patience ? STILL : CREEPING)) {
        lastMoved = Math.max(RAMP, simulation.time());
      }
    }
    return true;
  }
}
