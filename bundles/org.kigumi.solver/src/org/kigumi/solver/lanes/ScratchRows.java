package org.kigumi.solver.lanes;

import java.util.stream.IntStream;

/**
 * One thread's scratch space: rows of numbers, with a column for each element of the set in hand.
 */
public final class ScratchRows {
  public static final int MOST_LANES = 8;
  public static final int COLUMNS = 256;

  /** Not a power of two, or all rows would compete for the same places in the cache. */
  public static final int ROW = COLUMNS + MOST_LANES;

  // A vector takes three rows.
  public static final int Y = ROW;
  public static final int Z = 2 * ROW;

  public final double[] cells = new double[33 * ROW];

  /** At the first column of each vector, a bit for each of its lanes. */
  public final int[] flags = new int[COLUMNS];

  public final int[] flagged = new int[COLUMNS];

  /** The length of an array that vectors of any width can run through. */
  public static int padded(int count) {
    return Math.ceilDiv(count, MOST_LANES) * MOST_LANES;
  }

  /**
   * The spare columns repeat the last element's nodes, and since their springs are never defined
   * they exert nothing.
   */
  public static int[] padded(int[] nodes) {
    return IntStream.range(0, padded(nodes.length))
        .map(i -> nodes[Math.min(i, nodes.length - 1)])
        .toArray();
  }

  /** Lists the columns whose flags are set, and says how many there are. */
  public int listFlagged(int count) {
    int found = 0;
    for (int i = 0; i < count; i += LaneSpecies.WIDTH) {
      for (int bits = flags[i]; bits != 0; bits &= bits - 1) {
        flagged[found] = i + Integer.numberOfTrailingZeros(bits);
        found += flagged[found] < count ? 1 : 0;
      }
    }
    return found;
  }
}
