package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.ElementState;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.SymmetricTensor;

/**
 * An element of the solver's own kinds. Its forces balance, so its stiffness acts only on how its
 * two nodes move relative to each other.
 *
 * @noreference It is no API.
 */
public abstract class TwoNodeElement extends ElementState {
  public final int start;
  public final int end;

  final NodeState a;
  final NodeState b;

  TwoNodeElement(int start, int end, IntFunction<NodeState> nodes) {
    this.start = start;
    this.end = end;
    a = nodes.apply(start);
    b = nodes.apply(end);
  }

  /** From its start to its end. */
  final Vec3 span() {
    return new Vec3(b.x - a.x, b.y - a.y, b.z - a.z);
  }

  /**
   * Moves it on by one step, and adds its loads to its nodes.
   *
   * @return whether the bounds below have changed
   */
  abstract boolean step();

  abstract void setDamping(Damping damping);

  List<Probe> probes() {
    return List.of();
  }

  /** A bound on its damped stiffness along the line between its nodes, beyond {@link #everyWay}. */
  public abstract double along();

  /** The same in every direction. */
  public double everyWay() {
    return 0;
  }

  /**
   * Adds a multiple of the bound on its damped stiffness against the turning of each node.
   *
   * @param inAnyState or else as it is now, which may be far less
   */
  public void addTurning(
      double factor, boolean inAnyState, SymmetricTensor atStart, SymmetricTensor atEnd) {}
}
