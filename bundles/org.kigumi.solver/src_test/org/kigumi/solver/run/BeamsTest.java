package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.structure.Support;

class BeamsTest {
  private static final double LENGTH = 2;

  private final Rig rig = new Rig();
  private final int root = rig.node(Vec3.ZERO, 1, Support.FIXED);

  private static double rigidity(double across, double along) {
    return Rig.MODULUS * across * Math.pow(along, 3) / 12;
  }

  @Test
  void cantileverDeflectsByPlCubedOverThreeEi() throws Exception {
    int tip = rig.member(root, new Vec3(LENGTH, 0, 0), 1, Rig.elastic(0.105, 0.15), 0, 100);
    double expected = 100 * Rig.G * Math.pow(LENGTH, 3) / (3 * rigidity(0.105, 0.15));
    assertEquals(expected, -rig.settled().nodes().z(tip), 1e-3 * expected);
  }

  @Test
  void crankedCantileverAddsTheTwistOfItsFirstArm() throws Exception {
    BeamSection square = Rig.elastic(0.12, 0.12);
    int elbow = rig.member(root, new Vec3(1, 0, 0), 1, square, 0, 0.5);
    int tip = rig.member(elbow, new Vec3(0, 1, 0), 1, square, 0, 100);
    double torsional =
        Rig.MODULUS / 15 * 0.1406 * Math.pow(0.12, 4); // Saint-Venant's coefficient for a square
    double expected = Rig.G * (200.5 / (3 * rigidity(0.12, 0.12)) + 100 / torsional);
    assertEquals(expected, -rig.settled().nodes().z(tip), 0.005 * expected);
  }

  @Test
  void uniformCantileverHasItsTextbookFrequencyAboutEachAxis() throws Exception {
    rig.gravity = 0;
    double perMetre = 200;
    rig.member(
        root,
        new Vec3(0, 0, LENGTH),
        12,
        Rig.elastic(0.09, 0.15),
        perMetre * LENGTH / 12,
        perMetre * LENGTH / 24);
    FundamentalModes sway = FundamentalModes.of(rig.settled());
    double factor = Math.pow(1.8751, 4) / (perMetre * Math.pow(LENGTH, 4));
    assertEquals(1, Math.sqrt(sway.omegaSquaredX() / (factor * rigidity(0.15, 0.09))), 0.01);
    assertEquals(1, Math.sqrt(sway.omegaSquaredY() / (factor * rigidity(0.09, 0.15))), 0.01);
  }

  @Test
  void cantileverWithATipMassSwingsAtItsFrequency() throws Exception {
    rig.gravity = 0;
    int tip = rig.member(root, new Vec3(0, 0, LENGTH), 1, Rig.elastic(0.1, 0.1), 0, 200);
    double omega = Math.sqrt(3 * rigidity(0.1, 0.1) / Math.pow(LENGTH, 3) / 200);
    Simulation simulation = rig.start(0);
    simulation.launch(tip, new Vec3(0.01, 0, 0), Vec3.ZERO);
    for (int i = 0; i < 20; i++) {
      Rig.run(simulation, 0.1, GroundMotion.STILL);
      assertEquals(
          Math.sin(omega * simulation.time()), simulation.nodes().x(tip) * omega / 0.01, 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.98, true", "1.02, false"})
  void columnBucklesAtEulersLoad(double share, boolean stands) throws Exception {
    double euler = Math.PI * Math.PI * rigidity(0.06, 0.06) / (4 * LENGTH * LENGTH);
    rig.member(
        root, new Vec3(0, 0, LENGTH), 8, Rig.elastic(0.06, 0.06), 0.3, share * euler / Rig.G);
    assertEquals(stands, FundamentalModes.of(rig.settled()).standsInX());
  }

  @Test
  void overloadedCantileverBreaksAtItsHingeMoment() throws Exception {
    double strength = 32e6 * Math.pow(0.105, 3) / 6;
    rig.gravity = 0;
    rig.member(
        root, new Vec3(0, 0, 1), 1, new BeamSection(0.105, 0.105, Rig.MODULUS, 32e6, 0.15), 0, 100);
    Simulation simulation = rig.start(1e-3);
    GroundMotion ramp = (axis, time) -> axis == 0 ? strength / 100 * time / 10 : 0;
    Rig.run(simulation, 9.8, ramp);
    assertEquals(Damage.INTACT, simulation.damage(0));
    Rig.run(simulation, 0.6, ramp);
    assertEquals(Damage.LOST, simulation.damage(0));
  }

  @Test
  void tumblingMemberKeepsItsEnergyAndMomentum() throws Exception {
    Rig free = new Rig();
    free.gravity = 0;
    int first = free.node(Vec3.ZERO, 20, Support.FREE);
    int elbow = free.member(first, new Vec3(2, 0, 0), 2, Rig.elastic(0.105, 0.18), 30, 20);
    free.member(elbow, new Vec3(0, 0.7, 0.4), 1, Rig.elastic(0.105, 0.105), 0, 10);
    Simulation simulation = free.start(0);
    Vec3 spin = new Vec3(4, 7, -5);
    for (int node = 0; node < free.nodes.size(); node++) {
      simulation.launch(
          node, new Vec3(1, 2, 3).plus(spin.cross(free.nodes.get(node).position())), spin);
    }
    Vec3[] before = momenta(simulation);
    double energy = kineticEnergy(simulation);
    Rig.run(simulation, 10, GroundMotion.STILL);
    Vec3[] after = momenta(simulation);
    assertEquals(0, after[0].minus(before[0]).length(), 1e-9 * before[0].length());
    // The added inertia has the rest.
    assertEquals(0, after[1].minus(before[1]).length(), 1e-3 * before[1].length());
    assertTrue(simulation.energyError() < 1e-4);
    assertEquals(energy, kineticEnergy(simulation), 0.01 * energy);
  }

  private static Vec3[] momenta(Simulation simulation) {
    Vec3 linear = Vec3.ZERO;
    Vec3 angular = Vec3.ZERO;
    for (int node = 0; node < simulation.structure().nodes().size(); node++) {
      Vec3 momentum = simulation.velocity(node).times(simulation.mass(node));
      linear = linear.plus(momentum);
      angular = angular.plus(simulation.nodes().position(node).cross(momentum));
    }
    return new Vec3[] {linear, angular};
  }

  private static double kineticEnergy(Simulation simulation) {
    return IntStream.range(0, simulation.structure().nodes().size())
            .mapToDouble(
                node -> simulation.mass(node) * Math.pow(simulation.velocity(node).length(), 2))
            .sum()
        / 2;
  }
}
