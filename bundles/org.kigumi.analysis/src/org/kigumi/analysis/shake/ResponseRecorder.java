package org.kigumi.analysis.shake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.SharedHouse;
import org.kigumi.motion.Motion;
import org.kigumi.result.FallenParts;
import org.kigumi.result.HistorySample;
import org.kigumi.result.RunHeader;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.Snapshot;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.run.EnergyBalance;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.RestNode;

/**
 * Measures a house while it is shaken, and passes histories, frames and damage on to a listener.
 */
final class ResponseRecorder {
  private static final int READINGS_PER_SAMPLE = 5;
  private static final int READINGS_PER_FRAME = 20;

  private final SettledHouse house;
  private final Simulation simulation;
  private final RunListener listener;
  private final CollapseWatch watch;
  private final DamageLog damage;
  private final Optional<GaugeLog> gauges;
  private final List<Begun> shocks = new ArrayList<>();
  private int readings;

  /** Up to the collapse, as the peaks are. */
  private double addedShare;

  private record Begun(Motion motion, GroundMotion ground, double time) {}

  ResponseRecorder(SettledHouse house, RunListener listener) throws IOException {
    this.house = house;
    this.listener = listener;
    simulation = house.simulation();
    List<SettledStorey> measured = SettledStorey.of(house.built(), simulation);

    damage = new DamageLog(house);
    List<List<Double>> nodes =
        simulation.structure().nodes().stream()
            .map(RestNode::position)
            .map(at -> List.of(at.x(), at.y(), at.z()))
            .toList();
    RunHeader header =
        new RunHeader(
            HouseFile.print(SharedHouse.copyOf(house.built().house())),
            measured.size(),
            nodes,
            house.built().parts());
    watch = new CollapseWatch(house, measured, header);
    listener.start(header);
    gauges =
        listener == RunListener.NONE
            ? Optional.empty()
            : Optional.of(
                new GaugeLog(
                    house,
                    measured,
                    watch.storeys().stream().map(StoreyGauge::columns).toList(),
                    listener));
  }

  void beginShock(Motion motion, GroundMotion ground) throws IOException {
    shocks.add(new Begun(motion, ground, simulation.time()));
    watch.beginShock();
    if (readings == 0) {
      read();
    }
  }

  /** To be called once a tick. */
  void read() throws IOException {
    boolean stood = !watch.hasCollapsed();
    boolean storeysStood = !watch.hasStoreyCollapsed();
    watch.read(simulation.time());
    if (storeysStood && watch.hasStoreyCollapsed()) {
      simulation.control().relax();
    }
    if (stood) {
      addedShare = simulation.control().largestShare();
    }
    if (gauges.isPresent()) {
      gauges.get().read();
      if (stood && watch.hasCollapsed()) {
        gauges.get().passPeaks();
      }
    }
    if (readings % READINGS_PER_SAMPLE == 0) {
      damage.read(listener);
      listener.sample(sample());
    }
    if (readings % READINGS_PER_FRAME == 0) {
      listener.snapshot(snapshot());
    }
    readings++;
  }

  /** When a storey last set a peak, the frame last sank, or a part was last damaged. */
  double lastWorsened() {
    return Math.max(damage.lastEventAt(), watch.lastWorsened());
  }

  CollapseWatch watch() {
    return watch;
  }

