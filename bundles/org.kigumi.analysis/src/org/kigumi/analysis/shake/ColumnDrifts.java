package org.kigumi.analysis.shake;

import java.util.List;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Storey;
import org.kigumi.result.Summary;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/**
 * The largest drift between any two points of the frame that stand one above the other. A house
 * that twists drifts most at its edge.
 */
final class ColumnDrifts {
  private final Nodes now;
  private final int[] bottoms;
  private final int[] tops;
  private final Vec3[] settled;
  private final Envelope envelope = new Envelope();

  ColumnDrifts(SettledHouse house, Storey storey) {
    now = house.simulation().nodes();
    List<int[]> pairs = house.built().mesh().frame().plumbPairs(storey.lower(), storey.upper());
    bottoms = pairs.stream().mapToInt(pair -> pair[0]).toArray();
    tops = pairs.stream().mapToInt(pair -> pair[1]).toArray();
    settled =
        pairs.stream()
            .map(pair -> now.position(pair[1]).minus(now.position(pair[0])))
            .toArray(Vec3[]::new);
  }

  /**
   * @param mean the storey's own drift, which stands in where no column runs from level to level
   */
  void read(Vec3 mean) {
    envelope.include(mean);
    for (int i = 0; i < tops.length; i++) {
      envelope.include(
          now.x(tops[i]) - now.x(bottoms[i]) - settled[i].x(),
          now.y(tops[i]) - now.y(bottoms[i]) - settled[i].y());
    }
  }

  Summary.Ranges rangesMm() {
    return envelope.rangesMm();
  }
}
