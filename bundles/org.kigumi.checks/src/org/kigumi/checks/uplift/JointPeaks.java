package org.kigumi.checks.uplift;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.Instruments;
import org.kigumi.result.RunListener;
import org.kigumi.result.RunningPeaks;
import org.kigumi.solver.Probe;
import org.kigumi.solver.run.Simulation;

/** The most that each joint of a house has been pulled, over any number of runs. */
public final class JointPeaks {
  private final HouseStructure built;
  private final Map<Integer, Double> byPart = new ConcurrentHashMap<>();

  public JointPeaks(HouseStructure built) {
    this.built = built;
  }

  /** Takes in the forces of a simulation, each time that it is run. */
  public Runnable gauge(Simulation simulation) {
    Map<Integer, Probe> probes = new HashMap<>();
    for (int part = 0; part < built.parts().size(); part++) {
      for (Probe probe : simulation.elements().probes(part)) {
        if (probe.quantity() == Probe.Quantity.TENSION) {
          probes.put(part, probe);
        }
      }
    }
    return () ->
        probes.forEach((part, probe) -> byPart.merge(part, probe.force().getAsDouble(), Math::max));
  }

  /** Takes in the peaks of one shaking. */
  public RunListener listener() {
    return new RunListener() {
      private int[] parts = {};

      @Override
      public void instruments(Instruments instruments) {
        parts =
            instruments.gauges().stream()
                .filter(gauge -> gauge.kind() == Instruments.Kind.TENSION)
                .mapToInt(Instruments.Gauge::subject)
                .toArray();
      }

      @Override
      public void peaks(RunningPeaks peaks) {
        IntStream.range(0, parts.length)
            .forEach(i -> byPart.merge(parts[i], 1000.0 * peaks.tensions()[i], Math::max));
      }
    };
  }

  public boolean isEmpty() {
    return byPart.isEmpty();
  }

  /** In N; empty if none of the ends has a joint. */
  public OptionalDouble at(List<StoreyColumn.End> ends) {
    return byPart.entrySet().stream()
        .filter(peak -> ends.stream().anyMatch(end -> isAt(peak.getKey(), end)))
        .mapToDouble(peak -> Math.max(0, peak.getValue()))
        .max();
  }

  private boolean isAt(int part, StoreyColumn.End end) {
    return built.owners().get(part) == end.element()
        && Math.abs(
                built
                        .structure()
                        .nodes()
                        .get(built.parts().get(part).nodes().getFirst())
                        .position()
                        .z()
                    - end.z())
            <= 2 * Positions.TOLERANCE;
  }
}
