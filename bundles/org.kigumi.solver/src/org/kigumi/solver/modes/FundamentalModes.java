package org.kigumi.solver.modes;

import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;

/**
 * The first modes in which a structure as a whole sways at small amplitude, as ω². Those of a part,
 * such as a hanging bell or a loose wing, do not count, unless nothing holds that part.
 *
 * @param instability whatever mass it moves
 */
public record FundamentalModes(
    double omegaSquaredX, double omegaSquaredY, Optional<BucklingMode> instability) {
  // The share of the mass that the modes so far must hold: to show a mechanism, and to be the
  // structure's own.
  private static final double LEAST_MASS_SHARE = 0.05;
  private static final double MAIN_MASS_SHARE = 0.4;

  private static final double TOLERANCE = 1e-3;

  /** Below this ω², a period of a minute, nothing holds the structure. */
  private static final double MECHANISM = 0.01;

  /** Of a simulation that has settled. It should not be run on afterwards. */
  public static FundamentalModes of(Simulation settled) {
    TangentStiffness tangent = new TangentStiffness(settled);
    Stream<Vec3> directions = Stream.of(Vec3.X, Vec3.Y);
    double[] lowest =
        (settled.effort().threads() > 1 ? directions.parallel() : directions)
            .mapToDouble(direction -> lowest(tangent, direction))
            .toArray();
    return new FundamentalModes(
        lowest[0],
        lowest[1],
        BucklingMode.of(tangent, settled.structure(), Math.min(lowest[0], lowest[1]) <= MECHANISM));
  }

  public boolean stands() {
    return standsInX() && standsInY() && instability.isEmpty();
  }

  public boolean standsInX() {
    return omegaSquaredX > MECHANISM;
  }

  public boolean standsInY() {
    return omegaSquaredY > MECHANISM;
  }

  public double periodX() {
    return 2 * Math.PI / Math.sqrt(omegaSquaredX);
  }

  public double periodY() {
    return 2 * Math.PI / Math.sqrt(omegaSquaredY);
  }

  public double firstPeriod() {
    return Math.max(periodX(), periodY());
  }

  private static double lowest(TangentStiffness tangent, Vec3 direction) {
    Lanczos lanczos = new Lanczos(tangent, tangent.uniformSway(direction));
    // Estimates only fall as the iteration goes on, so one that is a mechanism's is final.
    return lanczos
        .converge(
            () -> {
              double lowest = lanczos.lowestHolding(LEAST_MASS_SHARE);
              return lowest <= MECHANISM
                  ? new double[] {MECHANISM}
                  : new double[] {lanczos.lowestHolding(MAIN_MASS_SHARE), lowest};
            },
            TOLERANCE)[0];
  }
}
