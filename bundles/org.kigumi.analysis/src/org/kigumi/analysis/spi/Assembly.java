package org.kigumi.analysis.spi;

import java.util.List;
import java.util.function.Supplier;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;

/**
 * The structure while one element is added to it.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface Assembly {
  /** A length of a member between two nodes. */
  record Piece(int start, int end) {}

  House house();

  /** The node shared by the members that pass through an anchor, or end there with no joint. */
  int mainNode(Vec3 anchor);

  /**
   * The node at an anchor of the column that runs from it toward a height; the main node if none
   * does.
   */
  int columnNode(Vec3 anchor, double towardZ);

  /**
   * A member's pieces, from its start. It has nodes of its own at joints and crossings, and after a
   * splice. Where like members go on from one another with nothing else at the cut, a piece runs
   * across it and belongs to both.
   */
  List<Piece> pieces(Member member);

  /** Those of its pieces that it has to build: the ones whose middle it holds. */
  List<Piece> ownPieces(Member member);

  /**
   * A new node at an anchor. It takes up to the given mass from that place, so that the weight
   * stays.
   */
  int addNode(Vec3 anchor, double mass);

  Vec3 position(int node);

  /**
   * What several elements work out together: the first to ask makes it, once for each structure.
   */
  <T> T shared(Class<T> type, Supplier<T> maker);

  /**
   * @param kind names this sort of part in results
   * @param place the point by which results locate it
   */
  <S> void add(String kind, Vec3 place, SetFactory<S> factory, S spec);
}
