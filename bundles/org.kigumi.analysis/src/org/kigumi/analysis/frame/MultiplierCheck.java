package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;

/**
 * The design checks go by a wall's multiplier and a run by its curve, so the two must tell of one
 * wall.
 */
public final class MultiplierCheck {
  private static final Messages TEXT = Messages.of(MultiplierCheck.class);

  /** Of a multiplier of 1, in N/m. */
  private static final double UNIT_SHEAR = 1960;

  // The multiplier over that of the curve. Legal multipliers are well under those of tests.
  private static final double MOST = 1.3;
  private static final double LEAST = 0.4;

  private record Rating(Curve curve, double stated, double implied) {}

  private MultiplierCheck() {}

  /**
   * For a house with no errors. A multiplier of 0 says only that the law does not count the wall.
   */
  public static void run(House house, ProblemCollector problems) {
    Map<Rating, List<Element>> rated = new LinkedHashMap<>();
    for (Element element : house.getElements()) {
      double factor = Math.max(1, element.getStrengthFactor());
      Optional<Rating> rating =
          switch (element) {
            case Wall wall when wall.getCurve() != null ->
                Optional.of(
                    new Rating(
                        wall.getCurve(),
                        wall.isSetMultiplier()
                            ? wall.getMultiplier()
                            : wall.getCurve().getMultiplier(),
                        factor * of(wall.getCurve())));
            case Brace brace ->
                Optional.of(
                    new Rating(
                        brace.getTensionCurve(),
                        brace.isSetMultiplier()
                            ? brace.getMultiplier()
                            : brace.getTensionCurve().getMultiplier(),
                        factor
                            * (of(brace.getTensionCurve()) + of(brace.getCompressionCurve()))
                            / 2));
            default -> Optional.empty();
          };
      rating
          .filter(
              each ->
                  each.stated > MOST * each.implied
                      || each.stated > 0 && each.stated < LEAST * each.implied)
          .ifPresent(each -> rated.computeIfAbsent(each, any -> new ArrayList<>()).add(element));
    }
    rated.forEach(
        (rating, elements) ->
            problems.warning(
                elements.getFirst(),
                TEXT.get(
                    rating.stated > rating.implied ? "multiplier.high" : "multiplier.low",
                    rating.stated,
                    String.valueOf(rating.curve.getId()),
                    Numbers.rounded(rating.implied, 1),
                    elements.size())));
  }

  /** As a test is evaluated: by the load at 1/120, or two thirds of the peak if that is less. */
  public static double of(Curve curve) {
    double drift = Skeletons.PANEL_HEIGHT / 120;
    double atDrift = 0;
    double peak = 0;
    double deformation = 0;
    double force = 0;
    for (CurvePoint point : curve.getPoints()) {
      if (deformation < drift && drift <= point.getDeformation()) {
        atDrift =
            force
                + (point.getForce() - force)
                    * (drift - deformation)
                    / (point.getDeformation() - deformation);
      }
      deformation = point.getDeformation();
      force = point.getForce();
      peak = Math.max(peak, force);
    }
    return Math.min(atDrift, 2 * peak / 3) / (UNIT_SHEAR * Skeletons.PANEL_WIDTH);
  }
}
