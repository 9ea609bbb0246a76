package org.kigumi.analysis.shake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Storey;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;
import org.kigumi.motion.Motion;
import org.kigumi.result.RunHeader;
import org.kigumi.result.RunListener;
import org.kigumi.result.Sample;
import org.kigumi.result.Snapshot;
import org.kigumi.result.Summary;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.run.Energy;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Node;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.Structure;
import org.kigumi.text.Numbers;

/**
 * Measures a house while it is shaken, and passes histories, frames and damage on to a listener.
 */
final class Recorder {
  private static final int READINGS_PER_SAMPLE = 5;
  private static final int READINGS_PER_FRAME = 20;

  private final SettledHouse house;
  private final Simulation simulation;
  private final RunListener listener;
  private final List<StoreyGauge> storeys;
  private final FeetGauge feet;
  private final DamageLog damage;
  private final Optional<GaugeLog> gauges;
  private final List<Begun> shocks = new ArrayList<>();
  private long readings;

  private record Begun(Motion motion, GroundMotion ground, double time) {}

  Recorder(SettledHouse house, RunListener listener) throws IOException {
    this.house = house;
    this.listener = listener;
    simulation = house.simulation();
    List<Storey> measured = Storey.of(house.built(), simulation);
    storeys = measured.stream().map(storey -> new StoreyGauge(house, storey)).toList();
    feet = new FeetGauge(house);
    damage = new DamageLog(house);
    List<List<Double>> nodes =
        simulation.structure().nodes().stream()
            .map(Node::position)
            .map(at -> List.of(at.x(), at.y(), at.z()))
            .toList();
    listener.start(
        new RunHeader(
            HouseFile.print(house.built().house()), storeys.size(), nodes, house.built().parts()));
    gauges =
        listener == RunListener.NONE
            ? Optional.empty()
            : Optional.of(
                new GaugeLog(
                    house,
                    measured,
                    storeys.stream().map(StoreyGauge::columns).toList(),
                    listener));
  }

  void beginShock(Motion motion, GroundMotion ground) throws IOException {
    shocks.add(new Begun(motion, ground, simulation.time()));
    storeys.forEach(StoreyGauge::beginShock);
    if (readings == 0) {
      read();
    }
  }

  /** To be called once a tick. */
  void read() throws IOException {
    boolean stood = !hasCollapsed();
    for (StoreyGauge storey : storeys) {
      storey.read(simulation.time());
    }
    feet.read(simulation.time());
    if (gauges.isPresent()) {
      gauges.get().read();
      if (stood && hasCollapsed()) {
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

  /** When a storey last set a peak, or a part was last damaged. */
  double lastWorsened() {
    return Math.max(
        damage.lastEventAt(),
        storeys.stream().mapToDouble(StoreyGauge::lastPeakAt).max().orElse(0));
  }

  boolean hasCollapsed() {
    for (StoreyGauge storey : storeys) {
      if (storey.hasCollapsed()) {
        return true;
      }
    }
    return false;
  }

  Summary finish(Summary.Ending ending, double wallSeconds) throws IOException {
    damage.read(listener);
    if (gauges.isPresent()) {
      gauges.get().flush();
    }
    List<Summary.Failure> failures =
        Stream.concat(damage.failures().stream(), feet.falls().stream())
            .sorted(Comparator.comparingDouble(Summary.Failure::timeS))
            .toList();
    Summary summary =
        new Summary(
            Objects.requireNonNullElse(house.built().house().getName(), ""),
            hasCollapsed(),
            ending,
            storeys.stream().map(StoreyGauge::summary).toList(),
            feet.sliding().rangesMm(),
            Envelope.millimetres(feet.furthestSlide()),
            Envelope.millimetres(feet.highestLift()),
            Envelope.millimetres(feet.deepestDrop()),
            Numbers.rounded(fallenMass() * Structure.STANDARD_GRAVITY / 1000, 2),
            failures,
            IntStream.range(0, shocks.size()).mapToObj(this::summaryOfShock).toList(),
            Numbers.rounded(house.sway().firstPeriod(), 4),
            Numbers.rounded(house.dampingFrequency(), 4),
            simulation.plan().step(),
            Numbers.rounded(simulation.plan().movedShare(), 5),
            Numbers.rounded(simulation.time(), 6),
            Numbers.rounded(wallSeconds, 4),
            Numbers.rounded(simulation.energyError(), 9),
            groundTilt(house.built().house()));
    listener.finish(summary);
    return summary;
  }

  private static Summary.@Nullable Pair groundTilt(House house) {
    return house.getGroundTiltX() == 0 && house.getGroundTiltY() == 0
        ? null
        : new Summary.Pair(house.getGroundTiltX(), house.getGroundTiltY());
  }

  private Summary.Shock summaryOfShock(int index) {
    Motion motion = shocks.get(index).motion();
    List<Summary.Input> inputs = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, component) ->
                inputs.add(
                    new Summary.Input(
                        axis.name().toLowerCase(Locale.ROOT),
                        component.name(),
                        Numbers.rounded(motion.peak(axis) * 100, 2))));
    return new Summary.Shock(
        Numbers.rounded(shocks.get(index).time(), 6),
        motion.start(),
        Numbers.rounded(motion.duration(), 6),
        inputs,
        storeys.stream().map(storey -> storey.driftInShock(index)).toList());
  }

  /** A wing can fall while the mean drift of its storey stays small. */
  private double fallenMass() {
    double fall = storeys.stream().mapToDouble(StoreyGauge::height).min().orElseThrow() / 3;
    List<Node> nodes = simulation.structure().nodes();
    return IntStream.range(0, nodes.size())
        .filter(node -> nodes.get(node).position().z() - simulation.nodes().z(node) > fall)
        .mapToDouble(node -> nodes.get(node).mass())
        .sum();
  }

  private Sample sample() {
    double time = simulation.time();
    Energy energy = simulation.energy();
    return new Sample(
        time,
        IntStream.range(0, 3)
            .mapToDouble(axis -> shocks.getLast().ground().acceleration(axis, time))
            .toArray(),
        new double[] {energy.input(), energy.kinetic(), energy.elements(), energy.contact()},
        feet.sliding().latest().toArray(),
        storeys.stream().flatMapToDouble(storey -> storey.drift().latest()).toArray());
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
        quaternions[4 * node + component] = (float) simulation.quaternion(node, component);
      }
    }
    return new Snapshot(simulation.time(), positions, quaternions);
  }
}
