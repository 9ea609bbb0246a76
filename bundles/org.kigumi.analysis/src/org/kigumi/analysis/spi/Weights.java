package org.kigumi.analysis.spi;

import java.util.function.Predicate;
import org.kigumi.model.House;
import org.kigumi.solver.Vec3;

/**
 * Takes what one element weighs. The frame's timber counts as part of it.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface Weights {
  /** Why something weighs. */
  enum Cause {
    GIVEN,
    DEAD,
    LIVE,
    SNOW
  }

  House house();

  void at(Vec3 anchor, Cause cause, double weight);

  /**
   * Spreads a weight evenly over a polygon; each bit of it goes to the nearest place in that plane.
   */
  default void over(Polygon polygon, Cause cause, double weight) {
    over(polygon, cause, weight, bit -> true);
  }

  /** The same, less the share of the bits whose centres fail a test. */
  void over(Polygon polygon, Cause cause, double weight, Predicate<Vec3> loaded);
}
