package org.kigumi.checks.house;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * How a storey twists (Enforcement Order, article 82-6).
 *
 * @param twisting KR, about the centre of stiffness
 */
public record StoreyTorsion(
    List<StoreyCentres.Spring> springs, Vec3 mass, Vec3 centre, double twisting) {
  /** Empty unless the springs resist both ways. */
  public static Optional<StoreyTorsion> of(List<StoreyCentres.Spring> springs, Vec3 mass) {
    return StoreyCentres.Spring.centreOf(springs, 0)
        .map(
            centre ->
                new StoreyTorsion(
                    springs,
                    mass,
                    centre,
                    springs.stream()
                        .mapToDouble(
                            spring -> {
                              Vec3 arm = spring.at().minus(centre);
                              return spring.alongX() * arm.y() * arm.y()
                                  + spring.alongY() * arm.x() * arm.x();
                            })
                        .sum()));
  }

  public double radius(PlanDirection force) {
    return Math.sqrt(twisting / springs.stream().mapToDouble(force::share).sum());
  }

  /** Re. It has no bound where nothing resists twisting. */
  public double eccentricity(PlanDirection force) {
    return radius(force) < Positions.TOLERANCE
        ? Double.POSITIVE_INFINITY
        : Math.abs(force.across().of(mass.minus(centre))) / radius(force);
  }
}
