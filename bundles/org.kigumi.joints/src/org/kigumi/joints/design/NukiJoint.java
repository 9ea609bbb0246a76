package org.kigumi.joints.design;

import java.util.List;
import org.kigumi.solver.law.Skeleton;

/**
 * A nuki in a column, by Inayama's triangular embedment: two zones of contact, and their friction.
 * No publication of this form has been checked. Cy is 1, since the column covers the nuki's width.
 *
 * @param length within the column: its depth, or for a nuki that ends there the tenon's length
 * @param through whether it goes on beyond the column
 */
public record NukiJoint(
    double length, double width, double depth, boolean through, Wood wood, double friction) {
  /** Of the first slope: the second, and the falling one (Nakagawa 2019, section 5.2.3). */
  private static final double LATER_SLOPES = 1.0 / 8;

  /**
   * @param modulus along the grain
   * @param bearingStrength Fcv, across the grain
   * @param spread n: how much less embedment spreads across the grain than along it
   */
  public record Wood(
      double modulus, double bendingStrength, double bearingStrength, double spread) {}

  /**
   * @param length xp
   * @param spreading Cx, which is 1 where the nuki ends
   */
  private record Zone(double length, double spreading) {}

  /** Each zone's force at its lever, and the friction couple μ N Z0. */
  public double stiffness() {
    return zones().stream()
        .mapToDouble(
            zone ->
                force(zone) * (zone.length * (1 - 1 / (3 * zone.spreading)) + friction * depth / 2))
        .sum();
  }

  /** The least of θy = Z0 Fm / (xp E90 √(Cx Cxm Cym)), with Fm = 0.8 Fcv. */
  public double yieldRotation() {
    double acrossGrain = 1 + 4 * depth / (3 * wood.spread * width);
    return zones().stream()
        .mapToDouble(
            zone ->
                depth
                    * 0.8
                    * wood.bearingStrength
                    / (zone.length
                        * crossModulus()
                        * Math.sqrt(zone.spreading * alongGrain(zone.length) * acrossGrain)))
        .min()
        .orElseThrow();
  }

  public double yieldMoment() {
    return stiffness() * yieldRotation();
  }

  /** At which its own section breaks. */
  public double peakMoment() {
    return wood.bendingStrength * width * depth * depth / 6;
  }

  /** A nuki that breaks before it embeds is straight up to its peak. */
  public Skeleton skeleton() {
    double later = LATER_SLOPES * stiffness();
    boolean embeds = yieldMoment() < 0.99 * peakMoment();
    double corner = embeds ? yieldRotation() : 0.99 * peakMoment() / stiffness();
    return Skeleton.ofSlopes(
        stiffness(), later, -later, corner, corner + (peakMoment() - stiffness() * corner) / later);
  }

  /** The two carry the same force. With a free tip that gives xp² Cxm = (l − xp)² at the mouth. */
  private List<Zone> zones() {
    double mouth = through ? length / 2 : length * length / (2 * length + 4 * depth / 3);
    return List.of(
        new Zone(mouth, alongGrain(mouth)),
        new Zone(length - mouth, through ? alongGrain(mouth) : 1));
  }

  /** N/θ = xp² yp Cx E90/(2 Z0). */
  private double force(Zone zone) {
    return zone.length * zone.length * width * zone.spreading * crossModulus() / (2 * depth);
  }

  private double crossModulus() {
    return wood.modulus / 50;
  }

  /** Cxm. */
  private double alongGrain(double contact) {
    return 1 + 4 * depth / (3 * contact);
  }
}
