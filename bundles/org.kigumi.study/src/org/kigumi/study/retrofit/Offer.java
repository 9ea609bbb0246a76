package org.kigumi.study.retrofit;

import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Joint;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.text.Numbers;

/**
 * A kind of wall or of hardware, at a price in any currency.
 *
 * @param entry a curve or a joint
 * @param layers 2 for a wall on both faces of its bay, and otherwise 1
 * @param price of a metre of wall with all its layers, or of one joint
 */
public record Offer(Specification entry, int layers, double price) {
  public static final double LOWEST_PRICE = 0.1;
  public static final double HIGHEST_PRICE = 1e12;

  boolean isWall() {
    return entry instanceof Curve;
  }

  /** To a hundredth, so that sums are those of the printed prices. */
  double priceAt(Site site) {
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
    TensionSpring pull = ((Joint) entry).getTension();
    return pull == null
        ? 0
        : pull.getK1() * pull.getD1() + Math.max(0, pull.getK2()) * (pull.getD2() - pull.getD1());
  }
}
