package org.kigumi.solver.run;

import java.util.Arrays;

/**
 * The Lanczos iteration, which reduces a stiffness to a tridiagonal matrix T with no factorisation.
 * The eigenvalues of T approach the ω² of the modes that the starting vector excites, and the
 * squared first component of an eigenvector of T is that mode's share of the mass (Gauss
 * quadrature).
 */
final class Lanczos {
  private static final int BISECTIONS = 80;

  /**
   * Eigenvalues within this share of each other count as one: rounding makes the iteration repeat
   * them.
   */
  private static final double CLUSTER = 1e-5;

  private final Tangent tangent;
  private double[] previous;
  private double[] current;
  private double[] diagonal = {};

  /** Entry i couples rows i and i + 1. */
  private double[] coupling = {};

  private int size;
  private double norm;
  private boolean exhausted;

  Lanczos(Tangent tangent, double[] start) {
    this.tangent = tangent;
    current = start;
    previous = new double[start.length];
  }

  void growTo(int wanted) {
    diagonal = Arrays.copyOf(diagonal, wanted);
    coupling = Arrays.copyOf(coupling, wanted);
    while (size < wanted && !exhausted) {
      iterate();
    }
  }

  private void iterate() {
    double back = size == 0 ? 0 : coupling[size - 1];
    double[] next = previous;
    double along = 0;
    for (int i = 0; i < next.length; i++) {
      next[i] = tangent.rowTimes(i, current) - back * next[i];
      along += next[i] * current[i];
    }
    double squared = 0;
    for (int i = 0; i < next.length; i++) {
      next[i] -= along * current[i];
      squared += next[i] * next[i];
    }
    double length = Math.sqrt(squared);
    for (int i = 0; i < next.length; i++) {
      next[i] /= length;
    }
    diagonal[size] = along;
    coupling[size++] = length;
    norm = Math.max(norm, Math.abs(along) + back + length);
    exhausted = !(length > 1e-14 * norm);
    previous = current;
    current = next;
  }

  /** The lowest eigenvalue at which the modes so far hold the given share of the mass. */
  double lowestHolding(double massShare) {
    double held = 0;
    double eigenvalue = 0;
    int passed = 0;
    while (held < massShare && passed < size) {
      eigenvalue = eigenvalue(passed);
      double width = CLUSTER * Math.abs(eigenvalue) + 1e-13 * norm;
      // The resolvent has a pole at each eigenvalue, whose residue is the share that is sought.
      held += width * (resolvent(eigenvalue - width) - resolvent(eigenvalue + width)) / 2;
      passed = Math.max(passed + 1, countBelow(eigenvalue + width));
    }
    return eigenvalue;
  }

  private double eigenvalue(int index) {
    double low = -norm;
    double high = norm;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (countBelow(middle) > index) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** By Sturm's theorem, the number of negative pivots of T − shift. */
  private int countBelow(double shift) {
    int count = 0;
    double pivot = Double.POSITIVE_INFINITY;
    for (int row = size - 1; row >= 0; row--) {
      pivot = pivot(row, shift, pivot);
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  /** The first entry of (T − shift)⁻¹. */
  private double resolvent(double shift) {
    double pivot = Double.POSITIVE_INFINITY;
    for (int row = size - 1; row >= 0; row--) {
      pivot = pivot(row, shift, pivot);
    }
    return 1 / pivot;
  }

  private double pivot(int row, double shift, double pivotBelow) {
    return diagonal[row] - shift - coupling[row] * coupling[row] / pivotBelow;
  }
}
