package org.kigumi.analysis.spi;

import org.kigumi.model.Member;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;

/**
 * The structure while one element is added to it.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface Assembly {
  /** The node shared by the members that pass through an anchor, or end there with no joint. */
  int mainNode(Vec3 anchor);

  /**
   * The node of the column that ends at an anchor and runs toward a height; the main node if none
   * does.
   */
  int columnNode(Vec3 anchor, double towardZ);

  /** The nodes between which a member is cut, from its start. An end with a joint has its own. */
  int[] nodesAlong(Member member);

  Vec3 position(int node);

  /**
   * @param kind names this sort of part in results
   * @param place the point by which results locate it
   */
  <S> void add(String kind, Vec3 place, SetFactory<S> factory, S spec);
}
