package org.kigumi.solver.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealVector;

/**
 * The Lanczos iteration on (K + σM)⁻¹·M, which it reduces to a tridiagonal matrix T. The
 * eigenvalues of T approach 1/(ω² + σ) for the modes that the starting vector excites, the slowest
 * first. The squared first component of an eigenvector of T is that mode's share of the mass (Gauss
 * quadrature).
 */
final class Lanczos {
  private static final int FIRST_ITERATIONS = 8;
  private static final int MOST_ITERATIONS = 400;

  /**
   * Eigenvalues within this share of each other count as one, as those of a symmetric house are.
   */
  private static final double CLUSTER = 1e-5;

  /**
   * @param inBasis its shape, as a sum of the iteration's vectors
   */
  record Estimate(double omegaSquared, double massShare, double[] inBasis) {}

  private final TangentStiffness tangent;
  private final List<double[]> basis = new ArrayList<>();
  private final double[] diagonal = new double[MOST_ITERATIONS];

  /** Entry i couples rows i and i + 1. */
  private final double[] coupling = new double[MOST_ITERATIONS];

  private int size;
  private boolean exhausted;

  /**
   * @param start a unit vector, or zero
   */
  Lanczos(TangentStiffness tangent, double[] start) {
    this.tangent = tangent;
    basis.add(start);
  }

  /**
   * Iterates until some of the modes stop changing by more than a share of their ω².
   *
   * @param choice is given all so far, from the lowest
   */
  List<Estimate> converge(UnaryOperator<List<Estimate>> choice, double tolerance) {
    List<Estimate> last = List.of();
    for (int wanted = FIRST_ITERATIONS; ; wanted += wanted / 2) {
      while (size < wanted && !exhausted) {
        iterate();
      }
      List<Estimate> before = last;
      List<Estimate> now = choice.apply(estimates());
      if (exhausted
          || !now.isEmpty()
              && now.size() == before.size()
              && IntStream.range(0, now.size())
                  .allMatch(
                      i ->
                          Math.abs(now.get(i).omegaSquared() - before.get(i).omegaSquared())
                              <= tolerance * Math.abs(now.get(i).omegaSquared()))) {
        return now;
      }
      last = now;
    }
  }

  private void iterate() {
    double[] next = tangent.deflection(basis.getLast());
    double length = Math.sqrt(tangent.dot(next, next));
    diagonal[size] = tangent.remove(basis.getLast(), next);
    // Twice, since rounding would bring back the modes that have been found.
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(earlier -> tangent.remove(earlier, next));
    }
    coupling[size] = tangent.normalise(next);
    exhausted = !(coupling[size++] > 1e-10 * length) || size == MOST_ITERATIONS;
    basis.add(next);
  }

  private List<Estimate> estimates() {
    EigenDecompositionSymmetric ofT =
        new EigenDecompositionSymmetric(
            Arrays.copyOf(diagonal, size), Arrays.copyOf(coupling, size - 1));
    List<Estimate> all = new ArrayList<>();
    for (int i = 0; i < size; ) {
      double eigenvalue = ofT.getEigenvalue(i);
      RealVector sum = new ArrayRealVector(size);
      do {
        RealVector vector = ofT.getEigenvector(i++);
        sum.combineToSelf(1, vector.getEntry(0), vector);
      } while (i < size
          && Math.abs(ofT.getEigenvalue(i) - eigenvalue) <= CLUSTER * Math.abs(eigenvalue));
      all.add(
          new Estimate(1 / eigenvalue - TangentStiffness.SHIFT, sum.getEntry(0), sum.toArray()));
    }
    all.sort(Comparator.comparingDouble(Estimate::omegaSquared));
    return all;
  }

  /**
   * As a unit vector. One more solution gives the nodes' turns, which have no mass to show them.
   */
  double[] shape(Estimate mode) {
    double[] sum = new double[tangent.masses.length];
    for (int row = 0; row < mode.inBasis().length; row++) {
      double[] vector = basis.get(row);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += mode.inBasis()[row] * vector[i];
      }
    }
    double[] shape = tangent.deflection(sum);
    tangent.normalise(shape);
    return shape;
  }
}
