package org.kigumi.analysis.shake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.io.Numbers;
import org.kigumi.result.Instruments;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.RestNode;

/** The gauges of a house: those of its storeys and corner feet, and every probe of its parts. */
final class HouseGauges {
  /** One gauge, whose values are in SI. The first is always a length or an angle. */
  record Reader(Instruments.Gauge gauge, DoubleSupplier first, DoubleSupplier second) {
    boolean isSecondALength() {
      return gauge.kind() == Instruments.Kind.SLIDE || gauge.kind() == Instruments.Kind.LIFT;
    }
  }

  private HouseGauges() {}

  static List<Reader> of(SettledHouse house, List<SettledStorey> storeys) {
    List<Reader> readers = new ArrayList<>();
    for (int index = 0; index < storeys.size(); index++) {
      readers.addAll(storey(house, storeys.get(index), index));
    }
    readers.addAll(feet(house));
    for (int part = 0; part < house.built().parts().size(); part++) {
      for (Probe probe : house.simulation().elements().probes(part)) {
        readers.add(
            new Reader(
                new Instruments.Gauge(
                    Instruments.Kind.valueOf(probe.quantity().name()),
                    part,
                    Numbers.rounded(probe.capacity() / 1000, 3)),
                probe.deformation(),
                probe.force()));
      }
    }
    return readers;
  }

  /**
   * The forces within what a storey carries cancel, so their sum is what crosses it. It is the
   * shear left after P-Δ.
   */
  private static List<Reader> storey(SettledHouse house, SettledStorey storey, int index) {
    Simulation simulation = house.simulation();
    List<RestNode> nodes = simulation.structure().nodes();
    int[] carried =
        IntStream.range(0, nodes.size())
            .filter(node -> storey.carries(nodes.get(node).position()))
            .toArray();
    IntFunction<DoubleSupplier> shear =
        axis ->
            () -> -Arrays.stream(carried).mapToDouble(node -> simulation.force(node, axis)).sum();
    return List.of(
        new Reader(
            new Instruments.Gauge(Instruments.Kind.STOREY_X, index, 0),
            () -> storey.drift().x(),
            shear.apply(0)),
        new Reader(
            new Instruments.Gauge(Instruments.Kind.STOREY_Y, index, 0),
            () -> storey.drift().y(),
            shear.apply(1)));
  }

  /** The feet furthest toward each corner, which show a twist or a rocking best. */
  private static List<Reader> feet(SettledHouse house) {
    Nodes now = house.simulation().nodes();
    FrameMesh mesh = house.built().mesh();
    int[] feet =
        Arrays.stream(mesh.frame().feet())
            .filter(foot -> house.simulation().structure().nodes().get(foot).moves())
            .toArray();
    DoubleSupplier highest =
        () ->
            Arrays.stream(feet)
                .mapToDouble(foot -> house.simulation().height(foot) - mesh.position(foot).z())
                .max()
                .orElse(0);
    return Stream.of(new Vec3(-1, -1, 0), new Vec3(1, -1, 0), new Vec3(1, 1, 0), new Vec3(-1, 1, 0))
        .flatMap(
            corner ->
                Arrays.stream(feet)
                    .boxed()
                    .max(Comparator.comparingDouble(foot -> mesh.position(foot).dot(corner)))
                    .stream())
        .distinct()
        .flatMap(
            foot -> {
              Vec3 rest = mesh.position(foot);
              return Stream.of(
                  new Reader(
                      new Instruments.Gauge(Instruments.Kind.SLIDE, foot, 0),
                      () -> now.x(foot) - rest.x(),
                      () -> now.y(foot) - rest.y()),
                  new Reader(
                      new Instruments.Gauge(Instruments.Kind.LIFT, foot, 0),
                      () -> house.simulation().height(foot) - rest.z(),
                      highest));
            })
        .toList();
  }
}
