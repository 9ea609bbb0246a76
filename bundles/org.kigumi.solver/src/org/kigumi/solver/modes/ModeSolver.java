package org.kigumi.solver.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;

/** Finds the lowest modes that sway or twist a settled structure. */
public final class ModeSolver {
  /** A mode counts if it holds this share of the mass in X, in Y or in twist. */
  private static final double LEAST_SHARE = 0.005;

  private static final double TOLERANCE = 1e-4;

  private record Found(double omegaSquared, double[] vector) {}

  private ModeSolver() {}

  /**
   * The simulation should not be run on afterwards. Fewer come back where the structure has no
   * more.
   */
  public static List<NaturalMode> lowest(Simulation settled, int count) {
    TangentStiffness tangent = new TangentStiffness(settled);
    List<Found> candidates = new ArrayList<>();
    for (double[] start :
        List.of(tangent.uniformSway(Vec3.X), tangent.uniformSway(Vec3.Y), tangent.twist())) {
      candidates.addAll(excitedBy(start, tangent, count));
    }
    candidates.sort(Comparator.comparingDouble(Found::omegaSquared));
    List<Found> distinct = new ArrayList<>();
    for (Found candidate : candidates) {
      if (distinct.size() < count && isNew(candidate.vector(), distinct, tangent)) {
        distinct.add(candidate);
      }
    }
    return distinct.stream()
        .map(
            mode ->
                new NaturalMode(
                    2 * Math.PI / Math.sqrt(mode.omegaSquared()),
                    TangentStiffness.shape(mode.vector()).shifts()))
        .toList();
  }

  private static List<Found> excitedBy(double[] start, TangentStiffness tangent, int count) {
    Lanczos lanczos = new Lanczos(tangent, start);
    return lanczos
        .converge(
            all ->
                all.stream().filter(mode -> mode.massShare() >= LEAST_SHARE).limit(count).toList(),
            TOLERANCE)
        .stream()
        .filter(mode -> mode.omegaSquared() > 0 && Double.isFinite(mode.omegaSquared()))
        .map(mode -> new Found(mode.omegaSquared(), lanczos.shape(mode)))
        .toList();
  }

  /**
   * One mode is found from several starts, while a symmetric house has two of one period. Taking
   * the known ones out tells which: it leaves the vector with little, or makes it the second of the
   * pair.
   */
  private static boolean isNew(double[] vector, List<Found> known, TangentStiffness tangent) {
    known.forEach(other -> tangent.remove(other.vector(), vector));
    return tangent.normalise(vector) > 0.5;
  }
}
