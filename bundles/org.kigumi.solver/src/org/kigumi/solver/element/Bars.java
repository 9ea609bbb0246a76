package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.law.LinearSpring;
import org.kigumi.solver.node.NodeState;

/** Elastic bars, pinned at both ends, that never fail. */
public final class Bars extends TwoNodeSet {
  public record Spec(int start, int end, double stiffness) {}

  public static final SetFactory<Spec> FACTORY = Bars::new;

  /** Those of a panel, which is fixed once the frame has taken its weight. */
  public static final SetFactory<Spec> SHEATHING_FACTORY = Bars::new;

  private Bars(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, Bar::new);
  }

  private static final class Bar extends AxialElement {
    private final LinearSpring spring;

    Bar(Spec spec, IntFunction<NodeState> nodes) {
      super(spec.start(), spec.end(), nodes);
      spring = new LinearSpring(this, spec.stiffness(), false);
    }

    @Override
    double tensionAt(double stretch) {
      return spring.drive(stretch);
    }

    @Override
    void setDamping(Damping damping) {
      spring.capGain(damping);
    }

    @Override
    public double along() {
      return spring.dampedStiffness();
    }
  }
}
