package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.law.LinearSprings;

/** Elastic bars, pinned at both ends, that never fail. */
public final class Bars implements ElementSet {
  public record Spec(int start, int end, double stiffness) {}

  public static final SetFactory<Spec> FACTORY = Bars::new;

  /** Those of a panel, which is fixed once the frame has taken its weight. */
  public static final SetFactory<Spec> SHEATHING_FACTORY = Bars::new;

  private final ChordGeometry chords;
  private final LinearSprings springs;
  private final double[] tension;

  private Bars(List<Spec> specs, Nodes atRest, Damping damping) {
    chords =
        new ChordGeometry(
            specs.stream().mapToInt(Spec::start).toArray(),
            specs.stream().mapToInt(Spec::end).toArray(),
            atRest);
    springs = new LinearSprings(specs.size());
    tension = new double[specs.size()];
    for (int bar = 0; bar < specs.size(); bar++) {
      double stiffness = specs.get(bar).stiffness();
      springs.define(bar, stiffness, damping.cappedGain(stiffness, Damping.STIFF_ALLOWANCE));
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    chords.measure(from, to, nodes);
    springs.drive(from, to, chords.stretch, tension);
    chords.exertTension(from, to, tension, loads);
  }

  @Override
  public int[] nodes(int bar) {
    return chords.nodes(bar);
  }

  @Override
  public StiffnessBound stiffnessBound(int bar) {
    return new StiffnessBound(2 * springs.dampedStiffness(bar), 0);
  }

  @Override
  public double work(int bar) {
    return springs.work(bar);
  }

  @Override
  public Damage damage(int bar) {
    return Damage.INTACT;
  }
}
