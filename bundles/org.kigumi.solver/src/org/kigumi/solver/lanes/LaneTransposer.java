package org.kigumi.solver.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kigumi.solver.lanes.ScratchRows.ROW;
import static org.kigumi.solver.lanes.ScratchRows.Y;
import static org.kigumi.solver.lanes.ScratchRows.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Moves numbers between {@link NodeTables} and rows. Four nodes are read whole and transposed in
 * registers, first within pairs of lanes and then between the pairs, which is about twice as fast
 * as the processor's own gather.
 */
public final class LaneTransposer {
  private static final boolean NARROW = LaneSpecies.WIDTH < 4;
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final VectorShuffle<Double> NEIGHBOUR = VectorShuffle.fromValues(FOUR, 1, 0, 3, 2);
  private static final VectorShuffle<Double> OTHER_PAIR =
      VectorShuffle.fromValues(FOUR, 2, 3, 0, 1);
  private static final VectorMask<Double> ODD =
      VectorMask.fromValues(FOUR, false, true, false, true);
  private static final VectorMask<Double> UPPER =
      VectorMask.fromValues(FOUR, false, false, true, true);

  private LaneTransposer() {}

  /** The four numbers of each node, into four rows. */
  public static void gather(double[] table, int[] node, double[] cells, int row) {
    if (NARROW) {
      OneByOne.gather(table, node, cells, row);
      return;
    }
    for (int i = 0; i < node.length; i += 4) {
      var a = fromArray(FOUR, table, 4 * node[i]);
      var b = fromArray(FOUR, table, 4 * node[i + 1]);
      var c = fromArray(FOUR, table, 4 * node[i + 2]);
      var d = fromArray(FOUR, table, 4 * node[i + 3]);
      var evenAb = a.blend(b.rearrange(NEIGHBOUR), ODD);
      var oddAb = a.rearrange(NEIGHBOUR).blend(b, ODD);
      var evenCd = c.blend(d.rearrange(NEIGHBOUR), ODD);
      var oddCd = c.rearrange(NEIGHBOUR).blend(d, ODD);
      evenAb.blend(evenCd.rearrange(OTHER_PAIR), UPPER).intoArray(cells, row + i);
      oddAb.blend(oddCd.rearrange(OTHER_PAIR), UPPER).intoArray(cells, row + Y + i);
      evenAb.rearrange(OTHER_PAIR).blend(evenCd, UPPER).intoArray(cells, row + Z + i);
      oddAb.rearrange(OTHER_PAIR).blend(oddCd, UPPER).intoArray(cells, row + 3 * ROW + i);
    }
  }

  /** The vector from each start node to its end node, into three rows. */
  public static void gatherSpans(double[] table, int[] start, int[] end, double[] cells, int row) {
    if (NARROW) {
      OneByOne.gatherSpans(table, start, end, cells, row);
      return;
    }
    for (int i = 0; i < start.length; i += 4) {
      var a = fromArray(FOUR, table, 4 * end[i]).sub(fromArray(FOUR, table, 4 * start[i]));
      var b = fromArray(FOUR, table, 4 * end[i + 1]).sub(fromArray(FOUR, table, 4 * start[i + 1]));
      var c = fromArray(FOUR, table, 4 * end[i + 2]).sub(fromArray(FOUR, table, 4 * start[i + 2]));
      var d = fromArray(FOUR, table, 4 * end[i + 3]).sub(fromArray(FOUR, table, 4 * start[i + 3]));
      var evenAb = a.blend(b.rearrange(NEIGHBOUR), ODD);
      var oddAb = a.rearrange(NEIGHBOUR).blend(b, ODD);
      var evenCd = c.blend(d.rearrange(NEIGHBOUR), ODD);
      var oddCd = c.rearrange(NEIGHBOUR).blend(d, ODD);
      evenAb.blend(evenCd.rearrange(OTHER_PAIR), UPPER).intoArray(cells, row + i);
      oddAb.blend(oddCd.rearrange(OTHER_PAIR), UPPER).intoArray(cells, row + Y + i);
      evenAb.rearrange(OTHER_PAIR).blend(evenCd, UPPER).intoArray(cells, row + Z + i);
    }
  }

