package org.kigumi.solver.run;

/** The acceleration of the ground, in m/s². */
@FunctionalInterface
public interface GroundMotion {
  GroundMotion STILL = (axis, time) -> 0;

  /**
   * @param axis 0, 1 or 2 for X, Y or Z
   */
  double acceleration(int axis, double time);
}
