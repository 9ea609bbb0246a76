package org.kigumi.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.kigumi.solver.Damping;
import org.kigumi.solver.StiffnessBound;

/**
 * Measures an element's stiffness against a tremor that reverses in each step, which is how central
 * differences go unstable. For each freedom a twin goes round the loop with that tremor added, and
 * the part of its loads that reverses too gives one column of K, with damping and history as they
 * are.
 */
final class StiffnessAudit {
  /** In m and rad: far below a step of the smallest loop, far above the rounding of a position. */
  private static final double TREMOR = 1e-9;

  private static final double TOLERANCE = 1.02;

  /** A corner of a law upsets the measure for a step or two, so an excess must last this many. */
  private static final int LASTING = 4;

  private StiffnessAudit() {}

  static Optional<String> of(ElementUnderTest specimen, EllipticPath loop, Damping damping) {
    TestFixture plain = new TestFixture(specimen, damping);
    StiffnessBound bound = plain.set().stiffnessBound(0);
    int size = loop.poseAt(0).length;
    List<TestFixture> twins =
        Stream.generate(() -> new TestFixture(specimen, damping)).limit(size).toList();
    double[][] earlier = new double[size][size];
    int lasted = 0;
    for (int step = 0; step <= EllipticPath.STEPS; step++) {
      double tremor = step % 2 == 0 ? TREMOR : -TREMOR;
      double[] loads = plain.moveTo(loop.poseAt(step));
      double[][] scaled = new double[size][size];
      for (int j = 0; j < size; j++) {
        double[] pose = loop.poseAt(step);
        pose[j] += tremor;
        double[] trembling = twins.get(j).moveTo(pose);
        for (int i = 0; i < size; i++) {
          double response = trembling[i] - loads[i];
          double entry =
              (earlier[i][j] - response)
                  / (2 * tremor)
                  / Math.sqrt(limit(bound, i) * limit(bound, j));
          earlier[i][j] = response;
          scaled[i][j] += entry / 2;
          scaled[j][i] += entry / 2;
        }
      }
      lasted = isWithin(scaled, TOLERANCE) ? 0 : lasted + 1;
      if (lasted == LASTING) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "it is %.3g times as stiff as its %s allows",
                largestEigenvalue(scaled),
                bound));
      }
    }
    return Optional.empty();
  }

  /** A bound of zero is taken as very small, so that it can be divided by. */
  private static double limit(StiffnessBound bound, int freedom) {
    return Math.max(
        1e-9, freedom % EllipticPath.FREEDOMS < 3 ? bound.translation() : bound.rotation());
  }

  /** Every eigenvalue is under a limit if the limit less the matrix is positive definite. */
  private static boolean isWithin(double[][] symmetric, double limit) {
    if (!Arrays.stream(symmetric).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return false;
    }
    try {
      RealMatrix margin =
          MatrixUtils.createRealIdentityMatrix(symmetric.length)
              .scalarMultiply(limit)
              .subtract(MatrixUtils.createRealMatrix(symmetric));
      return new CholeskyDecomposition(margin).getDeterminant() >= 0;
    } catch (MathIllegalArgumentException beyond) {
      return false;
    }
  }

  private static double largestEigenvalue(double[][] symmetric) {
    return isWithin(symmetric, 1e30)
        ? Arrays.stream(
                new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(symmetric))
                    .getEigenvalues())
            .max()
            .orElseThrow()
        : Double.NaN;
  }
}