  /** Adds the vector in three rows to each node. A node's fourth number is left meaningless. */
  public static void add(double[] cells, int row, double[] table, int[] node) {
    if (NARROW) {
      OneByOne.add(cells, row, table, node);
      return;
    }
    for (int i = 0; i < node.length; i += 4) {
      var x = fromArray(FOUR, cells, row + i);
      var y = fromArray(FOUR, cells, row + Y + i);
      var z = fromArray(FOUR, cells, row + Z + i);
      var evenXy = x.blend(y.rearrange(NEIGHBOUR), ODD);
      var oddXy = x.rearrange(NEIGHBOUR).blend(y, ODD);
      var oddZ = z.rearrange(NEIGHBOUR);
      int a = 4 * node[i];
      int b = 4 * node[i + 1];
      int c = 4 * node[i + 2];
      int d = 4 * node[i + 3];
      fromArray(FOUR, table, a)
          .add(evenXy.blend(z.rearrange(OTHER_PAIR), UPPER))
          .intoArray(table, a);
      fromArray(FOUR, table, b)
          .add(oddXy.blend(oddZ.rearrange(OTHER_PAIR), UPPER))
          .intoArray(table, b);
      fromArray(FOUR, table, c)
          .add(evenXy.rearrange(OTHER_PAIR).blend(z, UPPER))
          .intoArray(table, c);
      fromArray(FOUR, table, d)
          .add(oddXy.rearrange(OTHER_PAIR).blend(oddZ, UPPER))
          .intoArray(table, d);
    }
  }

  /** Adds the vector in three rows to one node, and takes it from another. */
  public static void exert(double[] cells, int row, double[] table, int[] node, int[] opposite) {
    if (NARROW) {
      OneByOne.exert(cells, row, table, node, opposite);
      return;
    }
    for (int i = 0; i < node.length; i += 4) {
      var x = fromArray(FOUR, cells, row + i);
      var y = fromArray(FOUR, cells, row + Y + i);
      var z = fromArray(FOUR, cells, row + Z + i);
      var evenXy = x.blend(y.rearrange(NEIGHBOUR), ODD);
      var oddXy = x.rearrange(NEIGHBOUR).blend(y, ODD);
      var oddZ = z.rearrange(NEIGHBOUR);
      var a = evenXy.blend(z.rearrange(OTHER_PAIR), UPPER);
      var b = oddXy.blend(oddZ.rearrange(OTHER_PAIR), UPPER);
      var c = evenXy.rearrange(OTHER_PAIR).blend(z, UPPER);
      var d = oddXy.rearrange(OTHER_PAIR).blend(oddZ, UPPER);
      int at = 4 * node[i];
      fromArray(FOUR, table, at).add(a).intoArray(table, at);
      at = 4 * opposite[i];
      fromArray(FOUR, table, at).sub(a).intoArray(table, at);
      at = 4 * node[i + 1];
      fromArray(FOUR, table, at).add(b).intoArray(table, at);
      at = 4 * opposite[i + 1];
      fromArray(FOUR, table, at).sub(b).intoArray(table, at);
      at = 4 * node[i + 2];
      fromArray(FOUR, table, at).add(c).intoArray(table, at);
      at = 4 * opposite[i + 2];
      fromArray(FOUR, table, at).sub(c).intoArray(table, at);
      at = 4 * node[i + 3];
      fromArray(FOUR, table, at).add(d).intoArray(table, at);
      at = 4 * opposite[i + 3];
      fromArray(FOUR, table, at).sub(d).intoArray(table, at);
    }
  }

  /** Fills a table from four arrays. */
  public static void interleave(
      double[] first, double[] second, double[] third, double[] fourth, double[] table) {
    if (NARROW) {
      OneByOne.interleave(first, second, third, fourth, table);
      return;
    }
    for (int i = 0; i < first.length; i += 4) {
      var a = fromArray(FOUR, first, i);
      var b = fromArray(FOUR, second, i);
      var c = fromArray(FOUR, third, i);
      var d = fromArray(FOUR, fourth, i);
      var evenAb = a.blend(b.rearrange(NEIGHBOUR), ODD);
      var oddAb = a.rearrange(NEIGHBOUR).blend(b, ODD);
      var evenCd = c.blend(d.rearrange(NEIGHBOUR), ODD);
      var oddCd = c.rearrange(NEIGHBOUR).blend(d, ODD);
      evenAb.blend(evenCd.rearrange(OTHER_PAIR), UPPER).intoArray(table, 4 * i);
      oddAb.blend(oddCd.rearrange(OTHER_PAIR), UPPER).intoArray(table, 4 * i + 4);
      evenAb.rearrange(OTHER_PAIR).blend(evenCd, UPPER).intoArray(table, 4 * i + 8);
      oddAb.rearrange(OTHER_PAIR).blend(oddCd, UPPER).intoArray(table, 4 * i + 12);
    }
  }
}
