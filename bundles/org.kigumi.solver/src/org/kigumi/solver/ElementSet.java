package org.kigumi.solver;

import java.util.List;

/** All the elements of one kind in one run, with their state. */
public interface ElementSet {
  /** The nodes that an element acts on. */
  int[] nodes(int element);

  /** Holds for every state that the element can reach. The time step follows from it. */
  StiffnessBound stiffnessBound(int element);

  /**
   * Moves elements {@code from} up to but not including {@code to} on by one step, to where the
   * nodes are now, and adds their forces. It must not allocate, nor touch the state of elements
   * outside the range. Rates come from the change since the last call: a second call at the same
   * positions gives the forces without damping.
   */
  void addForces(int from, int to, Nodes nodes, Loads loads);

  /**
   * The work done on an element so far, stored or dissipated, in joules. Sum it from the element's
   * own forces and deformations: the solver compares it with the nodes' energy to know whether the
   * run is sound, and counts a negative value as an error.
   */
  double work(int element);

  /**
   * False for an element that gives way under any lasting load, as a dashpot does. It then plays no
   * part in periods.
   */
  default boolean holdsSteadyLoad(int element) {
    return true;
  }

  /**
   * Goes on from the present state with another step, and says whether it can. A run with a set
   * that cannot keeps its first step to the end.
   */
  default boolean setDamping(Damping damping) {
    return false;
  }

  /** What to record of an element, so that its loops can be shown. */
  default List<Probe> probes(int element) {
    return List.of();
  }

  /** The worst state that an element has reached. */
  Damage damage(int element);
}
