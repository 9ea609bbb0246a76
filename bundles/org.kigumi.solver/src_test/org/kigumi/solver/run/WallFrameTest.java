package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;

class WallFrameTest {
  private static final double WIDTH = 0.91;
  private static final double HEIGHT = 2.73;
  private static final Skeleton PLYWOOD = Skeleton.of(0.01, 3e3, 0.06, 9.5e3, 0.12, 10.5e3, 0.3, 0);

  /** Steel-stiff bars, each a diagonal that stays elastic, so that every corner is a pin. */
  private static void bar(Rig rig, int start, int end, double length) {
    rig.elements.add(
        Diagonals.FACTORY,
        new Diagonals.Spec(
            start, end, length, Skeleton.of(0.01, 2e8, 0.02, 0), 1, Diagonals.Action.BOTH));
  }

  @Test
  void pinnedFrameReturnsItsSkeletonThroughThePeakToZero() {
    Rig rig = new Rig();
    rig.gravity = 0;
    int leftFoot = rig.node(Vec3.ZERO, 1, Support.PINNED);
    int rightFoot = rig.node(new Vec3(WIDTH, 0, 0), 1, Support.PINNED);
    int leftTop = rig.node(new Vec3(0, 0, HEIGHT), 20, Support.FREE);
    int rightTop = rig.node(new Vec3(WIDTH, 0, HEIGHT), 20, Support.FREE);
    bar(rig, leftFoot, leftTop, HEIGHT);
    bar(rig, rightFoot, rightTop, HEIGHT);
    bar(rig, leftTop, rightTop, WIDTH);
    for (int[] ends : new int[][] {{leftFoot, rightTop}, {rightFoot, leftTop}}) {
      rig.elements.add(
          Diagonals.FACTORY,
          new Diagonals.Spec(
              ends[0], ends[1], WIDTH, PLYWOOD.scaled(1, 0.5), 0.85, Diagonals.Action.BOTH));
    }
    Jack jack = new Jack(leftTop, 2e7, 2e7);
    jack.addTo(rig);

    // The jack feeds energy in, which a run would take for a fault, so the frame is stepped by
    // hand.
    StepPlan plan = StepSearch.longest(rig.structure(), 0, false, 0);
    Pose pose = new Pose(rig.nodes);
    Elements elements = rig.elements.create(pose, plan.damping());
    Integrator integrator = new Integrator(rig.structure(), plan, pose);
    NodeLoads loads = new NodeLoads(rig.nodes.size());
    for (int step = 1; jack.target < 0.32; step++) {
      jack.target += 0.02 * plan.step();
      integrator.slow(1 - 20 * plan.step());
      integrator.move();
      loads.clear();
      elements.addAllForces(pose, loads);
      integrator.accelerate(loads, 0, 0, 0);
      if (step * plan.step() > 0.3 && step % 1000 == 0) {
        assertEquals(
            PLYWOOD.force(pose.x(leftTop)),
            jack.force,
            0.005 * PLYWOOD.peakForce(),
            "at " + pose.x(leftTop));
      }
    }
    assertEquals(Damage.LOST, elements.damage(3));
  }
}
