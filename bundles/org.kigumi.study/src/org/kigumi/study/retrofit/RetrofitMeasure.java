package org.kigumi.study.retrofit;

import java.util.stream.Stream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.io.Numbers;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Finish;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;

/**
 * A kind of wall or of hardware, at a price in any currency.
 *
 * @param entry a curve or a joint
 * @param layers 2 for a wall on both faces of its bay, and otherwise 1
 * @param price of a metre of wall with all its layers, or of one joint
 * @param weight of one layer of a wall, in N/m². That of hardware is a few newtons, and left out
 */
public record RetrofitMeasure(Specification entry, int layers, double price, double weight) {
  public static final double HEAVIEST = 10e3;

  /** In N/m²: 12 mm of plywood or gypsum, with its battens and finish. */
  private static final double BOARD = 150;

  public static final double LOWEST_PRICE = 0.1;
  public static final double HIGHEST_PRICE = 1e12;

  public RetrofitMeasure(Specification entry, int layers, double price) {
    this(entry, layers, price, usualWeight(entry));
  }

  /** That of the catalogue's outer wall for its curves of mud and mortar; otherwise a board's. */
  private static double usualWeight(Specification entry) {
    return Stream.of("mud", "mortar")
        .filter(String.valueOf(entry.getId())::startsWith)
        .flatMap(kind -> BuiltInCatalogue.copyOf(Literals.FINISH, kind + "-outer-wall").stream())
        .map(finish -> ((Finish) finish).getDeadLoad())
        .findFirst()
        .orElse(BOARD);
  }

  public RetrofitMeasure weighing(double other) {
    return new RetrofitMeasure(entry, layers, price, other);
  }

  /** In N. */
  double weightAt(RetrofitSite site) {
    return site.isBay() ? layers * weight * site.width() * (site.end().z() - site.start().z()) : 0;
  }

  boolean isWall() {
    return entry instanceof Curve;
  }

  /** To a hundredth, so that sums are those of the printed prices. */
  double priceAt(RetrofitSite site) {
    return Numbers.rounded(site.isBay() ? price * site.width() : price, 2);
  }

  double strength() {
    return layers * strengthOf(entry);
  }

  /** The peak of a curve, or of a joint in tension, in N. */
  static double strengthOf(Specification entry) {
    if (entry instanceof Curve curve) {
      return curve.getPoints().stream().mapToDouble(CurvePoint::getForce).max().orElse(0);
    }
    return Skeletons.peakTension((Joint) entry);
  }
}
