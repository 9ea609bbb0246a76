package org.kigumi.solver.inertia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.node.NodalShape;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** Finds the longest time step whose added inertia leaves a structure's first modes as they are. */
public final class StepSearch {
  /** Steps divide this time, in s, so that histories fall on round times. */
  public static final double ROUND_TIME = 0.01;

  /** How many steps may make up that time. At the last, a run takes hours. */
  private static final int[] DIVISIONS = {
    5, 6, 7, 8, 10, 12, 15, 20, 30, 40, 50, 70, 100, 150, 200, 300, 500, 1000, 2000, 5000, 10_000
  };

  public static final double LONGEST_STEP = ROUND_TIME / DIVISIONS[0];
  public static final double SHORTEST_STEP = ROUND_TIME / DIVISIONS[DIVISIONS.length - 1];

  private final MovingNode[] nodes;
  private final Structure structure;
  private final List<NodalShape> shapes;

  public StepSearch(Structure structure, List<NodalShape> modes) {
    this.structure = structure;
    nodes = MovingNode.of(structure);
    shapes = new ArrayList<>(modes);
    if (structure.nodes().stream().anyMatch(node -> node.support() == Support.SLIDING)) {
      shapes.add(
          new NodalShape(
              Collections.nCopies(nodes.length, Vec3.X),
              Collections.nCopies(nodes.length, Vec3.ZERO)));
    }
  }

  /** The longest of the steps that divide {@link #ROUND_TIME}, up to a limit. */
  public static double stepUpTo(double limit) {
    return Arrays.stream(DIVISIONS)
        .mapToDouble(steps -> ROUND_TIME / steps)
        .filter(step -> step <= limit)
        .findFirst()
        .orElse(SHORTEST_STEP);
  }

  /** The plan at the shortest step if none is good enough. */
  public StepPlan longest(double beta, double addedShare) {
    StepPlan plan = at(new Damping(LONGEST_STEP, beta, true));
    while (plan.addedShare() > addedShare && plan.step() > SHORTEST_STEP) {
      // The share falls about with the square of the step, and a little faster where masses serve.
      double hopeful =
          plan.step() * Math.min(0.99, 1.1 * Math.sqrt(addedShare / plan.addedShare()));
      plan = at(new Damping(stepUpTo(hopeful), beta, true));
    }
    return plan;
  }

  public StepPlan at(Damping damping) {
    AddedInertia added =
        new AddedInertia(
            still(), structure.elements().create(new NodeTable(nodes), damping), damping.step());
    StepPlan worst = new StepPlan(damping, 0, 0);
    for (NodalShape shape : shapes) {
      double twice = 0;
      for (int node = 0; node < nodes.length; node++) {
        nodes[node].setMotion(shape.shifts().get(node), shape.turns().get(node));
        twice += nodes[node].mass * nodes[node].squaredSpeed();
      }
      double share = 2 * added.kineticEnergy() / twice;
      if (share > worst.addedShare()) {
        worst = new StepPlan(damping, share, added.heaviestElement());
      }
    }
    return worst;
  }

  private MovingNode[] still() {
    Arrays.stream(nodes).forEach(node -> node.setMotion(Vec3.ZERO, Vec3.ZERO));
    return nodes;
  }
}
