package org.kigumi.solver;

/**
 * Collects what the elements exert on the nodes in one step, in global axes.
 *
 * @noimplement Only the solver implements this, so that it may grow.
 */
public interface Loads {
  void addForce(int node, double x, double y, double z);

  void addMoment(int node, double x, double y, double z);
}
