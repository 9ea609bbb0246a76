package org.kigumi.solver.structure;

import java.util.function.IntPredicate;

/** Searches a range of whole numbers for a condition that, once met, stays met. */
final class Bisection {
  private Bisection() {}

  /** The first that meets it, or else the last. */
  static int first(int from, int last, IntPredicate condition) {
    int low = from;
    int high = last;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
