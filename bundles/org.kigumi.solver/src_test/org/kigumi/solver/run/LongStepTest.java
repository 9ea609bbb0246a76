package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.inertia.StepPlan;
import org.kigumi.solver.inertia.StepSearch;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** What must hold at steps far beyond those that the masses alone could carry. */
class LongStepTest {
  private static final BeamSection POST = Rig.elastic(0.105, 0.105);

  private final Rig rig = new Rig();

  private static Simulation wreck(Structure structure) throws UnstableException {
    Simulation simulation = new Simulation(structure, new Damping(2e-3, 1e-3, true));
    simulation.shortenStepAbove(0.03);
    simulation.advanceTo(0.5, Wreck.SHAKING);
    simulation.advanceTo(2, GroundMotion.STILL);
    return simulation;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyKindOfElementBreaksSoundlyAndAlikeEachTime(long seed) throws Exception {
    Structure structure = Wreck.of(seed, Diagonals.FACTORY);
    Simulation simulation = wreck(structure);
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
                          && simulation.damage(element) == Damage.LOST));
    }
    assertTrue(simulation.energyError() < 0.01, "error " + simulation.energyError());
    assertArrayEquals(Wreck.state(simulation), Wreck.state(wreck(structure)));
  }

  @Test
  void plugInsElementsComeInOneSetAndKeepTheFirstStep() throws Exception {
    List<Integer> sets = new ArrayList<>();
    Simulation simulation =
        wreck(
            Wreck.of(
                4,
                (specs, atRest, damping) -> {
                  sets.add(specs.size());
                  return new ForeignSet(Diagonals.FACTORY.create(specs, atRest, damping), 1);
                }));
    assertEquals(List.of(2 * 8 * 9), sets);
    assertEquals(2e-3, simulation.control().shortestStep());
    assertTrue(simulation.control().largestShare() > 0.03);
  }

  /** Its ω·Δt is 90 along the bar. */
  @Test
  void addedInertiaHasNoWeightAndDoesNotSlowAFall() throws Exception {
    rig.step = 2e-3;
    int first = rig.node(Vec3.ZERO, 1, Support.FREE);
    rig.elements.add(
        Bars.FACTORY, new Bars.Spec(first, rig.node(new Vec3(1, 1, 1), 1, Support.FREE), 1e9));
    Simulation simulation = rig.start(0);
    Rig.run(simulation, 1, GroundMotion.STILL);
    assertEquals(-Rig.G * (1 + rig.step / 2), simulation.velocity(first).z(), Rig.G * rig.step);
    assertEquals(0, simulation.energy().elements(), 1e-9);
  }

  /**
   * A pendulum on a stiff rod, let go from level, passes the bottom at 1.854·√(L/g) (Legendre's K).
   */
  @Test
  void stepIsShortenedWhileTheAddedInertiaWouldSlowASwingAndThenGrowsBack() throws Exception {
    rig.step = 2e-3;
    int bob = rig.node(new Vec3(2, 0, 0), 500, Support.FREE);
    rig.elements.add(Bars.FACTORY, new Bars.Spec(rig.node(Vec3.ZERO, 1, Support.FIXED), bob, 3e8));
    double[] times = new double[2];
    for (int i = 0; i < 2; i++) {
      Simulation simulation = rig.start(0);
      simulation.shortenStepAbove(i == 0 ? 1 : 0.03);
      while (simulation.nodes().x(bob) > 0) {
        Rig.run(simulation, 2e-3, GroundMotion.STILL);
      }
      times[i] = simulation.time() / (1.854 * Math.sqrt(2 / Rig.G));
      assertEquals(i == 0, simulation.step() == 2e-3);
      simulation.setDrag(5);
      Rig.run(simulation, 8, GroundMotion.STILL);
      assertEquals(2e-3, simulation.step());
      assertTrue(simulation.energyError() < 1e-3);
    }
    assertTrue(times[0] > 1.04, "at the long step " + times[0]);
    assertEquals(1, times[1], 0.025);
  }

  /** By Rayleigh's quotient, the period grows by half of the share. */
  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.01, 0.04})
  void chosenStepKeepsItsShareAndThatBoundsTheErrorOfThePeriod(double share) throws Exception {
    rig.gravity = 0;
    int tip =
        rig.member(rig.node(Vec3.ZERO, 1, Support.FIXED), new Vec3(0, 0, 3), 6, POST, 1e-3, 200);
    StepPlan plan =
        new StepSearch(rig.structure(), FundamentalModes.of(rig.settled()).shapes())
            .longest(0, share);
    assertTrue(plan.addedShare() <= share && plan.addedShare() > share / 3, plan.toString());
    Simulation simulation = new Simulation(rig.structure(), plan.damping());
    GroundMotion pushed = (axis, time) -> axis == 0 ? -0.01 : 0;
    double omega = Math.sqrt(3 * Rig.MODULUS * Math.pow(0.105, 4) / 12 / 27 / 200);
    Rig.run(simulation, 10.1 * 2 * Math.PI / omega, pushed);
    while (simulation.nodes().x(tip) < 0.01 / (omega * omega)) {
      Rig.run(simulation, plan.step(), pushed);
    }
    assertEquals(
        plan.addedShare() / 2,
        simulation.time() * omega / (10.25 * 2 * Math.PI) - 1,
        plan.addedShare() / 5 + 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.012, 0.05, 0.2})
  void shortPieceAtTheRootOfACantileverChangesNeitherItsSagNorItsPeriod(double piece)
      throws Exception {
    BeamSection section = Rig.elastic(0.105, 0.15);
    int cut =
        rig.member(rig.node(Vec3.Z, 1, Support.FIXED), new Vec3(piece, 0, 0), 1, section, 0, 1e-3);
    int tip = rig.member(cut, new Vec3(2 - piece, 0, 0), 1, section, 0, 100);
    rig.step = 1e-3;
    Simulation simulation = rig.settled();
    double sag = 100 * Rig.G * 8 / (3 * Rig.MODULUS * 0.105 * Math.pow(0.15, 3) / 12);
    assertEquals(sag, 1 - simulation.nodes().z(tip), 2e-3 * sag);
    rig.gravity = 0;
    rig.node(Vec3.ZERO, 1, Support.FIXED); // so that the tip counts as above the ground floor
    assertEquals(
        1,
        FundamentalModes.of(rig.settled()).omegaSquaredY()
            / (3 * Rig.MODULUS * 0.15 * Math.pow(0.105, 3) / 12 / 8 / 100),
        2e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.02, 0.05, 0.2})
  void shortPieceBreaksAtItsHingeMoment(double piece) throws Exception {
    double strength = 32e6 * Math.pow(0.105, 3) / 6;
    rig.gravity = 0;
    rig.step = 5e-4;
    int cut =
        rig.member(
            rig.node(Vec3.ZERO, 1, Support.FIXED),
            new Vec3(0, 0, piece),
            1,
            new BeamSection(0.105, 0.105, Rig.MODULUS, 32e6, 0.15),
            0,
            1e-3);
    rig.member(cut, new Vec3(0, 0, 1 - piece), 1, POST, 0, 100);
    Simulation simulation = new Simulation(rig.structure(), new Damping(rig.step, 1e-3, true));
    GroundMotion ramp = (axis, time) -> axis == 0 ? strength / 100 * time / 10 : 0;
    Rig.run(simulation, 9.8, ramp);
    assertEquals(Damage.INTACT, simulation.damage(0));
    Rig.run(simulation, 0.8, ramp);
    assertEquals(Damage.LOST, simulation.damage(0));
  }
}
