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
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.inertia.StepPlan;
import org.kigumi.solver.inertia.StepSearch;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.run.GravityRelaxation;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.UnstableException;

/** Chooses the time step, settles a house under gravity and finds its first period. */
public final class GravitySettlement {
  private static final Messages TEXT = Messages.of(GravitySettlement.class);

  /**
   * For the damping of the trial that finds the true frequency, in Hz (Nakagawa 2019, section
   * 2.2.3).
   */
  private static final double TRIAL_FREQUENCY = 3;

  /** In s. */
  private static final double THESIS_STEP = 1e-5;

  // The added inertia's share of the kinetic energy: in the first modes at a step that we choose,
  // and in a run before that step is shortened.
  private static final double ADDED_BY_CHOICE = 0.015;
  private static final double ADDED_IN_A_RUN = 0.025;

  /** A step this short, in s, makes a run slow enough to be worth a warning. */
  private static final double SLOW_STEP = 1.9e-4;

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
    Optional<FundamentalModes> sway =
        settleWith(new Damping(StepSearch.LONGEST_STEP, beta(TRIAL_FREQUENCY), true))
            .map(FundamentalModes::of);
    return sway.isEmpty() ? Optional.empty() : settle(stepping, sway.get());
  }

  /**
   * @param sway from settling the same house before
   */
  public Optional<SettledHouse> settle(StepOptions stepping, FundamentalModes sway)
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
    Optional<StepPlan> plan = plan(stepping, sway, beta(frequency));
    Optional<Simulation> settled =
        plan.isEmpty() ? Optional.empty() : settleWith(plan.get().damping());
    settled.ifPresent(this::warnOfSag);
    settled.ifPresent(this::warnOfYield);
    if (stepping.step().isEmpty()) {
      settled.ifPresent(simulation -> simulation.shortenStepAbove(ADDED_IN_A_RUN));
    }
    return settled.map(
        simulation -> new SettledHouse(built, simulation, sway, frequency, plan.get()));
  }

  private Optional<StepPlan> plan(StepOptions stepping, FundamentalModes sway, double beta) {
    StepSearch search = new StepSearch(built.structure(), sway.shapes());
    boolean chosen = stepping.step().isEmpty() && !stepping.fullDamping();
    StepPlan plan =
        chosen
            ? search.longest(beta, ADDED_BY_CHOICE)
            : search.at(
                new Damping(stepping.step().orElse(THESIS_STEP), beta, !stepping.fullDamping()));
    if (plan.addedShare() <= ShakeResult.DOUBTFUL_ADDED_INERTIA) {
      if (chosen && plan.step() < SLOW_STEP) {
        problems.warning(
            governor(plan),
            TEXT.get(
                "step.slow",
                governedPlace(plan),
                plan.step(),
                Math.rint(StepSearch.LONGEST_STEP / plan.step())));
      }
      return Optional.of(plan);
    }
    problems.error(
        governor(plan),
        stepping.step().isEmpty()
            ? TEXT.get("step.none", governedPlace(plan), plan.step())
            : TEXT.get(
                "step.tooLong",
                governedPlace(plan),
                plan.step(),
                Numbers.rounded(search.longest(beta, ADDED_BY_CHOICE).step(), 6)));
    return Optional.empty();
  }

  private double beta(double frequency) {
    return built.house().getDampingRatio() / (Math.PI * frequency);
  }

  private Optional<Simulation> settleWith(Damping damping) throws UnsoundRunException {
    Simulation simulation = new Simulation(built.structure(), damping);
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
      throw new UnsoundRunException(built, unstable, damping.step());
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
