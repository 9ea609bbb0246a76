package org.kigumi.study.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.study.run.ContentDigest;

/**
 * Seeded lognormal factors of mean 1 on strengths, weights and friction. A factor depends only on
 * the seed, the sample and what it multiplies, so all cases of a study meet the same samples.
 */
public record LognormalScatter(Map<Quantity, Spread> spreads, int samples, long seed) {
  /** Of a coefficient of variation. Beyond it, many samples leave the range that a house allows. */
  public static final double WIDEST = 0.5;

  public static final int MOST_SAMPLES = Study.MOST_RUNS;

  public static final int USUAL_SAMPLES = 20;
  public static final long LARGEST_SEED = 999_999_999;

  /** What can scatter. */
  public enum Quantity {
    STRENGTH(Literals.ELEMENT__STRENGTH_FACTOR),
    WEIGHT(
        Literals.LEVEL__WEIGHT,
        Literals.POINT_WEIGHT__WEIGHT,
        Literals.FLOOR_AREA__LOAD,
        Literals.FINISH__DEAD_LOAD,
        Literals.FINISH__LIVE_LOAD,
        Literals.FINISH__ACTUAL_LIVE_LOAD),
    FRICTION(
        Literals.HOUSE__STATIC_FRICTION,
        Literals.HOUSE__KINETIC_FRICTION,
        Literals.FOOT__STATIC_FRICTION,
        Literals.FOOT__KINETIC_FRICTION,
        Literals.TERRACE__STATIC_FRICTION,
        Literals.TERRACE__KINETIC_FRICTION);

    private final List<EAttribute> attributes;

    Quantity(EAttribute... attributes) {
      this.attributes = List.of(attributes);
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Coefficients of variation.
   *
   * @param whole of one factor that the whole house shares
   * @param each of a further factor for each element, level, finish or foot
   */
  public record Spread(double whole, double each) {}

  /** From coefficients of variation, of which any may be zero. */
  public static LognormalScatter ofWholeHouse(
      double strength, double weight, double friction, int samples, long seed) {
    Map<Quantity, Spread> spreads =
        new TreeMap<>(
            Map.of(
                Quantity.STRENGTH, new Spread(strength, 0),
                Quantity.WEIGHT, new Spread(weight, 0),
                Quantity.FRICTION, new Spread(friction, 0)));
    spreads.values().removeIf(spread -> spread.whole() == 0);
    return new LognormalScatter(spreads, samples, seed);
  }

  /** The factor that the whole house shares, for each quantity that scatters. */
  public Map<String, Double> sharedFactors(int sample) {
    Map<String, Double> factors = new TreeMap<>();
    spreads.forEach(
        (quantity, spread) ->
            factors.put(quantity.id(), draw(sample, quantity.id(), spread.whole())));
    return factors;
  }

  void applyTo(House house, int sample) {
    spreads.forEach(
        (quantity, spread) -> {
          if (quantity == Quantity.FRICTION && spread.each() > 0) {
            FootElements.withOwnFriction(house);
          }
          double shared = draw(sample, quantity.id(), spread.whole());
          multiply(house, quantity, shared);
          for (EObject object : house.eContents()) {
            if (object instanceof Item item) {
              String name = quantity.id() + " " + item.eClass().getName() + " " + item.getId();
              // A joint within a member takes that member's factor as well, and so has the shared
              // one.
              double common = item instanceof InnerJoint ? 1 : shared;
              multiply(item, quantity, common * draw(sample, name, spread.each()));
            }
          }
        });
  }

  /** An attribute that is unset goes on following the one that it inherits. */
  private static void multiply(EObject object, Quantity quantity, double factor) {
    for (EAttribute attribute : quantity.attributes) {
      if (attribute.getEContainingClass().isInstance(object)
          && (object.eIsSet(attribute) || !attribute.isUnsettable())) {
        object.eSet(attribute, (Double) object.eGet(attribute) * factor);
      }
    }
  }

  /**
   * exp(σz − σ²/2) with σ² = ln(1 + V²), rounded so that a table gives it in full. Random and
   * StrictMath are specified to the bit, so every machine draws the same.
   */
  private double draw(int sample, String name, double variation) {
    if (variation == 0) {
      return 1;
    }
    double normal =
        new Random(ContentDigest.numberOf(seed + " " + sample + " " + name)).nextGaussian();
    double sigma = StrictMath.sqrt(StrictMath.log1p(variation * variation));
    return Numbers.rounded(StrictMath.exp(sigma * normal - sigma * sigma / 2), 4);
  }
}
