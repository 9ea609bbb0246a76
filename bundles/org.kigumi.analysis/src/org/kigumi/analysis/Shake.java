package org.kigumi.analysis;

import java.io.IOException;
import java.util.Optional;
import org.kigumi.motion.Motion;
import org.kigumi.result.RunListener;
import org.kigumi.result.Summary;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.StepSearch;
import org.kigumi.solver.run.UnstableException;

/**
 * Shakes a settled house. The run goes on after the record until the verdict is sure, since a house
 * that is still moving may yet fall.
 *
 * @param stopAtCollapse ends the run as soon as a storey has collapsed
 */
public record Shake(Motion motion, boolean stopAtCollapse) {
  // At rest: a mean speed under this, in m/s, for this long, in s.
  private static final double RESTING_SPEED = 0.01;
  private static final double RESTING_TIME = 1;

  /**
   * A damaged house sways in its slack for minutes. One that gets no worse for this long, in s,
   * after the record will stand: a storey that topples takes about √(height/g), half a second, for
   * each e-fold of its lean.
   */
  private static final double PROVING_TIME = 3;

  /** How long the run may go on after the record, in s: loose timbers can swing for ever. */
  private static final double LONGEST_AFTERMATH = 20;

  public Summary run(SettledHouse house, RunListener listener, Monitor monitor)
      throws UnsoundRunException, IOException {
    Simulation simulation = house.simulation();
    double step = simulation.plan().step();
    int stepsPerTick = (int) Math.max(1, Math.round(StepSearch.TICK / step));
    GroundMotion ground = motion::acceleration;
    Recorder recorder = new Recorder(house, motion, listener);
    long started = System.nanoTime();
    recorder.start();
    double lastMoved = 0;
    Optional<Summary.Ending> ending = Optional.empty();
    while (ending.isEmpty()) {
      monitor.stopIfCancelled();
      try {
        simulation.advance(stepsPerTick, ground);
      } catch (UnstableException unstable) {
        throw new UnsoundRunException(house.built(), unstable, step);
      }
      recorder.read();
      if (simulation.meanSpeed() > RESTING_SPEED) {
        lastMoved = simulation.time();
      }
      ending = ending(simulation.time() + step / 2, lastMoved, recorder);
      monitor.progress(simulation.time(), motion.duration());
    }
    return recorder.finish(ending.get(), (System.nanoTime() - started) / 1e9);
  }

  private Optional<Summary.Ending> ending(double time, double lastMoved, Recorder recorder) {
    if (stopAtCollapse && recorder.hasCollapsed()) {
      return Optional.of(Summary.Ending.STOPPED_AT_COLLAPSE);
    }
    double end = motion.duration();
    if (time < end) {
      return Optional.empty();
    }
    if (time - lastMoved >= RESTING_TIME) {
      return Optional.of(Summary.Ending.AT_REST);
    }
    if (!recorder.hasCollapsed() && time - Math.max(end, recorder.lastWorsened()) >= PROVING_TIME) {
      return Optional.of(Summary.Ending.SWAYING);
    }
    return time >= end + LONGEST_AFTERMATH
        ? Optional.of(Summary.Ending.TIME_LIMIT)
        : Optional.empty();
  }
}
