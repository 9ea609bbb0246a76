package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.Support;

class SimulationTest {
  private static final double MASS = 1000;
  private static final double OMEGA = 4 * Math.PI;
  private static final double RATIO = 0.05;

  /** A spring to the ground along X that claims to have no stiffness. */
  private record Liar(int node, double stiffness, double[] work) implements ElementSet {
    @Override
    public int[] nodes(int element) {
      return new int[] {node};
    }

    @Override
    public StiffnessBound stiffnessBound(int element) {
      return new StiffnessBound(0, 0);
    }

    @Override
    public void addForces(int from, int to, Nodes nodes, Loads loads) {
      work[0] = stiffness * nodes.x(node) * nodes.x(node) / 2;
      loads.addForce(node, -stiffness * nodes.x(node), 0, 0);
    }

    @Override
    public double work(int element) {
      return work[0];
    }

    @Override
    public Damage damage(int element) {
      return Damage.INTACT;
    }
  }

  private final Rig rig = new Rig();

  /** A mass on a long spring along X, damped by the ratio at its own frequency. */
  private Simulation oscillator() {
    rig.gravity = 0;
    rig.node(Vec3.ZERO, MASS, Support.FREE);
    rig.node(new Vec3(-100, 0, 0), 1, Support.FIXED);
    rig.elements.add(
        Diagonals.FACTORY,
        new Diagonals.Spec(
            1, 0, 100, Skeleton.of(1, MASS * OMEGA * OMEGA, 2, 0), 0.85, Diagonals.Action.BOTH));
    return rig.start(2 * RATIO / OMEGA);
  }

  @Test
  void dampedOscillatorDecaysByTheClosedForm() throws Exception {
    Simulation simulation = oscillator();
    simulation.launch(0, new Vec3(0.1, 0, 0), Vec3.ZERO);
    double damped = OMEGA * Math.sqrt(1 - RATIO * RATIO);
    for (int i = 0; i < 60; i++) {
      Rig.run(simulation, 0.05, GroundMotion.STILL);
      double time = simulation.time();
      assertEquals(
          Math.exp(-RATIO * OMEGA * time) * Math.sin(damped * time),
          simulation.nodes().x(0) * damped / 0.1,
          0.002);
    }
  }

  @Test
  void groundThatAcceleratesTowardPlusXLeavesTheMassBehind() throws Exception {
    Simulation simulation = oscillator();
    Rig.run(simulation, 20, (axis, time) -> axis == 0 ? 1 : 0);
    assertEquals(-1, simulation.nodes().x(0) * OMEGA * OMEGA, 1e-3);
    assertEquals(MASS / (OMEGA * OMEGA), simulation.energy().input(), 0.01);
    assertTrue(simulation.energyError() < 1e-4);
  }

  @Test
  void resonanceAmplifiesByOneOverTwiceTheRatio() throws Exception {
    Simulation simulation = oscillator();
    Rig.run(simulation, 15, (axis, time) -> axis == 0 ? 0.1 * Math.sin(OMEGA * time) : 0);
    assertEquals(0.1 / (2 * RATIO), simulation.nodes().x(0) * OMEGA * OMEGA, 0.002);
  }

  @Test
  void thrownMassLandsWithoutReboundAndSlidesToAStop() throws Exception {
    rig.ground = Ground.plane(0);
    rig.node(new Vec3(0, 0, 1), MASS, Support.FREE);
    Simulation simulation = rig.start(0);
    simulation.launch(0, new Vec3(3, 4, 0), Vec3.ZERO);
    Rig.run(simulation, 3, GroundMotion.STILL);
    double fall = Math.sqrt(2 / Rig.G);
    double afterImpact = 5 - 0.4 * Rig.G * fall;
    double distance = 5 * fall + afterImpact * afterImpact / (2 * 0.4 * Rig.G);
    assertEquals(
        0,
        simulation.nodes().position(0).minus(new Vec3(0.6, 0.8, 0).times(distance)).length(),
        0.003);
    assertEquals(0, simulation.meanSpeed(), 1e-6);
    assertEquals(MASS * (12.5 + Rig.G), simulation.energy().contact(), 10);
  }