  /**
   * @param warnings those known before the run
   */
  ShakeResult finish(ShakeResult.Ending ending, double wallSeconds, List<String> warnings)
      throws IOException {
    damage.read(listener);
    FeetGauge feet = watch.feet();
    if (gauges.isPresent()) {
      gauges.get().flush();
    }
    List<ShakeResult.Failure> failures =
        Stream.concat(damage.failures().stream(), feet.falls().stream())
            .sorted(Comparator.comparingDouble(ShakeResult.Failure::timeS))
            .toList();
    CollapseWatch.Findings found =
        watch.finish(
            simulation.time(), ending == ShakeResult.Ending.TIME_LIMIT, !failures.isEmpty());
    ShakeResult.@Nullable Post post = found.worstPost();
    ShakeResult summary =
        new ShakeResult(
                Objects.requireNonNullElse(house.built().house().getName(), ""),
                found.assessment().collapsed(),
                found.assessment(),
                List.of(),
                ending,
                found.storeys(),
                post,
                found.peaksUntil(),
                found.restDrift(),
                feet.sliding().rangesMm(),
                DisplacementRange.millimetres(feet.furthestSlide()),
                DisplacementRange.millimetres(feet.highestLift()),
                DisplacementRange.millimetres(feet.deepestDrop()),
                watch.falls().lyingWeightKn(),
                failures,
                IntStream.range(0, shocks.size())
                    .mapToObj(i -> summaryOfShock(i, found.driftsByShock().get(i)))
                    .toList(),
                Numbers.rounded(house.sway().firstPeriod(), 4),
                Numbers.rounded(house.dampingFrequency(), 4),
                house.plan().step(),
                simulation.control().shortestStep(),
                Numbers.rounded(Math.max(house.plan().addedShare(), addedShare), 5),
                Numbers.rounded(simulation.time(), 4),
                Numbers.rounded(wallSeconds, 4),
                Numbers.rounded(simulation.energyError(), 9),
                groundTilt(house.built().house()))
            .assessed(found.assessment(), post, warnings);
    passDebris();
    listener.finish(summary);
    return summary;
  }

  private static ShakeResult.@Nullable Pair groundTilt(House house) {
    return house.getGroundTiltX() == 0 && house.getGroundTiltY() == 0
        ? null
        : new ShakeResult.Pair(house.getGroundTiltX(), house.getGroundTiltY());
  }

  private ShakeResult.Shock summaryOfShock(int index, List<ShakeResult.Ranges> drifts) {
    Motion motion = shocks.get(index).motion();
    List<ShakeResult.Input> inputs = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, component) ->
                inputs.add(
                    new ShakeResult.Input(
                        axis.name().toLowerCase(Locale.ROOT),
                        component.name(),
                        Numbers.rounded(motion.peak(axis) * 100, 2))));
    return new ShakeResult.Shock(
        Numbers.rounded(shocks.get(index).time(), 6),
        motion.start(),
        Numbers.rounded(motion.duration(), 6),
        inputs,
        drifts,
        ShockLoader.siteOf(List.of(motion)));
  }

  private void passDebris() throws IOException {
    BitSet fallen = watch.falls().debris();
    if (!fallen.isEmpty()) {
      listener.debris(
          new FallenParts(
              fallen.stream().boxed().toList(),
              IntStream.range(0, Math.ceilDiv(readings, READINGS_PER_SAMPLE))
                  .mapToObj(sample -> driftsAt(sample * READINGS_PER_SAMPLE))
                  .flatMapToDouble(Arrays::stream)
                  .toArray()));
    }
  }

  private double[] driftsAt(int reading) {
    double[] drifts = new double[2 * watch.storeys().size()];
    Arrays.setAll(drifts, i -> watch.storeys().get(i / 2).driftAt(reading, i % 2));
    return drifts;
  }

  private HistorySample sample() {
    double time = simulation.time();
    EnergyBalance energy = simulation.energy();
    return new HistorySample(
        time,
        IntStream.range(0, 3)
            .mapToDouble(axis -> shocks.getLast().ground().acceleration(axis, time))
            .toArray(),
        new double[] {energy.input(), energy.kinetic(), energy.elements(), energy.contact()},
        new double[] {watch.feet().latest().x(), watch.feet().latest().y()},
        driftsAt(readings));
  }

  private Snapshot snapshot() {
    Nodes nodes = simulation.nodes();
    int count = simulation.structure().nodes().size();
    float[] positions = new float[3 * count];
    float[] quaternions = new float[4 * count];
    for (int node = 0; node < count; node++) {
      positions[3 * node] = (float) nodes.x(node);
      positions[3 * node + 1] = (float) nodes.y(node);
      positions[3 * node + 2] = (float) nodes.z(node);
      for (int component = 0; component < 4; component++) {
        quaternions[4 * node + component] = (float) nodes.quaternion(node, component);
      }
    }
    return new Snapshot(simulation.time(), positions, quaternions);
  }
}
