package org.kigumi.analysis.shake;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.TiltedAxes;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.Motion;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Simulation;

/**
 * Shakes a settled house with earthquakes in turn, each starting from the damage of the last. After
 * a record the run goes on until the verdict is sure, since a house that is still moving may yet
 * fall.
 */
public record ShakeAnalysis(List<Motion> shocks, Stop stop) {
  /** What ends a run early. The first collapse is the same with each. */
  public enum Stop {
    NEVER,
    /** Whatever could kill. A part that falls is followed until it is down. */
    AT_COLLAPSE,
    AT_STOREY_COLLAPSE
  }

  // At rest: a mean speed under this, in m/s, for this long, in s.
  private static final double RESTING_SPEED = 0.003;
  private static final double RESTING_TIME = 1;

  /**
   * A damaged house sways in its slack for minutes. One that gets no worse for this long, in s,
   * after the record will stand: a storey that topples takes about √(height/g), half a second, for
   * each e-fold of its lean.
   */
  private static final double PROVING_TIME = 3;

  /** How long the run may go on after a record, in s. */
  private static final double LONGEST_AFTERMATH = 20;

  // Hours pass between shocks, so a house that still sways is calmed by this drag, in 1/s, for this
  // long, in s.
  private static final double CALMING_DRAG = 5;
  private static final double CALMING_TIME = 3;

  public ShakeAnalysis(List<Motion> shocks, boolean stopAtCollapse) {
    this(shocks, stopAtCollapse ? Stop.AT_COLLAPSE : Stop.NEVER);
  }

  public ShakeAnalysis(Motion motion, boolean stopAtCollapse) {
    this(List.of(motion), stopAtCollapse);
  }

  public ShakeResult run(SettledHouse house, RunListener listener, ProgressMonitor monitor)
      throws UnsoundRunException, IOException {
    return run(house, List.of(), listener, monitor);
  }

  /**
   * @param warnings about the house and the motions, which the summary passes on
   */
  public ShakeResult run(
      SettledHouse house, List<String> warnings, RunListener listener, ProgressMonitor monitor)
      throws UnsoundRunException, IOException {
    ResponseRecorder recorder = new ResponseRecorder(house, listener);
    Simulation simulation = house.simulation();
    TiltedAxes tilt = TiltedAxes.of(house.built().house());
    double total = shocks.stream().mapToDouble(Motion::duration).sum();
    double done = 0;
    long started = System.nanoTime();
    Optional<ShakeResult.Ending> ending = Optional.empty();
    for (Motion shock : shocks) {
      if (ending.isPresent() && ending.get() != ShakeResult.Ending.AT_REST) {
        calm(house, recorder, monitor);
      }
      double start = simulation.time();
      GroundMotion ground = tilt.apply((axis, time) -> shock.acceleration(axis, time - start));
      recorder.beginShock(shock, ground);
      double lastMoved = start;
      ending = Optional.empty();
      while (ending.isEmpty()) {
        house.built().tick(simulation, ground, monitor);
        recorder.read();
        boolean isDown =
            recorder.watch().hasStoreyCollapsed()
                && simulation.time() - Math.max(start + shock.duration(), recorder.lastWorsened())
                    >= PROVING_TIME;
        simulation.setDrag(isDown ? CALMING_DRAG : 0); // or loose timbers would swing for ever
        lastMoved = simulation.bulkSpeed() > RESTING_SPEED ? simulation.time() : lastMoved;
        ending =
            ending(
                simulation.time() + simulation.step() / 2,
                start + shock.duration(),
                lastMoved,
                recorder);
        monitor.progress(done + Math.min(shock.duration(), simulation.time() - start), total);
      }
      simulation.setDrag(0);
      done += shock.duration();
      if (ending.get() == ShakeResult.Ending.STOPPED_AT_COLLAPSE) {
        break;
      }
    }
    return recorder.finish(ending.orElseThrow(), (System.nanoTime() - started) / 1e9, warnings);
  }

  private static void calm(SettledHouse house, ResponseRecorder recorder, ProgressMonitor monitor)
      throws UnsoundRunException, IOException {
    double until = house.simulation().time() + CALMING_TIME;
    house.simulation().setDrag(CALMING_DRAG);
    while (house.simulation().time() < until) {
      house.built().tick(house.simulation(), GroundMotion.STILL, monitor);
      recorder.read();
    }
    house.simulation().setDrag(0);
  }

  private Optional<ShakeResult.Ending> ending(
      double time, double end, double lastMoved, ResponseRecorder recorder) {
    CollapseWatch watch = recorder.watch();
    if (stop == Stop.AT_COLLAPSE && watch.isCollapseOver(time)
        || stop != Stop.NEVER && watch.hasStoreyCollapsed()) {
      return Optional.of(ShakeResult.Ending.STOPPED_AT_COLLAPSE);
    }
    if (time < end) {
      return Optional.empty();
    }
    // A small wing that topples hardly adds to the mean speed of a large house.
    if (time - Math.max(lastMoved, watch.lastSank()) >= RESTING_TIME) {
      return Optional.of(ShakeResult.Ending.AT_REST);
    }
    if (!watch.hasStoreyCollapsed()
        && time - Math.max(end, recorder.lastWorsened()) >= PROVING_TIME) {
      return Optional.of(ShakeResult.Ending.SWAYING);
    }
    return time >= end + LONGEST_AFTERMATH
        ? Optional.of(ShakeResult.Ending.TIME_LIMIT)
        : Optional.empty();
  }
}