  @ParameterizedTest
  @CsvSource({"0.49, 0", "0.51, 0.11"})
  void massOnTheGroundSticksUpToStaticFrictionAndThenSlidesOnKinetic(double push, double net)
      throws Exception {
    rig.ground = Ground.plane(0);
    rig.node(Vec3.ZERO, MASS, Support.FREE);
    Simulation simulation = rig.start(0);
    Rig.run(simulation, 1, (axis, time) -> axis == 1 ? -push * Rig.G : 0);
    assertEquals(net * Rig.G / 2, simulation.nodes().y(0), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.02, 3, 1e6})
  void elementTooStiffForTheStepIsNamed(double excess) {
    int root = rig.node(Vec3.ZERO, 1, Support.FIXED);
    int middle = rig.member(root, new Vec3(0, 0, 3), 3, Rig.elastic(0.2, 0.2), MASS, MASS) - 1;
    int liar =
        rig.elements.add(
            (specs, atRest, damping) ->
                new Liar(middle, excess * 4 * MASS / Math.pow(rig.step, 2), new double[1]),
            middle);
    Simulation simulation = rig.start(0);
    UnstableException unstable =
        assertThrows(UnstableException.class, () -> Rig.run(simulation, 1, (axis, time) -> 1));
    assertEquals(liar, unstable.element());
  }

  @Test
  void springThatShakesItselfApartBetweenAuditsIsNamedToo() {
    rig.gravity = 0;
    rig.node(Vec3.ZERO, 1e-3, Support.FREE);
    rig.node(new Vec3(-1, 0, 0), 1, Support.FIXED);
    Diagonals.Spec spec =
        new Diagonals.Spec(1, 0, 1, Skeleton.of(0.01, 1e5, 0.02, 0), 0.85, Diagonals.Action.BOTH);
    SetFactory<Diagonals.Spec> modest =
        (specs, atRest, damping) ->
            new ForeignSet(Diagonals.FACTORY.create(specs, atRest, damping), 0);
    rig.elements.add(modest, spec);
    Simulation simulation = rig.start(0);
    assertEquals(
        0,
        assertThrows(
                UnstableException.class,
                () -> Rig.run(simulation, 1, (axis, time) -> axis == 0 ? 1 : 0))
            .element());
    assertEquals(Damage.LOST, simulation.damage(0));
  }

  @Test
  void stepsAllocateNothing() throws Exception {
    rig.ground =
        new Ground(
            -0.5,
            0.05,
            List.of(
                new GroundBlock(
                    List.of(new Vec3(-1, -1, 0), new Vec3(1, -1, 0), new Vec3(0, 1, 0)),
                    Optional.empty())));
    int root = rig.node(Vec3.ZERO, 1, Support.FIXED);
    int foot = rig.node(Vec3.ZERO, 50, Support.FREE);
    int top =
        rig.member(
            foot,
            new Vec3(0, 0, 3),
            2,
            new BeamSection(0.105, 0.105, Rig.MODULUS, 20e6, 0.15),
            50,
            200);
    Skeleton weak = Skeleton.of(0.002, 2e3, 0.3, 0);
    rig.elements.add(
        Joints.FACTORY,
        new Joints.Spec(
            root,
            foot,
            Vec3.Z,
            Vec3.X,
            Optional.of(weak),
            20e6,
            Optional.of(Skeleton.of(0.05, 5e3, 0.5, 0))));
    rig.elements.add(
        Diagonals.FACTORY,
        new Diagonals.Spec(
            rig.node(Vec3.X, 1, Support.FIXED), top, 1, weak, 0.85, Diagonals.Action.BOTH));
    GroundMotion violent = (axis, time) -> 20 * Math.sin((axis + 5) * time);
    rig.step = 2e-4;
    Rig.run(rig.start(1e-4), 4, violent); // loads every class that a collapse needs
    Simulation simulation = rig.start(1e-4);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    simulation.advanceTo(4, violent);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertEquals(Damage.LOST, simulation.damage(3));
    assertTrue(allocated < 2000, allocated + " bytes in 20000 steps"); // the JIT's own bookkeeping
  }
}
