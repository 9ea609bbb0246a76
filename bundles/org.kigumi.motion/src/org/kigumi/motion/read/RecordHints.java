package org.kigumi.motion.read;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/** What the user says of a file that does not state its unit or its time step. */
public record RecordHints(Optional<RecordUnit> unit, OptionalDouble step) {
  public static final RecordHints NONE = new RecordHints(Optional.empty(), OptionalDouble.empty());

  private static final Messages TEXT = Messages.of(RecordHints.class);

  /** Steps outside this range, in s, are in another unit or are not times at all. */
  private static final double SHORTEST_STEP = 1e-5;

  private static final double LONGEST_STEP = 0.25;

  RecordUnit unit(StatedFormat file) throws InputException {
    Optional<RecordUnit> stated = file.unit();
    if (stated.isPresent() && unit.isPresent() && !stated.equals(unit)) {
      throw TEXT.refusal("unit.contradicted", stated.get().symbol(), unit.get().symbol());
    }
    RecordUnit chosen = stated.or(() -> unit).orElseThrow(() -> TEXT.refusal("unit.missing"));
    MotionQuantity named = file.quantity().orElse(chosen.quantity());
    if (named != chosen.quantity()) {
      throw TEXT.refusal(
          "unit.otherQuantity", named.word(), chosen.symbol(), chosen.quantity().word());
    }
    return chosen;
  }

  /** If the unit is missing too, it asks for both at once. */
  double step(StatedFormat file) throws InputException {
    if (file.step().isEmpty() && step.isEmpty()) {
      String request =
          TEXT.get(file.unit().isEmpty() && unit.isEmpty() ? "both.missing" : "step.missing");
      throw new InputException(
          file.likelyStep().isEmpty()
              ? request
              : request + " " + TEXT.get("step.likely", file.likelyStep().getAsDouble()));
    }
    double chosen = file.step().orElseGet(step::getAsDouble);
    if (!(chosen >= SHORTEST_STEP && chosen <= LONGEST_STEP)) {
      throw TEXT.refusal("step.implausible", chosen, SHORTEST_STEP, LONGEST_STEP);
    }
    if (step.isPresent() && !(Math.abs(step.getAsDouble() - chosen) <= 1e-3 * chosen)) {
      throw TEXT.refusal("step.contradicted", chosen, step.getAsDouble());
    }
    return chosen;
  }
}
