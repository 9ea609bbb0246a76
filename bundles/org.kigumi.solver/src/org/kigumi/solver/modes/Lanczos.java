package org.kigumi.solver.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The Lanczos iteration, which reduces a stiffness to a tridiagonal matrix T with no factorisation.
 * The eigenvalues of T approach the ω² of the modes that the starting vector excites, and the
 * squared first component of an eigenvector of T is that mode's share of the mass (Gauss
 * quadrature).
 */
final class Lanczos {
  private static final int BISECTIONS = 80;
  private static final int MOST_MODES_TRIED = 300;
  private static final int FIRST_ITERATIONS = 200;
  private static final int MOST_ITERATIONS = 2_000_000;

  /**
   * Eigenvalues within this share of each other count as one: rounding makes the iteration repeat
   * them.
   */
  private static final double CLUSTER = 1e-5;

  private final TangentStiffness tangent;
  private final double[] start;
  private double[] previous;
  private double[] current;
  private double[] diagonal = {};

  /** Entry i couples rows i and i + 1. */
  private double[] coupling = {};

  private int size;
  private double norm;
  private boolean exhausted;

  Lanczos(TangentStiffness tangent, double[] start) {
    this.tangent = tangent;
    this.start = start;
    current = start.clone();
    previous = new double[start.length];
  }

  /** Iterates until the estimates stop changing by more than a share of themselves. */
  double[] converge(Supplier<double[]> estimates, double tolerance) {
    double[] last = {Double.NaN};
    for (int wanted = FIRST_ITERATIONS; wanted < MOST_ITERATIONS; wanted += wanted / 3) {
      growTo(wanted);
      double[] before = last;
      double[] now = estimates.get();
      if (now.length == before.length
          && IntStream.range(0, now.length)
              .allMatch(i -> Math.abs(now[i] - before[i]) <= tolerance * Math.abs(now[i]))) {
        return now;
      }
      last = now;
    }
    throw new IllegalStateException("the search for natural periods did not converge");
  }

  private void growTo(int wanted) {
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
    tangent.rows().multiply(current, -back, next);
    for (int i = 0; i < next.length; i++) {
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
      held += share(eigenvalue);
      passed = Math.max(passed + 1, countBelow(eigenvalue + width(eigenvalue)));
    }
    return eigenvalue;
  }

  /** The lowest eigenvalues of modes that each hold the given share of the mass. */
  double[] lowestEachHolding(double massShare, int count) {
    List<Double> found = new ArrayList<>();
    double left = 1;
    int passed = 0;
    while (found.size() < count && left >= massShare && passed < Math.min(size, MOST_MODES_TRIED)) {
      double eigenvalue = eigenvalue(passed);
      double share = share(eigenvalue);
      if (share >= massShare) {
        found.add(eigenvalue);
      }
      left -= share;
      passed = Math.max(passed + 1, countBelow(eigenvalue + width(eigenvalue)));
    }
    return found.stream().mapToDouble(value -> value).toArray();
  }

  /**
   * Runs the iteration again, since keeping its vectors would take memory in proportion to its
   * length.
   */
  double[][] eigenvectors(double[] eigenvalues) {
    double[][] inT =
        Arrays.stream(eigenvalues).mapToObj(this::eigenvectorOfT).toArray(double[][]::new);
    double[][] vectors = new double[eigenvalues.length][start.length];
    Lanczos again = new Lanczos(tangent, start);
    again.diagonal = new double[size];
    again.coupling = new double[size];
    for (int row = 0; row < size; row++) {
      for (int mode = 0; mode < vectors.length; mode++) {
        for (int i = 0; i < start.length; i++) {
          vectors[mode][i] += inT[mode][row] * again.current[i];
        }
      }
      again.iterate();
    }
    return vectors;
  }

  /**
   * The first column of (T − shift)⁻¹ on either side of an eigenvalue: the rest of it cancels in
   * the difference.
   */
  private double[] eigenvectorOfT(double eigenvalue) {
    double[] below = resolventColumn(eigenvalue - width(eigenvalue));
    double[] above = resolventColumn(eigenvalue + width(eigenvalue));
    return IntStream.range(0, size).mapToDouble(row -> below[row] - above[row]).toArray();
  }

  /** The resolvent has a pole at each eigenvalue, whose residue is the mode's share of the mass. */
  private double share(double eigenvalue) {
    return width(eigenvalue) * eigenvectorOfT(eigenvalue)[0] / 2;
  }

  private double width(double eigenvalue) {
    return CLUSTER * Math.abs(eigenvalue) + 1e-13 * norm;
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

  private double[] resolventColumn(double shift) {
    double[] column = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      column[row] = pivot(row, shift, row == size - 1 ? Double.POSITIVE_INFINITY : column[row + 1]);
    }
    for (int row = 0; row < size; row++) {
      column[row] = (row == 0 ? 1 : -coupling[row - 1] * column[row - 1]) / column[row];
    }
    return column;
  }

  private double pivot(int row, double shift, double pivotBelow) {
    return diagonal[row] - shift - coupling[row] * coupling[row] / pivotBelow;
  }
}
