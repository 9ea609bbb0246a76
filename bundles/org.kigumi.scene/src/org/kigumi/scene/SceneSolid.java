package org.kigumi.scene;

import java.util.List;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/**
 * One thing in the picture, such as a length of timber or a panel.
 *
 * @param element the id of the house's element, or empty
 * @param parts those of the result whose worst damage colours it
 * @param shownFrom the least damage at which it is there at all
 * @param turn the one that its points' offsets turn with
 * @param seams pairs of nodes; once a pair is far from its length at rest, the solid is torn and is
 *     no longer drawn
 * @param points four to a face
 */
public record SceneSolid(
    String element,
    SolidCategory category,
    int storey,
    int colour,
    int[] parts,
    DamageState shownFrom,
    SolidRotation turn,
    int[] seams,
    List<Point> points) {
  /** A point that keeps a turning offset from a node. */
  public record Point(int node, Vec3 offset) {}

  /**
   * The share by which a seam may stretch or shrink. A wall that racks by a third of its height
   * changes its diagonals by less.
   */
  public static final double TEARING = 0.3;
}
