package org.kigumi.joints.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Takes a spring through a protocol, and keeps the readings. */
public final class ProtocolRun {
  /** Of a cycle of deformation. A multiple of four, so that the turns are among them. */
  public static final int READINGS_PER_CYCLE = 200;

  /** To the spring's end, under load control. */
  private static final int MOVES_TO_END = 20_000;

  /** Of those moves, one in so many is kept. */
  private static final int MOVES_PER_READING = 10;

  /**
   * What the last cycle of a stage gave.
   *
   * @param work over that cycle, which is what it dissipated
   */
  public record Cycle(
      LoadingProtocol.Stage stage, CurveSample highest, CurveSample lowest, double work) {}

  private final SingleSpring spring;
  private final boolean oneSided;
  private boolean failed;
  private final List<CurveSample> readings = new ArrayList<>(List.of(CurveSample.ORIGIN));
  private final List<Cycle> cycles = new ArrayList<>();

  /**
   * @param oneSided it is released to zero, and never pushed the other way
   */
  public ProtocolRun(SingleSpring spring, boolean oneSided) {
    this.spring = spring;
    this.oneSided = oneSided;
  }

  /** Each cycle is a sine, or for one side a raised cosine. */
  public void deform(List<LoadingProtocol.Stage> stages, double reference) {
    for (LoadingProtocol.Stage stage : stages) {
      repeat(
          stage,
          () -> {
            for (int i = 1; i <= READINGS_PER_CYCLE; i++) {
              double phase = 2 * Math.PI * i / READINGS_PER_CYCLE;
              double at =
                  stage.amplitude()
                      * reference
                      * (oneSided ? (1 - Math.cos(phase)) / 2 : Math.sin(phase));
              readings.add(new CurveSample(at, spring.moveTo(at)));
            }
          });
    }
  }

  /**
   * Then on to the end. A spring that cannot carry a stage's load fails in that stage.
   *
   * @param end the deformation at which the spring has failed
   */
  public void load(LoadingProtocol protocol, double reference, double end) {
    for (LoadingProtocol.Stage stage : protocol.stages(0)) {
      double top = stage.amplitude() * reference;
      if (!failed) {
        repeat(
            stage,
            () -> {
              move(1, end, point -> point.force() >= top);
              if (protocol == LoadingProtocol.MONOTONIC) {
                move(-1, end, point -> point.force() <= stage.release() * top);
              } else if (oneSided) {
                move(-1, end, point -> point.force() <= 0);
              } else {
                move(-1, end, point -> point.force() <= -top);
                move(1, end, point -> point.deformation() >= 0);
              }
            });
      }
    }
    move(1, end, point -> false);
  }

  public TestReadings trace() {
    return TestReadings.of(readings);
  }

  public List<Cycle> cycles() {
    return List.copyOf(cycles);
  }

  private void move(int direction, double end, Predicate<CurveSample> arrived) {
    CurveSample now = readings.getLast();
    for (int moves = 1; Math.abs(now.deformation()) < end && !arrived.test(now); moves++) {
      double at = now.deformation() + direction * end / MOVES_TO_END;
      now = new CurveSample(at, spring.moveTo(at));
      if (moves % MOVES_PER_READING == 0) {
        readings.add(now);
      }
    }
    readings.add(now);
    failed = Math.abs(now.deformation()) >= end;
  }

  private void repeat(LoadingProtocol.Stage stage, Runnable cycle) {
    int first = 0;
    for (int i = 0; i < stage.cycles() && !failed; i++) {
      first = readings.size() - 1;
      cycle.run();
    }
    List<CurveSample> last = readings.subList(first, readings.size());
    Comparator<CurveSample> byForce = Comparator.comparingDouble(CurveSample::force);
    cycles.add(
        new Cycle(
            stage,
            Collections.max(last, byForce),
            Collections.min(last, byForce),
            TestReadings.of(last).totalWork()));
  }
}
