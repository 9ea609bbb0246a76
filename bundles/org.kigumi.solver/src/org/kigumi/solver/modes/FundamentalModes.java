package org.kigumi.solver.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.node.NodalShape;
import org.kigumi.solver.run.Simulation;

/**
 * The first modes in which a structure as a whole sways at small amplitude, as ω². Those of a part,
 * such as a hanging bell or a loose wing, do not count, unless nothing holds that part.
 *
 * @param shapes of the two, unless it is unstable
 * @param instability whatever mass it moves
 */
public record FundamentalModes(
    double omegaSquaredX,
    double omegaSquaredY,
    List<NodalShape> shapes,
    Optional<BucklingMode> instability) {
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
    Optional<BucklingMode> buckling =
        tangent.isPositive() ? Optional.empty() : BucklingMode.of(tangent, TangentStiffness.SHIFT);
    if (buckling.isPresent()) {
      return new FundamentalModes(0, 0, List.of(), buckling);
    }
    List<NodalShape> shapes = new ArrayList<>();
    double alongX = lowest(tangent, Vec3.X, shapes);
    double alongY = lowest(tangent, Vec3.Y, shapes);
    // Of a structure that does not stand, even an indifferent way is wanted.
    return new FundamentalModes(
        alongX,
        alongY,
        List.copyOf(shapes),
        Math.min(alongX, alongY) <= MECHANISM
            ? BucklingMode.of(tangent, -TangentStiffness.SHIFT)
            : Optional.empty());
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

  /** Gives its ω², and adds its shape. */
  private static double lowest(TangentStiffness tangent, Vec3 direction, List<NodalShape> shapes) {
    Lanczos lanczos = new Lanczos(tangent, tangent.uniformSway(direction));
    List<Lanczos.Estimate> found =
        lanczos.converge(
            all ->
                List.of(lowestHolding(all, LEAST_MASS_SHARE), lowestHolding(all, MAIN_MASS_SHARE)),
            TOLERANCE);
    shapes.add(TangentStiffness.shape(lanczos.shape(found.getLast())));
    return found.getFirst().omegaSquared() <= MECHANISM
        ? MECHANISM
        : found.getLast().omegaSquared();
  }

  /** The lowest with which the modes so far hold a share of the mass. */
  private static Lanczos.Estimate lowestHolding(List<Lanczos.Estimate> all, double massShare) {
    double held = 0;
    for (Lanczos.Estimate mode : all) {
      held += mode.massShare();
      if (held >= massShare) {
        return mode;
      }
    }
    return all.getLast();
  }
}
