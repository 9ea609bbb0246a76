package org.kigumi.analysis;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.RangeCheck;
import org.kigumi.solver.inertia.StepSearch;

/**
 * The user's choices for the time step and damping; what is empty is found from the house.
 *
 * @param firstFrequency the frequency in Hz at which the damping ratio holds
 * @param fullDamping leaves the damping of the stiffest springs uncapped and steps at 1e-5 s, as
 *     Nakagawa does
 */
public record StepOptions(OptionalDouble firstFrequency, OptionalDouble step, boolean fullDamping) {
  public static final StepOptions AUTOMATIC =
      new StepOptions(OptionalDouble.empty(), OptionalDouble.empty(), false);

  // What a user may ask for, in Hz and s.
  public static final double LOWEST_FREQUENCY = 0.05;
  public static final double HIGHEST_FREQUENCY = 100;
  public static final double SHORTEST_STEP = 1e-7;
  public static final double LONGEST_STEP = StepSearch.LONGEST_STEP;

  public static StepOptions of(ShakeCase saved, boolean fullDamping) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    check(saved, problems);
    problems.throwIfErrors(Path.of(""));
    return new StepOptions(
        saved.isSetFirstFrequency()
            ? OptionalDouble.of(saved.getFirstFrequency())
            : OptionalDouble.empty(),
        saved.isSetStep() ? OptionalDouble.of(saved.getStep()) : OptionalDouble.empty(),
        fullDamping);
  }

  public static void check(ShakeCase saved, ProblemCollector problems) {
    RangeCheck ranges = new RangeCheck(saved, problems);
    if (saved.isSetFirstFrequency()) {
      ranges.within(Literals.SHAKE_CASE__FIRST_FREQUENCY, LOWEST_FREQUENCY, HIGHEST_FREQUENCY);
    }
    if (saved.isSetStep()) {
      ranges.within(Literals.SHAKE_CASE__STEP, SHORTEST_STEP, LONGEST_STEP);
    }
  }
}
