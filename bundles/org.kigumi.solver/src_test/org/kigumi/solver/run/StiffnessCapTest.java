package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.StepSearch;
import org.kigumi.solver.structure.StiffnessCap;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

class StiffnessCapTest {
  private final Rig rig = new Rig();
  private final int root = rig.node(Vec3.ZERO, 1, Support.FIXED);

  private static double step(Structure structure) {
    return StepSearch.longest(structure, 1e-3, true, 0.015).step();
  }

  private Simulation withFirstBeamHeldTo(double limit) {
    Structure eased = new StiffnessCap(rig.structure(), List.of(0)).heldTo(limit);
    return new Simulation(eased, StepSearch.longest(eased, 1e-3, true, 0.015));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.012, 0.029, 0.031, 0.15})
  void easedRootOfACantileverAddsOnlyItsShear(double piece) throws Exception {
    BeamSection section = Rig.elastic(0.105, 0.15);
    int cut = rig.member(root, new Vec3(piece, 0, 0), 1, section, 0, 1e-3);
    int tip = rig.member(cut, new Vec3(1 - piece, 0, 0), 1, section, 0, 100);
    double limit = 5e6;
    Simulation simulation = withFirstBeamHeldTo(limit);
    assertTrue(GravityRelaxation.settle(simulation, false, () -> false));
    double rigidity = Rig.MODULUS * 0.105 * Math.pow(0.15, 3) / 12;
    double weight = simulation.plan().mass(tip) * Rig.G;
    double expected = weight * (1 - Math.pow(piece, 3) / 4) / (3 * rigidity) + 100 * Rig.G / limit;
    assertEquals(expected, -simulation.nodes().z(tip), 1e-3 * expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.02, 0.05, 0.2})
  void easedPieceBreaksAtItsHingeMoment(double piece) throws Exception {
    double strength = 32e6 * Math.pow(0.105, 3) / 6;
    rig.gravity = 0;
    int cut =
        rig.member(
            root,
            new Vec3(0, 0, piece),
            1,
            new BeamSection(0.105, 0.105, Rig.MODULUS, 32e6, 0.15),
            0,
            1e-3);
    int tip = rig.member(cut, new Vec3(0, 0, 1 - piece), 1, Rig.elastic(0.105, 0.105), 0, 100);
    Simulation simulation = withFirstBeamHeldTo(StiffnessCap.LIMIT);
    GroundMotion ramp =
        (axis, time) -> axis == 0 ? strength / simulation.plan().mass(tip) * time / 10 : 0;
    Rig.run(simulation, 9.8, ramp);
    assertEquals(Damage.INTACT, simulation.damage(0));
    Rig.run(simulation, 0.8, ramp);
    assertEquals(Damage.LOST, simulation.damage(0));
  }

  @ParameterizedTest
  @CsvSource({"0.005, 2e-4", "0.005, 5e-5", "0.02, 2.5e-5", "0.1, 5e-5"})
  void lowerLimitNeedsNoMoreMassOrInertia(double piece, double step) {
    BeamSection deep = Rig.elastic(0.12, 0.24);
    int first = rig.member(root, Vec3.X, 1, deep, 0, 1000);
    int second = rig.member(first, Vec3.X.times(piece), 1, deep, 0, 1000);
    StiffnessCap easing = new StiffnessCap(rig.structure(), List.of(1));
    Damping damping = new Damping(step, 2e-3, true);
    assertTrue(
        new StepPlan(easing.heldTo(StiffnessCap.LIMIT / 2), damping).inertia(second)
            <= new StepPlan(easing.heldTo(StiffnessCap.LIMIT), damping).inertia(second));
  }

  @Test
  void onlyThePiecesThatShortenTheStepAreChosen() {
    int top = root;
    for (double length : new double[] {1, 0.01, 1, 0.22, 1, 0.004, 1}) {
      top = rig.member(top, new Vec3(0, 0, length), 1, Rig.elastic(0.105, 0.105), 0, 200);
    }
    StiffnessCap easing =
        StiffnessCap.worthwhile(rig.structure(), step(rig.structure()), StiffnessCapTest::step)
            .orElseThrow();
    assertEquals(List.of(5, 1), easing.beams());
    assertEquals(Damping.USUAL_STEP, step(easing.heldTo(StiffnessCap.LIMIT)));
  }

  @Test
  void structureThatIsStiffAllOverIsLeftAsItIs() {
    rig.member(root, new Vec3(0, 0, 3), 100, Rig.elastic(0.105, 0.105), 2, 2);
    assertEquals(
        Optional.empty(),
        StiffnessCap.worthwhile(rig.structure(), step(rig.structure()), StiffnessCapTest::step));
  }
}
