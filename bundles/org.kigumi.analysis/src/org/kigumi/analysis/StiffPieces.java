package org.kigumi.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.StiffnessCap;
import org.kigumi.solver.structure.Structure;

/**
 * A few pieces of members that are so short or stiff that they would dictate the time step, and
 * have been eased.
 *
 * @param structure with them eased
 * @param parts their numbers, the stiffest first
 * @param sway of that structure
 */
record StiffPieces(Structure structure, List<Integer> parts, FundamentalModes sway) {
  private static final Messages TEXT = Messages.of(StiffPieces.class);

  /** The share by which easing them may lengthen a period. */
  private static final double HARMLESS_LENGTHENING = 0.005;

  private static final int MOST_NAMED = 6;

  /** Settles a structure, and finds how it sways. */
  @FunctionalInterface
  interface Trial {
    /** Empty if it does not stand. */
    Optional<FundamentalModes> of(Structure structure, StepPlan plan);
  }

  /**
   * Empty unless easing them hardly changes the house. What they give goes with the inverse of the
   * limit, so halving that lengthens the period once more by as much as easing did.
   */
  static Optional<StiffPieces> find(
      Structure asDrawn, double step, Function<Structure, StepPlan> planner, Trial trial) {
    Optional<StiffnessCap> easing =
        StiffnessCap.worthwhile(asDrawn, step, structure -> planner.apply(structure).step());
    if (easing.isEmpty()) {
      return Optional.empty();
    }
    Structure eased = easing.get().heldTo(StiffnessCap.LIMIT);
    StepPlan plan = planner.apply(eased);
    Optional<FundamentalModes> softer = trial.of(easing.get().heldTo(StiffnessCap.LIMIT / 2), plan);
    if (softer.isEmpty()) {
      return Optional.empty();
    }
    return trial
        .of(eased, plan)
        .filter(
            sway ->
                Math.max(
                        softer.get().periodX() / sway.periodX(),
                        softer.get().periodY() / sway.periodY())
                    <= 1 + HARMLESS_LENGTHENING)
        .map(sway -> new StiffPieces(eased, easing.get().beams(), sway));
  }

  void report(HouseStructure house, ProblemCollector problems) {
    problems.warning(
        house.owners().get(parts.getFirst()),
        TEXT.get(
            "step.eased",
            parts.size(),
            StiffnessCap.LIMIT / 1e6,
            100 * HARMLESS_LENGTHENING,
            parts.stream()
                .limit(MOST_NAMED)
                .map(house.parts()::get)
                .map(part -> part.element() + " " + part.place())
                .collect(Collectors.joining("; "))));
  }
}
