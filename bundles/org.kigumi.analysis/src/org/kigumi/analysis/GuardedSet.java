package org.kigumi.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.kigumi.registry.PluginFault;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.structure.DelegatingSet;

/** A plug-in's element set, whose faults come out under the plug-in's name. */
record GuardedSet(String plugin, ElementSet set) implements DelegatingSet {
  static <S> SetFactory<S> factory(String plugin, SetFactory<S> factory) {
    return (specs, atRest, damping) -> {
      GuardedSet guarded =
          new GuardedSet(
              plugin, PluginFault.guard(plugin, () -> factory.create(specs, atRest, damping)));
      IntStream.range(0, specs.size())
          .forEach(guarded::stiffnessBound); // which the solver may never ask for
      return guarded;
    };
  }

  @Override
  public boolean setDamping(Damping damping) {
    return PluginFault.guard(plugin, () -> set.setDamping(damping));
  }

  // This and the next two are called while stepping, where a lambda would allocate.
  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    try {
      set.addForces(from, to, nodes, loads);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw PluginFault.blame(plugin, thrown);
    }
  }

  @Override
  public double work(int element) {
    try {
      return set.work(element);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw PluginFault.blame(plugin, thrown);
    }
  }

  @Override
  public Damage damage(int element) {
    try {
      return Objects.requireNonNull(set.damage(element));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw PluginFault.blame(plugin, thrown);
    }
  }

  @Override
  public int[] nodes(int element) {
    return PluginFault.guard(plugin, () -> set.nodes(element));
  }

  @Override
  public StiffnessBound stiffnessBound(int element) {
    StiffnessBound bound = PluginFault.guard(plugin, () -> set.stiffnessBound(element));
    if (!(Math.min(bound.translation(), bound.rotation()) >= 0
        && Double.isFinite(bound.translation() + bound.rotation()))) {
      throw new PluginFault(plugin, bound.toString());
    }
    return bound;
  }

  @Override
  public boolean holdsSteadyLoad(int element) {
    return PluginFault.guard(plugin, () -> set.holdsSteadyLoad(element));
  }

  @Override
  public List<Probe> probes(int element) {
    return PluginFault.guard(
        plugin,
        () ->
            set.probes(element).stream()
                .map(
                    probe ->
                        new Probe(
                            probe.quantity(),
                            number("Probe.capacity", probe.capacity()),
                            guarded(probe.deformation()),
                            guarded(probe.force())))
                .toList());
  }

  private DoubleSupplier guarded(DoubleSupplier reading) {
    return () -> number("Probe", PluginFault.guard(plugin, reading::getAsDouble));
  }

  private double number(String source, double value) {
    if (Double.isNaN(value)) {
      throw new PluginFault(plugin, source + " gave " + value);
    }
    return value;
  }
}
