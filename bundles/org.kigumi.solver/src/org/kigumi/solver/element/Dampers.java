package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.law.DamperSpring;
import org.kigumi.solver.node.NodeState;

/** Viscous and friction dampers that act along the line between two nodes. */
public final class Dampers extends TwoNodeSet {
  /**
   * @param viscosity infinite for a friction damper
   * @param slipForce infinite for a viscous damper with no relief
   * @param stroke the stretch or shortening at which it breaks
   */
  public record Spec(
      int start, int end, double stiffness, double viscosity, double slipForce, double stroke) {}

  public static final SetFactory<Spec> FACTORY = Dampers::new;

  private final List<Spec> specs;

  private Dampers(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, AxialDamper::new);
    this.specs = specs;
  }

  @Override
  public boolean holdsSteadyLoad(int damper) {
    return Double.isInfinite(specs.get(damper).viscosity());
  }

  private static final class AxialDamper extends AxialElement {
    private final DamperSpring spring;
    private final double stroke;

    AxialDamper(Spec spec, IntFunction<NodeState> nodes) {
      super(spec.start(), spec.end(), nodes);
      spring = new DamperSpring(this, spec.stiffness(), spec.viscosity(), spec.slipForce());
      stroke = spec.stroke();
    }

    @Override
    double tensionAt(double stretch) {
      if (Math.abs(stretch) > stroke) {
        spring.remove();
        reach(Damage.LOST);
      }
      return spring.drive(stretch);
    }

    @Override
    void setDamping(Damping damping) {
      spring.setStep(damping.step());
    }

    @Override
    public double along() {
      return spring.stiffness();
    }

    @Override
    List<Probe> probes() {
      return spring.probes(Probe.Quantity.TENSION);
    }
  }
}
