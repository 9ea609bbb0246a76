package org.kigumi.motion.read;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/**
 * What a file says of a component's numbers.
 *
 * @param quantity where it is named apart from the unit
 * @param likelyStep a number in the header that has no label, and so is only suggested to the user
 * @param counted whether the header says how many samples there are, so that none can be missing
 */
record StatedFormat(
    Optional<RecordUnit> unit,
    Optional<MotionQuantity> quantity,
    OptionalDouble step,
    OptionalDouble likelyStep,
    double firstTime,
    boolean counted,
    Optional<MotionComponent.Start> start) {
  /** As the networks' own formats do. */
  static StatedFormat inFull(
      Optional<RecordUnit> unit, Optional<MotionQuantity> quantity, OptionalDouble step) {
    return new StatedFormat(
        unit, quantity, step, OptionalDouble.empty(), 0, true, Optional.empty());
  }
}
