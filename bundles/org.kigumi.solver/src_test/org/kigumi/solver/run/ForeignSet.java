package org.kigumi.solver.run;

import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.StiffnessBound;

/**
 * One of our sets, as a plug-in's own would look to the solver.
 *
 * @param candour the share of its bound that it owns up to
 */
record ForeignSet(ElementSet inner, double candour) implements ElementSet {
  @Override
  public int[] nodes(int element) {
    return inner.nodes(element);
  }

  @Override
  public StiffnessBound stiffnessBound(int element) {
    StiffnessBound bound = inner.stiffnessBound(element);
    return new StiffnessBound(candour * bound.translation(), candour * bound.rotation());
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    inner.addForces(from, to, nodes, loads);
  }

  @Override
  public double work(int element) {
    return inner.work(element);
  }

  @Override
  public Damage damage(int element) {
    return inner.damage(element);
  }
}
