package org.kigumi.analysis;

import java.util.OptionalDouble;

/**
 * The user's choices for the time step and damping; what is empty is found from the house.
 *
 * @param firstFrequency the frequency in Hz at which the damping ratio holds
 * @param fullDamping leaves the damping of the stiffest springs uncapped, as Nakagawa does, at the
 *     cost of a far shorter step
 */
public record Stepping(OptionalDouble firstFrequency, OptionalDouble step, boolean fullDamping) {
  public static final Stepping AUTOMATIC =
      new Stepping(OptionalDouble.empty(), OptionalDouble.empty(), false);
}
