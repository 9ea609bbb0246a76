package org.kigumi.solver.run;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;

/**
 * Lets a structure settle under its own weight, as it is built: the frame takes the weight while it
 * is held plumb, the {@link Sheathing} is fixed, and the frame is let go.
 */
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

  /** A frame that was held is let go through this drag, in 1/s, which fades over the ramp. */
  private static final double HOLDING_DRAG = 2e4;

  private static final int STEPS_AT_ONCE = 10;

  private Gravity() {}

  /**
   * Returns whether the structure came to rest. Time and energy count from there.
   *
   * @param sheathedFirst whether the sheathing is there from the start, and shares the weight
   * @param giveUp is asked every few steps
   */
  public static boolean settle(Simulation simulation, boolean sheathedFirst, BooleanSupplier giveUp)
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
    ElementList elements = simulation.structure().elements();
    boolean still;
    if (!sheathedFirst
        && IntStream.range(0, elements.size())
            .anyMatch(each -> Sheathing.includes(elements.get(each)))) {
      simulation.refitSheathing(true);
      if (!comesToRest(simulation, easingIn, time -> Double.POSITIVE_INFINITY, 0, giveUp)) {
        return false;
      }
      simulation.refitSheathing(false);
      still = comesToRest(simulation, GroundMotion.STILL, Gravity::lettingGo, PATIENCE, giveUp);
    } else {
      still = comesToRest(simulation, easingIn, time -> 0, PATIENCE, giveUp);
    }
    simulation.setDrag(0);
    simulation.restart();
    return still;
  }

  private static double lettingGo(double time) {
    return time < RAMP ? HOLDING_DRAG * StrictMath.pow(DRAG / HOLDING_DRAG, time / RAMP) : 0;
  }

  /**
   * @param sidewaysDrag against time
   * @param patience for how long creeping does not count as rest
   */
  private static boolean comesToRest(
      Simulation simulation,
      GroundMotion motion,
      DoubleUnaryOperator sidewaysDrag,
      double patience,
      BooleanSupplier giveUp)
      throws UnstableException {
    double lastMoved = RAMP;
    while (simulation.time() - lastMoved < RAMP / 3) {
      if (simulation.time() > LONGEST || giveUp.getAsBoolean()) {
        return false;
      }
      simulation.setSidewaysDrag(sidewaysDrag.applyAsDouble(simulation.time()));
      simulation.advance(STEPS_AT_ONCE, motion);
      if (simulation.meanSpeed() > (simulation.time() < patience ? STILL : CREEPING)) {
        lastMoved = Math.max(RAMP, simulation.time());
      }
    }
    return true;
  }
}
