package org.kigumi.checks.house;

import java.util.List;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * A stretch of one wall line, in one storey, along which the layers do not change.
 *
 * @param sheathing the multipliers of the walls that reach from sill to beam
 * @param smallWalls those of other walls, each times its share of the height
 * @param elements the ids of the walls and braces that count
 */
public record WallSegment(
    Segment plan,
    double sheathing,
    double smallWalls,
    List<Diagonal> braces,
    List<String> elements) {
  /** Crossed braces of 90 × 90 count as this, not as twice one. */
  private static final double STRONGEST_BRACING = 5;

  /**
   * A brace from sill to beam, by its ends in plan.
   *
   * @param rated its multiplier, which tells its size
   * @param counted what decay has left of that
   * @param slenderness min(1, 3.5 Ld/Ho) in a tall storey, and otherwise 1
   */
  public record Diagonal(Vec3 foot, Vec3 top, double rated, double counted, double slenderness) {}

  /** The rules for adding multipliers up. */
  public enum Rules {
    OLDER(5),
    FROM_2025(7),
    /** What pulls on columns has no cap. */
    UNCAPPED(Double.POSITIVE_INFINITY);

    private final double cap;

    Rules(double cap) {
      this.cap = cap;
    }
  }

  public double multiplier(Rules rules) {
    double bracing =
        Math.min(STRONGEST_BRACING, braces.stream().mapToDouble(Diagonal::counted).sum());
    double slenderness =
        rules == Rules.OLDER
            ? 1
            : braces.stream().mapToDouble(Diagonal::slenderness).min().orElse(1);
    return Math.min(rules.cap, sheathing + bracing * slenderness);
  }

  public Vec3 middle() {
    return plan.at(plan.length() / 2);
  }

  /** Its length in m times its multiplier, along X and Y. */
  public StoreyCentres.Spring quantity(Rules rules) {
    return StoreyCentres.Spring.of(middle(), plan.extent(), plan.length() * multiplier(rules));
  }
}
