package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.lanes.LaneSpecies;
import org.kigumi.solver.structure.StepSearch;
import org.kigumi.solver.structure.Structure;

/** However a run is made, it gives the same bits. */
class ExecutionOptionsTest {
  private static Simulation run(Structure structure, int threads, ExecutionOptions.Kernels kernels)
      throws Exception {
    Simulation simulation = Wreck.start(structure, threads, kernels);
    simulation.advance(Wreck.STEPS, Wreck.SHAKING);
    return simulation;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void bothPathsAgreeThroughACollapseOnAnyThreads(long seed) throws Exception {
    Structure structure = Wreck.of(seed, Diagonals.FACTORY);
    Simulation scalar = run(structure, 1, ExecutionOptions.Kernels.SCALAR);
    assertTrue(scalar.whole().patches.length > 2);
    for (SetFactory<?> kind :
        List.of(
            Beams.FACTORY,
            Joints.FACTORY,
            SlackJoints.FACTORY,
            Diagonals.FACTORY,
            Fasteners.FACTORY)) {
      assertTrue(
          IntStream.range(0, structure.elements().size())
              .anyMatch(
                  element ->
                      structure.elements().get(element).factory() == kind
                          && scalar.damage(element) == Damage.LOST));
    }
    assertArrayEquals(
        Wreck.state(scalar), Wreck.state(run(structure, 2, ExecutionOptions.Kernels.SCALAR)));
    for (int threads : new int[] {1, 2, 3}) {
      assertArrayEquals(
          Wreck.state(scalar),
          Wreck.state(run(structure, threads, ExecutionOptions.Kernels.TUNED)));
    }
  }

  @Test
  void runMayChangePathAtAnyStep() throws Exception {
    Structure structure = Wreck.of(3, Diagonals.FACTORY);
    Simulation steady = Wreck.start(structure, 1, ExecutionOptions.Kernels.SCALAR);
    Simulation changing = Wreck.start(structure, 1, ExecutionOptions.Kernels.SCALAR);
    Random random = new Random(3);
    for (int turn = 0; steady.time() < 0.5; turn++) {
      int steps = 1 + random.nextInt(12);
      steady.advance(steps, Wreck.SHAKING);
      changing.advance(steps, Wreck.SHAKING, turn % 2 == 0);
    }
    assertArrayEquals(Wreck.state(steady), Wreck.state(changing));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void narrowerVectorsAgreeToo(int lanes) throws Exception {
    assumeTrue(lanes < LaneSpecies.WIDTH, "the processor has no wider vectors");
    // Without the product's options, as on Spark.
    Process child =
        FreshJvm.start(
            Wreck.class,
            List.of(
                "--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=" + Double.BYTES * lanes));
    int hash =
        Arrays.hashCode(
            Wreck.state(run(Wreck.of(0, Diagonals.FACTORY), 1, ExecutionOptions.Kernels.SCALAR)));
    assertEquals(lanes + " " + hash, FreshJvm.output(child));
  }

  @Test
  void plugInsGetTheWholeStructureInOneSet() throws Exception {
    List<Integer> sets = new ArrayList<>();
    Structure foreign =
        Wreck.of(
            4,
            (specs, atRest, damping) -> {
              sets.add(specs.size());
              return Diagonals.FACTORY.create(specs, atRest, damping);
            });
    Simulation guests = Wreck.start(foreign, 2, ExecutionOptions.Kernels.TUNED);
    Simulation own =
        Wreck.start(Wreck.of(4, Diagonals.FACTORY), 1, ExecutionOptions.Kernels.SCALAR);
    guests.advance(300, Wreck.SHAKING);
    own.advance(300, Wreck.SHAKING);
    assertEquals(Set.of(2 * 16 * 17), Set.copyOf(sets));
    assertArrayEquals(Wreck.state(own), Wreck.state(guests), 1e-4, "the sums are in another order");
  }

  @Test
  void rehearsalGoesFarEnoughToDamageEachKind() throws Exception {
    Simulation simulation = rehearsed(ExecutionOptions.Kernels.SCALAR);
    Structure frame = simulation.structure();
    assertEquals(
        Set.of(Beams.FACTORY, Joints.FACTORY, Diagonals.FACTORY),
        IntStream.range(0, frame.elements().size())
            .filter(element -> simulation.damage(element) != Damage.INTACT)
            .mapToObj(element -> frame.elements().get(element).factory())
            .collect(Collectors.toSet()));
  }

  /** If they differed, every run would fall back to the scalar kernels. */
  @Test
  void tunedKernelsEndTheRehearsalAsTheScalarOnesDo() throws Exception {
    assertEquals(
        rehearsed(ExecutionOptions.Kernels.SCALAR).energy(),
        rehearsed(ExecutionOptions.Kernels.TUNED).energy());
  }

  private static Simulation rehearsed(ExecutionOptions.Kernels kernels) throws UnstableException {
    Structure frame = WarmUpFrame.frame();
    Simulation simulation =
        new Simulation(
            frame,
            StepSearch.longest(frame, WarmUpFrame.BETA, true, 0),
            new ExecutionOptions(1, kernels));
    simulation.advance(WarmUpFrame.STRIDES * WarmUpFrame.STEPS_A_STRIDE, WarmUpFrame.SHAKING);
    return simulation;
  }
}
