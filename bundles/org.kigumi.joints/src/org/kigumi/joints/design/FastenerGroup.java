package org.kigumi.joints.design;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * A moment joint of like fasteners (HOWTEC 1997, chapter 6). X runs along the member's grain, and
 * moments and angles go anticlockwise.
 */
public final class FastenerGroup {
  private static final int MOST_ROUNDS = 2000;

  /** Of the group's radius. */
  private static final double SETTLED = 1e-12;

  /**
   * What one fastener carries in one shear plane.
   *
   * @param strength in the direction of the force
   */
  public record Share(Vector2D place, Vector2D force, double strength) {
    public double ratio() {
      return force.getNorm() / strength;
    }
  }

  private final List<Vector2D> places;
  private final DowelFastener fastener;
  private final int planes;
  private final List<Double> grains;
  private final Vector2D centre;

  /**
   * @param places at least two, and all apart
   * @param grains the direction of each timber at a shear plane: one against steel, or two
   */
  public FastenerGroup(List<Vector2D> places, DowelFastener fastener, int planes, List<Double> grains) {
    this.places = List.copyOf(places);
    this.fastener = fastener;
    this.planes = planes;
    this.grains = List.copyOf(grains);
    centre = findCentre();
  }

  public List<Vector2D> places() {
    return places;
  }

  /** The point about which it turns under a moment alone. */
  public Vector2D centre() {
    return centre;
  }

  /** R = ns Σ K r² (equations 7 and 27). */
  public double rotationalStiffness() {
    return planes
        * places.stream()
            .mapToDouble(place -> turning(place, centre) * place.distanceSq(centre))
            .sum();
  }

  /** Of the whole group when it slides in a direction (equations 11 and 31). */
  public double stiffness(double direction) {
    return planes * places.size() * slipModulus(direction);
  }

  public double strength(double direction) {
    return planes * places.size() * strengthOfOne(direction);
  }

  /** Equations 16 to 21, and 34 to 37. Shear and axial force act at the centroid. */
  public List<Share> shares(double moment, double shear, double axial) {
    double rotation = moment / rotationalStiffness();
    Vector2D even = new Vector2D(axial, shear).scalarMultiply(1.0 / (planes * places.size()));
    return places.stream()
        .map(
            place -> {
              Vector2D force = even.add(turning(place, centre) * rotation, slip(place, centre));
              return new Share(place, force, strengthOfOne(directionOf(force)));
            })
        .toList();
  }

  /** The moment, acting alone, at which the first fastener reaches its strength. */
  public double momentCapacity() {
    return 1 / shares(1, 0, 0).stream().mapToDouble(Share::ratio).max().orElseThrow();
  }

  /**
   * The rotation, each way, that is lost to holes wider than their bolts once all bear: half the
   * clearance over the radius (chapter 2), with radii weighted by the moment that they carry.
   */
  public double play(double clearance) {
    double force =
        planes
            * places.stream()
                .mapToDouble(place -> turning(place, centre) * place.distance(centre))
                .sum();
    return clearance / 2 * force / rotationalStiffness();
  }

  /**
   * @param friction at one fastener in one shear plane
   */
  public double grip(double friction) {
    return planes * friction * places.stream().mapToDouble(centre::distance).sum();
  }

  /** The timbers' beds are in series (equation 26). */
  private double slipModulus(double direction) {
    return 1
        / grains.stream()
            .mapToDouble(grain -> 1 / fastener.slipModulus().at(direction - grain))
            .sum();
  }

  private double strengthOfOne(double direction) {
    return grains.stream()
        .mapToDouble(grain -> fastener.strength().at(direction - grain))
        .min()
        .orElseThrow();
  }

  private double turning(Vector2D place, Vector2D about) {
    return slipModulus(directionOf(slip(place, about)));
  }

  /**
   * The report turns the group about its middle. For a lopsided pattern the forces balance only
   * about the centroid of the stiffnesses, which themselves depend on that point.
   */
  private Vector2D findCentre() {
    Vector2D about = centroid(place -> 1);
    double radius = places.stream().mapToDouble(about::distance).max().orElseThrow();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Vector2D guess = about;
      Vector2D found = centroid(place -> turning(place, guess));
      if (found.distance(guess) < SETTLED * radius) {
        break;
      }
      about = new Vector2D(0.8, guess, 0.2, found);
    }
    return about;
  }

  private Vector2D centroid(ToDoubleFunction<Vector2D> weight) {
    return places.stream()
        .reduce(Vector2D.ZERO, (sum, place) -> sum.add(weight.applyAsDouble(place), place))
        .scalarMultiply(1 / places.stream().mapToDouble(weight).sum());
  }

  /** For a rotation of one. */
  private static Vector2D slip(Vector2D place, Vector2D about) {
    return new Vector2D(about.getY() - place.getY(), place.getX() - about.getX());
  }

  private static double directionOf(Vector2D vector) {
    return Math.atan2(vector.getY(), vector.getX());
  }
}
