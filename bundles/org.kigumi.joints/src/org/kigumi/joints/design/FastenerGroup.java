package org.kigumi.joints.design;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kigumi.geometry.PlanePoint;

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
  public record Share(PlanePoint place, PlanePoint force, double strength) {
    public double ratio() {
      return force.length() / strength;
    }
  }

  private final List<PlanePoint> places;
  private final DowelFastener fastener;
  private final int planes;
  private final List<Double> grains;
  private final PlanePoint centre;

  /**
   * @param places at least two, and all apart
   * @param grains the direction of each timber at a shear plane: one against steel, or two
   */
  public FastenerGroup(
      List<PlanePoint> places, DowelFastener fastener, int planes, List<Double> grains) {
    this.places = List.copyOf(places);
    this.fastener = fastener;
    this.planes = planes;
    this.grains = List.copyOf(grains);
    centre = findCentre();
  }

  public List<PlanePoint> places() {
    return places;
  }

  /** The point about which it turns under a moment alone. */
  public PlanePoint centre() {
    return centre;
  }

  /** R = ns Σ K r² (equations 7 and 27). */
  public double rotationalStiffness() {
    return planes
        * places.stream()
            .mapToDouble(place -> turning(place, centre) * Math.pow(place.distance(centre), 2))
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
    PlanePoint even = new PlanePoint(axial, shear).times(1.0 / (planes * places.size()));
    return places.stream()
        .map(
            place -> {
              PlanePoint force =
                  even.plus(slip(place, centre).times(turning(place, centre) * rotation));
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

  private double turning(PlanePoint place, PlanePoint about) {
    return slipModulus(directionOf(slip(place, about)));
  }

  /**
   * The report turns the group about its middle. For a lopsided pattern the forces balance only
   * about the centroid of the stiffnesses, which themselves depend on that point.
   */
  private PlanePoint findCentre() {
    PlanePoint about = centroid(place -> 1);
    double radius = places.stream().mapToDouble(about::distance).max().orElseThrow();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      PlanePoint guess = about;
      PlanePoint found = centroid(place -> turning(place, guess));
      if (found.distance(guess) < SETTLED * radius) {
        break;
      }
      about = guess.toward(found, 0.2);
    }
    return about;
  }

  private PlanePoint centroid(ToDoubleFunction<PlanePoint> weight) {
    return places.stream()
        .reduce(PlanePoint.ZERO, (sum, place) -> sum.plus(place.times(weight.applyAsDouble(place))))
        .times(1 / places.stream().mapToDouble(weight).sum());
  }

  /** For a rotation of one. */
  private static PlanePoint slip(PlanePoint place, PlanePoint about) {
    return place.minus(about).left();
  }

  private static double directionOf(PlanePoint vector) {
    return Math.atan2(vector.y(), vector.x());
  }
}
