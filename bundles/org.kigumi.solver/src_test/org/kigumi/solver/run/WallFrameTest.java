package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.structure.Support;

class WallFrameTest {
  private static final double WIDTH = 0.91;
  private static final double HEIGHT = 2.73;
  private static final Skeleton PLYWOOD = Skeleton.of(0.01, 3e3, 0.06, 9.5e3, 0.12, 10.5e3, 0.3, 0);

  private static void bar(Rig rig, int start, int end) {
    rig.elements.add(Bars.FACTORY, new Bars.Spec(start, end, 2e10));
  }

  @Test
  void pinnedFrameReturnsItsSkeletonThroughThePeakToZero() throws Exception {
    Rig rig = new Rig();
    rig.gravity = 0;
    int leftFoot = rig.node(Vec3.ZERO, 1, Support.PINNED);
    int rightFoot = rig.node(new Vec3(WIDTH, 0, 0), 1, Support.PINNED);
    int leftTop = rig.node(new Vec3(0, 0, HEIGHT), 20, Support.FREE);
    int rightTop = rig.node(new Vec3(WIDTH, 0, HEIGHT), 20, Support.FREE);
    bar(rig, leftFoot, leftTop);
    bar(rig, rightFoot, rightTop);
    bar(rig, leftTop, rightTop);
    for (int[] ends : new int[][] {{leftFoot, rightTop}, {rightFoot, leftTop}}) {
      rig.elements.add(
          Diagonals.FACTORY,
          new Diagonals.Spec(
              ends[0], ends[1], WIDTH, PLYWOOD.scaled(1, 0.5), 0.85, Diagonals.Action.BOTH));
    }
    Simulation simulation = rig.start(0);
    Jack jack = simulation.addJack(Vec3.X, new double[] {0, 0, 1, 1}, time -> 0.02 * time);
    Rig.run(simulation, 0.2, GroundMotion.STILL);
    while (simulation.time() < 16) {
      double time = simulation.time();
      double impulse = jack.impulse();
      double drift = simulation.nodes().x(leftTop);
      Rig.run(simulation, 0.02, GroundMotion.STILL);
      double force = (jack.impulse() - impulse) / (simulation.time() - time);
      assertEquals(
          PLYWOOD.force((drift + simulation.nodes().x(leftTop)) / 2),
          force,
          0.005 * PLYWOOD.peakForce(),
          "at " + drift);
    }
    assertEquals(Damage.LOST, simulation.damage(3));
    assertTrue(simulation.energyError() < 1e-4);
  }
}
