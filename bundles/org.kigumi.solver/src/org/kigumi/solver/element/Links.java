package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.law.AxialLaw;
import org.kigumi.solver.node.NodeState;

/** Springs of any law, pinned at both ends. */
public final class Links extends TwoNodeSet {
  /**
   * @param law makes a spring at rest, anew for each run
   */
  public record Spec(int start, int end, Supplier<? extends AxialLaw> law) {}

  public static final SetFactory<Spec> FACTORY = Links::new;

  private Links(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, AxialLink::new);
  }

  private static final class AxialLink extends AxialElement {
    private final AxialLaw law;
    private final double steepestSlope;
    private final double capacity;
    private double gain;

    // As of the last step.
    private double stretch;
    private double undamped;
    private double tension;

    AxialLink(Spec spec, IntFunction<NodeState> nodes) {
      super(spec.start(), spec.end(), nodes);
      law = spec.law().get();
      steepestSlope = law.steepestSlope();
      capacity = law.capacity();
    }

    @Override
    double tensionAt(double to) {
      double change = to - stretch;
      double force = law.tensionAt(to);
      reach(law.damage());
      // On a falling slope a dashpot of that slope would give out energy, and at a break it has
      // none.
      double rise = damage() == Damage.LOST ? 0 : force - undamped;
      double damped = force + (rise * change > 0 ? gain * rise : 0);
      addWork(tension, damped, change);
      stretch = to;
      undamped = force;
      tension = damped;
      return damped;
    }

    @Override
    void setDamping(Damping damping) {
      gain = damping.cappedGain(steepestSlope, Damping.STIFF_ALLOWANCE);
    }

    @Override
    public double along() {
      return Math.max(0, Damping.dampedStiffness(steepestSlope, gain) - everyWay());
    }

    /** Across its line it is as stiff as its tension over its length. */
    @Override
    public double everyWay() {
      return capacity / restLength;
    }

    @Override
    List<Probe> probes() {
      return List.of(new Probe(Probe.Quantity.TENSION, capacity, () -> stretch, () -> undamped));
    }
  }
}
