package org.kigumi.analysis.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.FileFault;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.solver.modes.FundamentalModes;

/**
 * One house while requests are carried out on it: its structure, which is built once, and what has
 * been found wrong or doubtful so far.
 *
 * @noreference It is for Kigumi's own requests.
 */
public final class AnalysisContext {
  private final House house;
  private final ElementTypes types;
  private final ProblemCollector problems;
  private final ProgressMonitor monitor;
  private final List<String> doubts = new ArrayList<>();
  private final Set<Problem> told = new HashSet<>();
  private Optional<HouseStructure> built = Optional.empty();
  private Optional<String> given = Optional.empty();

  /**
   * @param problems with any that reading the house has found
   */
  public AnalysisContext(
      House house, ElementTypes types, ProblemCollector problems, ProgressMonitor monitor) {
    this.house = house;
    this.types = types;
    this.problems = problems;
    this.monitor = monitor;
  }

  /** For one of several runs of a structure, which may be on a thread of its own. */
  public static AnalysisContext of(
      HouseStructure structure, ElementTypes types, ProgressMonitor monitor) {
    AnalysisContext context =
        new AnalysisContext(structure.house(), types, new ProblemCollector(), monitor);
    context.built = Optional.of(structure);
    return context;
  }

  /** The one place where what goes wrong becomes an outcome. */
  public <R> Outcome<R> run(Request<R> request) {
    try {
      R result = request.perform(this);
      return new Outcome.Completed<>(result, warnings());
    } catch (InputException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      return refusal.isFailure()
          ? new Outcome.Failed<>(reason)
          : problems.hasErrors()
              ? new Outcome.Invalid<>(problems.list())
              : new Outcome.Refused<>(reason);
    } catch (UnsoundRunException unsound) {
      return new Outcome.Failed<>(String.valueOf(unsound.getMessage()));
    } catch (IOException unwritten) {
      return new Outcome.Failed<>(FileFault.cannotWrite(unwritten));
    } catch (CancellationException cancelled) {
      return new Outcome.Cancelled<>();
    }
  }

  public House house() {
    return house;
  }

  public ElementTypes types() {
    return types;
  }

  public ProblemCollector problems() {
    return problems;
  }

  public ProgressMonitor monitor() {
    return monitor;
  }

  /** That of the house as it was given, before any {@link #turnTo}. */
  public String fingerprint() {
    return given.orElseGet(() -> HouseFingerprint.of(house));
  }

  /** Gives the house a bearing for this run, in rad, which does not make it another house. */
  public void turnTo(double bearing) {
    given = Optional.of(fingerprint());
    house.setBearing(bearing);
  }

  /** Refuses a house with errors. */
  public HouseStructure structure() throws InputException {
    if (built.isEmpty()) {
      built = StructureBuilder.build(house, types, problems);
    }
    return sound(built);
  }

  /** At rest under its own weight, for one run. */
  public SettledHouse settle(StepOptions stepping) throws InputException, UnsoundRunException {
    return settle(structure(), stepping, Optional.empty());
  }

  /**
   * @param structure the house's own, or that with other supports
   * @param known its periods, from settling it before
   */
  public SettledHouse settle(
      HouseStructure structure, StepOptions stepping, Optional<FundamentalModes> known)
      throws InputException, UnsoundRunException {
    GravitySettlement settling = new GravitySettlement(structure, problems, monitor);
    SettledHouse settled =
        sound(
            known.isPresent() ? settling.settle(stepping, known.get()) : settling.settle(stepping));
    problems.list().stream().filter(told::add).forEach(monitor::warned);
    return settled;
  }

  public void doubt(String doubt) {
    doubts.add(doubt);
    monitor.doubted(doubt);
  }

  /** Those of the house, and then of its motions. */
  public List<String> warnings() {
    return Stream.concat(problems.list().stream().map(Problem::message), doubts.stream()).toList();
  }

  private <T> T sound(Optional<T> made) throws InputException {
    problems.throwIfErrors(Path.of(""));
    return made.orElseThrow();
  }
}
