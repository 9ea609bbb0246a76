package org.kigumi.analysis;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.Problems;
import org.kigumi.model.check.Ranges;
import org.kigumi.solver.run.Effort;
import org.kigumi.diagnostics.InputException;

/**
 * The user's choices for the time step and damping; what is empty is found from the house.
 *
 * @param firstFrequency the frequency in Hz at which the damping ratio holds
 * @param fullDamping leaves the damping of the stiffest springs uncapped, as Nakagawa does, at the
 *     cost of a far shorter step
 */
public record Stepping(
    OptionalDouble firstFrequency, OptionalDouble step, boolean fullDamping, Effort effort) {
  public static final Stepping AUTOMATIC =
      new Stepping(OptionalDouble.empty(), OptionalDouble.empty(), false);

  // What a user may ask for, in Hz and s.
  public static final double LOWEST_FREQUENCY = 0.05;
  public static final double HIGHEST_FREQUENCY = 100;
  public static final double SHORTEST_STEP = 1e-7;
  public static final double LONGEST_STEP = 1;

  public Stepping(OptionalDouble firstFrequency, OptionalDouble step, boolean fullDamping) {
    this(firstFrequency, step, fullDamping, Effort.ONE_THREAD);
  }

  public Stepping with(Effort other) {
    return new Stepping(firstFrequency, step, fullDamping, other);
  }

  public static Stepping of(ShakeCase saved, boolean fullDamping) throws InputException {
    Problems problems = new Problems();
    check(saved, problems);
    problems.throwIfErrors(Path.of(""));
    return new Stepping(
        saved.isSetFirstFrequency()
            ? OptionalDouble.of(saved.getFirstFrequency())
            : OptionalDouble.empty(),
        saved.isSetStep() ? OptionalDouble.of(saved.getStep()) : OptionalDouble.empty(),
        fullDamping);
  }

  public static void check(ShakeCase saved, Problems problems) {
    Ranges ranges = new Ranges(saved, problems);
    if (saved.isSetFirstFrequency()) {
      ranges.within(Literals.SHAKE_CASE__FIRST_FREQUENCY, LOWEST_FREQUENCY, HIGHEST_FREQUENCY);
    }
    if (saved.isSetStep()) {
      ranges.within(Literals.SHAKE_CASE__STEP, SHORTEST_STEP, LONGEST_STEP);
    }
  }
}
