package org.kigumi.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.analysis.frame.SharedProblem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.run.ExecutionOptions;
import org.kigumi.solver.run.GravityRelaxation;
import org.kigumi.solver.run.KernelWarmUp;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.UnstableException;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.StepSearch;
import org.kigumi.solver.structure.Structure;

/** Chooses the time step, settles a house under gravity and finds its first period. */
public final class GravitySettlement {
  private static final Messages TEXT = Messages.of(GravitySettlement.class);

  /**
   * For the damping of the trial that finds the true frequency, in Hz (Nakagawa 2019, section
   * 2.2.3).
   */
  private static final double TRIAL_FREQUENCY = 3;

  // The share of the mass that may be borrowed: at a step that we choose, and at one that the user
  // does.
  private static final double MOVED_BY_CHOICE = 0.015;
  private static final double MOVED_AT_MOST = 0.04;

  /** A step this short, in s, makes a run slow enough to be worth a warning. */
  private static final double SLOW_STEP = 9e-5;

  /** In m. */
  private static final double LARGE_SAG = 0.05;

  /** A mean speed, in m/s, that only a fall reaches in the drag of settling. */
  private static final double FALLING_SPEED = 0.2;

  private final HouseStructure built;
  private final ProblemCollector problems;
  private final ProgressMonitor monitor;

  public GravitySettlement(
      HouseStructure built, ProblemCollector problems, ProgressMonitor monitor) {
    this.built = built;
    this.problems = problems;
    this.monitor = monitor;
  }

  /** Empty, with the reason among the problems, if the house cannot stand or be stepped. */
  public Optional<SettledHouse> settle(StepOptions stepping) throws UnsoundRunException {
    KernelWarmUp.awaitIfBegun();
    StepPlan trialPlan = plan(built.structure(), TRIAL_FREQUENCY, false);
    Optional<StiffPieces> eased =
        wantsTrueStiffness(stepping)
            ? Optional.empty()
            : StiffPieces.find(
                built.structure(),
                trialPlan.step(),
                structure -> plan(structure, TRIAL_FREQUENCY, false),
                (structure, plan) -> tryQuietly(structure, plan, stepping.effort()));
    Optional<FundamentalModes> trial =
        eased.isPresent()
            ? eased.map(StiffPieces::sway)
            : settleWith(built.structure(), trialPlan, MOVED_BY_CHOICE, stepping.effort())
                .map(FundamentalModes::of);
    return trial.isEmpty() ? Optional.empty() : settle(stepping, trial.get(), eased);
  }

  /**
   * Gives what {@link #settle} gave, without finding the periods again.
   *
   * @param known from settling the same house, at the same step, with no piece eased
   */
  public Optional<SettledHouse> settleAgain(StepOptions stepping, FundamentalModes known)
      throws UnsoundRunException {
    return settle(stepping, known, Optional.empty());
  }

  private Optional<SettledHouse> settle(
      StepOptions stepping, FundamentalModes sway, Optional<StiffPieces> eased)
      throws UnsoundRunException {
    if (!sway.stands()) {
      InstabilityReport.report(built, sway, problems);
      return Optional.empty();
    }
    double frequency = stepping.firstFrequency().orElse(1 / sway.firstPeriod());
    double ratio = 1 / (frequency * sway.firstPeriod());
    if (ratio > 2 || ratio < 0.5) {
      problems.warning(
          built.house(),
          TEXT.get(
              "damping.far",
              frequency,
              Numbers.rounded(1 / sway.firstPeriod(), 2),
              Numbers.rounded(100 * ratio * built.house().getDampingRatio(), 1)));
    }
    eased.ifPresent(pieces -> pieces.report(built, problems));
    Structure structure = eased.map(StiffPieces::structure).orElse(built.structure());
    return settleForRun(structure, frequency, stepping)
        .map(
            simulation ->
                new SettledHouse(
                    built.with(structure), simulation, sway, frequency, eased.isPresent()));
  }

  private Optional<Simulation> settleForRun(
      Structure structure, double frequency, StepOptions stepping) throws UnsoundRunException {
    StepPlan plan = plan(structure, frequency, stepping.fullDamping());
    if (stepping.step().isPresent()) {
      StepPlan wanted =
          new StepPlan(
              structure,
              new Damping(
                  stepping.step().getAsDouble(), plan.damping().beta(), plan.damping().capped()));
      if (!wanted.distortsAtMost(MOVED_AT_MOST)) {
        problems.error(
            governor(wanted),
            TEXT.get("step.tooLong", governedPlace(wanted), wanted.step(), plan.step()));
        return Optional.empty();
      }
      plan = wanted;
    } else if (plan.step() < SLOW_STEP && !stepping.fullDamping()) {
      problems.warning(
          governor(plan),
          TEXT.get(
              "step.slow",
              governedPlace(plan),
              plan.step(),
              Math.rint(Damping.USUAL_STEP / plan.step())));
    }
    Optional<Simulation> settled = settleWith(structure, plan, MOVED_AT_MOST, stepping.effort());
    settled.ifPresent(this::warnOfSag);
    settled.ifPresent(this::warnOfYield);
    return settled;
  }

