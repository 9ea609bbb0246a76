package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Friction;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

class GroundContactTest {
  private final Rig rig = new Rig();

  private static GroundBlock square(double half, double top, Friction friction) {
    return new GroundBlock(
        List.of(
            new Vec3(-half, -half, top),
            new Vec3(half, -half, top),
            new Vec3(half, half, top),
            new Vec3(-half, half, top)),
        Optional.ofNullable(friction));
  }

  @Test
  void footSlidesOffItsStoneAndThenOffThePodium() throws Exception {
    rig.ground =
        new Ground(-1, 0.05, List.of(square(2, -0.2, new Friction(0, 0)), square(0.25, 0, null)));
    rig.node(Vec3.ZERO, 100, Support.SLIDING);
    Simulation simulation = rig.start(0);
    simulation.launch(0, new Vec3(2, 0, 0), Vec3.ZERO);
    Rig.run(simulation, 0.8, GroundMotion.STILL);
    assertEquals(-0.2, simulation.height(0), 1e-9);
    assertEquals(Math.sqrt(4 - 2 * 0.4 * Rig.G * 0.25), simulation.velocity(0).x(), 0.002);
    Rig.run(simulation, 2, GroundMotion.STILL);
    assertEquals(-1, simulation.height(0), 1e-9);
  }

  @Test
  void fallenFootGlancesOffASideAndDoesNotClimbIt() throws Exception {
    rig.ground = new Ground(0, 0, List.of(square(1, 0.2, null)));
    rig.nodes.add(new RestNode(new Vec3(-1.5, -0.5, 0), 100, Support.SLIDING, new Friction(0, 0)));
    Simulation simulation = rig.start(0);
    simulation.launch(0, new Vec3(1, 0.5, 0), Vec3.ZERO);
    Rig.run(simulation, 2, GroundMotion.STILL);
    assertEquals(0, simulation.nodes().position(0).minus(new Vec3(-1, 0.5, 0)).length(), 0.01);
    assertEquals(50, simulation.energy().contact(), 0.05);
  }

  @Test
  void liftingFootRisesAndLandsButNeverMovesSideways() throws Exception {
    rig.node(Vec3.Z, 100, Support.LIFTING);
    Simulation simulation = rig.start(0);
    GroundMotion dropping = (axis, time) -> axis < 2 ? 50 : time < 0.1 ? -2 * Rig.G : 0;
    Rig.run(simulation, 0.2, dropping);
    assertEquals(
        0, simulation.nodes().position(0).minus(new Vec3(0, 0, 1 + Rig.G * 0.01)).length(), 5e-4);
    Rig.run(simulation, 1, dropping);
    assertEquals(0, Math.hypot(simulation.nodes().x(0), simulation.nodes().y(0)), 0);
    assertEquals(1, simulation.height(0), 1e-12);
  }
}
