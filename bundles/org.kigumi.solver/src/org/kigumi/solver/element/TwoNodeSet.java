package org.kigumi.solver.element;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.node.SymmetricTensor;

/**
 * A set of the solver's own elements.
 *
 * @noreference It is no API.
 */
public abstract class TwoNodeSet implements ElementSet {
  private final TwoNodeElement[] elements;
  private final @Nullable NodeTable table;
  private boolean boundsChanged;

  /**
   * Its elements hold on to a run's own nodes. Of any others, as in the test kit, they keep copies.
   */
  <S> TwoNodeSet(
      List<S> specs,
      Nodes atRest,
      Damping damping,
      BiFunction<S, IntFunction<NodeState>, TwoNodeElement> maker) {
    table = atRest instanceof NodeTable ofARun ? ofARun : null;
    IntFunction<NodeState> nodes =
        atRest instanceof NodeTable ofARun
            ? ofARun::get
            : node -> new NodeState(atRest.position(node));
    elements = specs.stream().map(spec -> maker.apply(spec, nodes)).toArray(TwoNodeElement[]::new);
    setDamping(damping);
  }

  public final TwoNodeElement element(int index) {
    return elements[index];
  }

  /** Whether those of any element have, since this was last asked. */
  public final boolean haveBoundsChanged() {
    boolean changed = boundsChanged;
    boundsChanged = false;
    return changed;
  }

  @Override
  public final void addForces(int from, int to, Nodes nodes, Loads loads) {
    if (nodes == table && loads == table) {
      boolean changed = false;
      for (int index = from; index < to; index++) {
        changed |= elements[index].step();
      }
      boundsChanged |= changed;
      return;
    }
    for (int index = from; index < to; index++) {
      TwoNodeElement element = elements[index];
      element.a.place(nodes, element.start);
      element.b.place(nodes, element.end);
      element.step();
      element.a.passLoads(loads, element.start);
      element.b.passLoads(loads, element.end);
    }
  }

  @Override
  public final boolean setDamping(Damping damping) {
    for (TwoNodeElement element : elements) {
      element.setDamping(damping);
    }
    return true;
  }

  @Override
  public final int[] nodes(int index) {
    return new int[] {elements[index].start, elements[index].end};
  }

  @Override
  public final StiffnessBound stiffnessBound(int index) {
    SymmetricTensor atStart = new SymmetricTensor();
    SymmetricTensor atEnd = new SymmetricTensor();
    elements[index].addTurning(1, true, atStart, atEnd);
    return new StiffnessBound(
        2 * (elements[index].along() + elements[index].everyWay()), Math.max(atStart.xx, atEnd.xx));
  }

  @Override
  public final double work(int index) {
    return elements[index].work();
  }

  @Override
  public final List<Probe> probes(int index) {
    return elements[index].probes();
  }

  @Override
  public final Damage damage(int index) {
    return elements[index].damage();
  }
}
