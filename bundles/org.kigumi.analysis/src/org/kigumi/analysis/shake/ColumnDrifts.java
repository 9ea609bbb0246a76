package org.kigumi.analysis.shake;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.result.Instruments;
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

  /** The least and the greatest along X and Y for each pair. */
  private final double[] least;

  private final double[] greatest;

  /** The two as they were at the collapse; until then, they themselves. */
  private List<double[]> held;

  ColumnDrifts(SettledHouse house, SettledStorey storey) {
    now = house.simulation().nodes();
    List<int[]> pairs = house.built().mesh().frame().plumbPairs(storey.lower(), storey.upper());
    bottoms = pairs.stream().mapToInt(pair -> pair[0]).toArray();
    tops = pairs.stream().mapToInt(pair -> pair[1]).toArray();
    least = new double[2 * pairs.size()];
    greatest = new double[least.length];
    held = List.of(least, greatest);
    settled =
        pairs.stream()
            .map(pair -> now.position(pair[1]).minus(now.position(pair[0])))
            .toArray(Vec3[]::new);
  }

  void read() {
    for (int i = 0; i < tops.length; i++) {
      double alongX = now.x(tops[i]) - now.x(bottoms[i]) - settled[i].x();
      double alongY = now.y(tops[i]) - now.y(bottoms[i]) - settled[i].y();
      include(2 * i, alongX);
      include(2 * i + 1, alongY);
    }
  }

  void holdPeaks() {
    held = List.of(least.clone(), greatest.clone());
  }

  List<Instruments.Plumb> plumbs(int storey) {
    return IntStream.range(0, tops.length)
        .mapToObj(i -> new Instruments.Plumb(storey, bottoms[i], tops[i]))
        .toList();
  }

  /** Along X and Y for each pair. */
  DoubleStream peaks() {
    return IntStream.range(0, least.length).mapToDouble(i -> Math.max(-least[i], greatest[i]));
  }

  /** The peaks up to the collapse, of the lines that did not fall. */
  void addTo(DisplacementRange envelope, BitSet debris) {
    for (int i = 0; i < tops.length; i++) {
      if (!debris.get(tops[i]) && !debris.get(bottoms[i])) {
        for (double[] side : held) {
          envelope.include(side[2 * i], side[2 * i + 1]);
        }
      }
    }
  }

  private void include(int index, double drift) {
    if (drift < least[index]) {
      least[index] = drift;
    } else if (drift > greatest[index]) {
      greatest[index] = drift;
    }
  }
}
