package org.kigumi.solver.law;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A force-deformation polyline from the origin that ends at zero force. */
public final class Skeleton {
  private final double[] deformations;
  private final double[] forces;
  private final double steepestSlope;
  private final double peakDeformation;

  private Skeleton(double[] deformations, double[] forces) {
    int last = forces.length - 1;
    if (last < 2 || forces[last] != 0) {
      throw new IllegalArgumentException("a skeleton needs a corner, and must end at zero force");
    }
    for (int i = 1; i <= last; i++) {
      boolean advances = deformations[i] > deformations[i - 1] && Double.isFinite(deformations[i]);
      if (!advances || !(i == last || forces[i] > 0 && Double.isFinite(forces[i]))) {
        throw new IllegalArgumentException(
            "corner " + i + " must lie further on, above zero force");
      }
    }
    this.deformations = deformations;
    this.forces = forces;
    steepestSlope =
        IntStream.rangeClosed(1, last).mapToDouble(this::slopeBefore).max().orElseThrow();
    peakDeformation =
        deformations[
            IntStream.rangeClosed(1, last)
                .reduce(1, (peak, i) -> forces[i] >= forces[peak] ? i : peak)];
  }

  /** From the corners after the origin, as D1, P1, D2, P2 and so on. */
  public static Skeleton of(double... corners) {
    if (corners.length % 2 != 0) {
      throw new IllegalArgumentException("corners come in pairs of deformation and force");
    }
    double[] deformations = new double[corners.length / 2 + 1];
    double[] forces = new double[deformations.length];
    for (int i = 1; i < forces.length; i++) {
      deformations[i] = corners[2 * i - 2];
      forces[i] = corners[2 * i - 1];
    }
    return new Skeleton(deformations, forces);
  }

  /** Slope k1 up to d1, k2 up to d2, then the falling slope k3 until the force is zero. */
  public static Skeleton ofSlopes(double k1, double k2, double k3, double d1, double d2) {
    double second = k1 * d1 + k2 * (d2 - d1);
    return of(d1, k1 * d1, d2, second, d2 - second / k3, 0);
  }

  public Skeleton scaled(double deformationFactor, double forceFactor) {
    return new Skeleton(
        Arrays.stream(deformations).map(d -> d * deformationFactor).toArray(),
        Arrays.stream(forces).map(f -> f * forceFactor).toArray());
  }

  /** The same after some play, over which it gains only a trace of its first corner's force. */
  public Skeleton delayed(double play) {
    return of(
        DoubleStream.concat(
                DoubleStream.of(play, 1e-4 * forces[1]),
                IntStream.range(1, forces.length)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.of(play + deformations[i], forces[i])))
            .toArray());
  }

  /** The force at a deformation of zero or more; zero past the end. */
  public double force(double deformation) {
    for (int i = 1; i < forces.length; i++) {
      if (deformation < deformations[i]) {
        return forces[i - 1] + slopeBefore(i) * (deformation - deformations[i - 1]);
      }
    }
    return 0;
  }

  /** The deformations of its corners, the end included. */
  public double[] corners() {
    return Arrays.copyOfRange(deformations, 1, deformations.length);
  }

  public double firstCorner() {
    return deformations[1];
  }

  public double end() {
    return deformations[deformations.length - 1];
  }

  public double firstSlope() {
    return slopeBefore(1);
  }

  /** The steepest rising slope, with which a spring unloads and reloads. */
  public double steepestSlope() {
    return steepestSlope;
  }

  /** The last deformation at which the force is greatest. */
  public double peakDeformation() {
    return peakDeformation;
  }

  public double peakForce() {
    return force(peakDeformation());
  }

  private double slopeBefore(int corner) {
    return (forces[corner] - forces[corner - 1])
        / (deformations[corner] - deformations[corner - 1]);
  }
}
