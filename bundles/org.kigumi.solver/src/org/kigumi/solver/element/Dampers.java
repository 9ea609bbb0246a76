package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.law.DamperSprings;

/** Viscous and friction dampers that act along the line between two nodes. */
public final class Dampers implements ElementSet {
  /**
   * @param viscosity infinite for a friction damper
   * @param slipForce infinite for a viscous damper with no relief
   * @param stroke the stretch or shortening at which it breaks
   */
  public record Spec(
      int start, int end, double stiffness, double viscosity, double slipForce, double stroke) {}

  public static final SetFactory<Spec> FACTORY = Dampers::new;

  private final List<Spec> specs;
  private final ChordGeometry chords;
  private final DamperSprings springs;
  private final double[] stroke;
  private final double[] tension;

  private Dampers(List<Spec> specs, Nodes atRest, Damping damping) {
    this.specs = specs;
    chords =
        new ChordGeometry(
            specs.stream().mapToInt(Spec::start).toArray(),
            specs.stream().mapToInt(Spec::end).toArray(),
            atRest);
    springs = new DamperSprings(specs.size());
    stroke = specs.stream().mapToDouble(Spec::stroke).toArray();
    tension = new double[specs.size()];
    for (int damper = 0; damper < specs.size(); damper++) {
      Spec spec = specs.get(damper);
      springs.define(damper, spec.stiffness(), spec.viscosity(), spec.slipForce(), damping.step());
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    chords.measure(from, to, nodes);
    for (int damper = from; damper < to; damper++) {
      if (Math.abs(chords.stretch[damper]) > stroke[damper]) {
        springs.remove(damper);
      }
    }
    springs.drive(from, to, chords.stretch, tension);
    chords.exertTension(from, to, tension, loads);
  }

  @Override
  public int[] nodes(int damper) {
    return chords.nodes(damper);
  }

  @Override
  public StiffnessBound stiffnessBound(int damper) {
    return new StiffnessBound(2 * specs.get(damper).stiffness(), 0);
  }

  @Override
  public boolean holdsSteadyLoad(int damper) {
    return Double.isInfinite(specs.get(damper).viscosity());
  }

  @Override
  public double work(int damper) {
    return springs.work(damper);
  }

  @Override
  public List<Probe> probes(int damper) {
    return List.of(springs.probe(damper));
  }

  @Override
  public Damage damage(int damper) {
    return springs.isRemoved(damper) ? Damage.LOST : Damage.INTACT;
  }
}