  /**
   * A house that does not stand when eased is tried again as it is, and its faults are told then.
   */
  private Optional<FundamentalModes> tryQuietly(
      Structure structure, StepPlan plan, ExecutionOptions effort) {
    try {
      return new GravitySettlement(built, new ProblemCollector(), monitor)
          .settleWith(structure, plan, MOVED_BY_CHOICE, effort)
          .map(FundamentalModes::of);
    } catch (UnsoundRunException unsound) {
      return Optional.empty();
    }
  }

  private boolean wantsTrueStiffness(StepOptions stepping) {
    return stepping.fullDamping()
        || stepping.step().isPresent()
            && new StepPlan(
                    built.structure(),
                    new Damping(stepping.step().getAsDouble(), beta(TRIAL_FREQUENCY), true))
                .distortsAtMost(MOVED_AT_MOST);
  }

  private double beta(double frequency) {
    return built.house().getDampingRatio() / (Math.PI * frequency);
  }

  private StepPlan plan(Structure structure, double frequency, boolean fullDamping) {
    return StepSearch.longest(structure, beta(frequency), !fullDamping, MOVED_BY_CHOICE);
  }

  private Optional<Simulation> settleWith(
      Structure structure, StepPlan plan, double movedShare, ExecutionOptions effort)
      throws UnsoundRunException {
    if (!plan.distortsAtMost(movedShare)) {
      problems.error(
          governor(plan), TEXT.get("step.none", governedPlace(plan), StepSearch.SHORTEST_STEP));
      return Optional.empty();
    }
    Simulation simulation = new Simulation(structure, plan, effort);
    try {
      boolean still =
          GravityRelaxation.settle(
              simulation,
              built.house().isSheathedFirst(),
              () ->
                  monitor.isCancelled()
                      || simulation.meanSpeed() > FALLING_SPEED
                      || !partsAt(Damage.PAST_PEAK, simulation).isEmpty());
      monitor.stopIfCancelled();
      if (still) {
        return Optional.of(simulation);
      }
      if (Arrays.stream(built.mesh().frame().feet())
          .allMatch(
              foot ->
                  simulation.nodes().position(foot).minus(built.mesh().position(foot)).length()
                      > LARGE_SAG)) {
        problems.error(built.house(), TEXT.get("gravity.slides"));
        return Optional.empty();
      }
      List<Integer> broken = partsAt(Damage.PAST_PEAK, simulation);
      int part = broken.isEmpty() ? mostDisplaced(simulation) : broken.getFirst();
      problems.error(
          built.owners().get(part),
          TEXT.get(
              broken.isEmpty() ? "gravity.falls" : failure(part), built.parts().get(part).place()));
      return Optional.empty();
    } catch (UnstableException unstable) {
      throw new UnsoundRunException(built, unstable, plan.step());
    }
  }

  /** Those that are damaged at least so far. */
  private List<Integer> partsAt(Damage least, Simulation simulation) {
    return IntStream.range(0, built.parts().size())
        .filter(part -> simulation.damage(part).compareTo(least) >= 0)
        .boxed()
        .toList();
  }

  private String failure(int part) {
    return switch (built.parts().get(part).kind()) {
      case "member" -> "gravity.member";
      case "joint", "splice", "crossing" -> "gravity.joint";
      default -> "gravity.falls";
    };
  }

  private void warnOfYield(Simulation simulation) {
    List<Integer> yielded = partsAt(Damage.YIELDED, simulation);
    if (!yielded.isEmpty()) {
      problems.warning(
          built.owners().get(yielded.getFirst()),
          TEXT.get(
              "gravity.yields",
              built.parts().get(yielded.getFirst()).place(),
              SharedProblem.besideFirst(
                  yielded.stream().map(built.owners()::get).distinct().toList())));
    }
  }

  private void warnOfSag(Simulation simulation) {
    int part = mostDisplaced(simulation);
    double sag = displacement(simulation, part);
    if (sag > LARGE_SAG) {
      problems.warning(
          built.owners().get(part),
          TEXT.get("gravity.sags", built.parts().get(part).place(), Math.rint(sag * 1000)));
    }
  }

  private int mostDisplaced(Simulation simulation) {
    return IntStream.range(0, built.parts().size())
        .boxed()
        .max(Comparator.comparingDouble(part -> displacement(simulation, part)))
        .orElseThrow();
  }

  private double displacement(Simulation simulation, int part) {
    return built.parts().get(part).nodes().stream()
        .mapToDouble(
            node ->
                simulation
                    .nodes()
                    .position(node)
                    .minus(built.structure().nodes().get(node).position())
                    .length())
        .max()
        .orElse(0);
  }

  private Element governor(StepPlan plan) {
    return built.owners().get(plan.governingElement());
  }

  private String governedPlace(StepPlan plan) {
    return built.parts().get(plan.governingElement()).place();
  }
}
