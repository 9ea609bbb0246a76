package org.kigumi.motion.read;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.motion.AccelerationUnit;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/** What the user says of a file that does not state its unit or its time step. */
public record RecordHints(Optional<AccelerationUnit> unit, OptionalDouble step) {
  public static final RecordHints NONE = new RecordHints(Optional.empty(), OptionalDouble.empty());

  private static final Messages TEXT = Messages.of(RecordHints.class);

  /** Steps outside this range, in s, are in another unit or are not times at all. */
  private static final double SHORTEST_STEP = 1e-5;

  private static final double LONGEST_STEP = 0.25;

  AccelerationUnit unit(Optional<AccelerationUnit> stated) throws InputException {
    if (stated.isPresent() && unit.isPresent() && !stated.equals(unit)) {
      throw TEXT.refusal("unit.contradicted", stated.get().symbol(), unit.get().symbol());
    }
    return stated.or(() -> unit).orElseThrow(() -> TEXT.refusal("unit.missing"));
  }

  double step(OptionalDouble stated) throws InputException {
    if (stated.isEmpty() && step.isEmpty()) {
      throw TEXT.refusal("step.missing");
    }
    double chosen = stated.orElseGet(step::getAsDouble);
    if (!(chosen >= SHORTEST_STEP && chosen <= LONGEST_STEP)) {
      throw TEXT.refusal("step.implausible", chosen, SHORTEST_STEP, LONGEST_STEP);
    }
    if (step.isPresent() && Math.abs(step.getAsDouble() - chosen) > 1e-3 * chosen) {
      throw TEXT.refusal("step.contradicted", chosen, step.getAsDouble());
    }
    return chosen;
  }
}
