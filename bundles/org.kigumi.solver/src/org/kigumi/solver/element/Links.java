package org.kigumi.solver.element;

import java.util.List;
import java.util.function.Supplier;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.law.AxialLaw;

/** Springs of any law, pinned at both ends. */
public final class Links implements ElementSet {
  /**
   * @param law makes a spring at rest, anew for each run
   */
  public record Spec(int start, int end, Supplier<? extends AxialLaw> law) {}

  public static final SetFactory<Spec> FACTORY = Links::new;

  private final ChordGeometry chords;
  private final List<AxialLaw> laws;
  private final double[] gain;

  // As of the last step.
  private final double[] stretch;
  private final double[] undamped;
  private final double[] tension;
  private final double[] work;

  private Links(List<Spec> specs, Nodes atRest, Damping damping) {
    chords =
        new ChordGeometry(
            specs.stream().mapToInt(Spec::start).toArray(),
            specs.stream().mapToInt(Spec::end).toArray(),
            atRest);
    laws = specs.stream().<AxialLaw>map(spec -> spec.law().get()).toList();
    gain =
        laws.stream()
            .mapToDouble(law -> damping.cappedGain(law.steepestSlope(), Damping.STIFF_ALLOWANCE))
            .toArray();
    stretch = new double[specs.size()];
    undamped = new double[specs.size()];
    tension = new double[specs.size()];
    work = new double[specs.size()];
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    chords.measure(from, to, nodes);
    for (int link = from; link < to; link++) {
      double change = chords.stretch[link] - stretch[link];
      double force = laws.get(link).tensionAt(chords.stretch[link]);
      // On a falling slope a dashpot of that slope would give out energy, and at a break it has
      // none.
      double rise = laws.get(link).damage() == Damage.LOST ? 0 : force - undamped[link];
      double damped = force + (rise * change > 0 ? gain[link] * rise : 0);
      work[link] += 0.5 * (tension[link] + damped) * change;
      stretch[link] = chords.stretch[link];
      undamped[link] = force;
      tension[link] = damped;
    }
    chords.exertTension(from, to, tension, loads);
  }

  @Override
  public int[] nodes(int link) {
    return chords.nodes(link);
  }

  /** Across its line it is as stiff as its tension over its length. */
  @Override
  public StiffnessBound stiffnessBound(int link) {
    AxialLaw law = laws.get(link);
    double along = Damping.dampedStiffness(law.steepestSlope(), gain[link]);
    return new StiffnessBound(2 * Math.max(along, law.capacity() / chords.restLength[link]), 0);
  }

  @Override
  public double work(int link) {
    return work[link];
  }

  @Override
  public List<Probe> probes(int link) {
    return List.of(
        new Probe(
            Probe.Quantity.TENSION,
            laws.get(link).capacity(),
            () -> stretch[link],
            () -> undamped[link]));
  }

  @Override
  public Damage damage(int link) {
    return laws.get(link).damage();
  }
}
