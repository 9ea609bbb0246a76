package org.kigumi.analysis.push;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.CycleResult;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.Structure;

/**
 * The reversed-cyclic test of a wall in a pinned frame, with no gravity.
 *
 * @param angles the drift angles at which the jack turns, in order
 * @param repeats the cycles at each
 */
public record CyclicLoading(List<Double> angles, int repeats) {
  /**
   * The customary angles of the Japanese in-plane shear test, and two more into the falling range.
   */
  public static final List<Double> USUAL_ANGLES =
      DoubleStream.of(450, 300, 200, 150, 100, 75, 50, 30, 15).mapToObj(n -> 1 / n).toList();

  private static final Messages TEXT = Messages.of(CyclicLoading.class);

  /** Of one cycle, in s. */
  private static final double PERIOD = 4;

  private static final int TICKS_PER_POINT = 5;

  /** Just enough damping to quiet the frame, as β in s. */
  private static final double BETA = 1e-4;

  /** In s. The frame is so stiff that a longer step would show its added inertia in the loops. */
  private static final double STEP = 1e-4;

  public CycleResult run(List<Span> specimens, ElementTypes types, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    HouseStructure rig = rig(specimens, types);
    Simulation simulation = new Simulation(rig.structure(), new Damping(STEP, BETA, true));
    JackSystem jacks = new JackSystem(rig, simulation, Vec3.X);
    SettledStorey storey = jacks.storeys().getFirst();
    double[] amplitudes =
        angles.stream()
            .flatMap(angle -> Collections.nCopies(repeats, angle).stream())
            .mapToDouble(angle -> angle * storey.height())
            .toArray();
    jacks.add(jacks.massesOnTopOf(0), time -> travel(amplitudes, time));
    List<List<Double>> curve = new ArrayList<>(List.of(List.of(0.0, 0.0)));
    List<CycleResult.Cycle> cycles = new ArrayList<>();
    Map<List<String>, CycleResult.Failure> failures = new LinkedHashMap<>();
    for (int cycle = 1; cycle <= amplitudes.length; cycle++) {
      int first = curve.size() - 1;
      while (simulation.time() < cycle * PERIOD - HouseStructure.TICK / 2) {
        JackSystem.Reading reading = jacks.advance(TICKS_PER_POINT, monitor);
        curve.add(
            List.of(
                Numbers.rounded(reading.drifts()[0] * 1000, 4),
                Numbers.rounded(reading.shears()[0] / 1000, 4)));
        monitor.progress(simulation.time(), amplitudes.length * PERIOD);
      }
      cycles.add(
          CycleResult.Cycle.of(
              amplitudes[cycle - 1] / storey.height(), curve.subList(first, curve.size())));
      for (int index = 0; index < rig.parts().size(); index++) {
        ElementPart part = rig.parts().get(index);
        if (simulation.damage(index) == Damage.LOST) {
          failures.putIfAbsent(
              List.of(part.element(), part.kind()),
              new CycleResult.Failure(cycle, part.element(), part.kind()));
        }
      }
    }
    return new CycleResult(cycles, curve, List.copyOf(failures.values()));
  }

  /**
   * A sine, eased in over the first quarter of the first cycle so that the jack does not start with
   * a jerk.
   */
  private static double travel(double[] amplitudes, double time) {
    int cycle = (int) (time / PERIOD);
    double sine = StrictMath.sin(2 * Math.PI * time / PERIOD);
    return cycle >= amplitudes.length
        ? 0
        : amplitudes[cycle] * sine * (time < PERIOD / 4 ? sine : 1);
  }

  private static HouseStructure rig(List<Span> specimens, ElementTypes types)
      throws InputException {
    Span first = specimens.getFirst();
    Vec3 across = Vec3.Z.cross(TestFrame.direction(first));
    for (Span specimen : specimens) {
      boolean inPlane =
          Stream.of(Geometry.start(specimen), Geometry.end(specimen))
              .allMatch(
                  end ->
                      Math.abs(end.minus(Geometry.start(first)).dot(across))
                          <= Positions.TOLERANCE);
      if (!inPlane
          || specimen instanceof Member
          || Math.abs(Geometry.extent(specimen).z()) <= Positions.TOLERANCE) {
        throw TEXT.refusal("cycle.specimen", ProblemCollector.label(specimen));
      }
    }
    ProblemCollector problems = new ProblemCollector();
    Optional<HouseStructure> rig =
        StructureBuilder.build(TestFrame.around(specimens), types, problems);
    problems.throwIfErrors(Path.of(""));
    Structure structure = rig.orElseThrow().structure();
    return rig.get()
        .with(new Structure(structure.nodes(), structure.elements(), Ground.NONE, Vec3.ZERO));
  }
}
