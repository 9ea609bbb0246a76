package org.kigumi.checks.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.kigumi.checks.code.LimitFactors;
import org.kigumi.checks.code.OneMass;

/** Where a capacity curve meets the demand at its own period and damping (等価線形化法). SI. */
public final class EquivalentLinearisation {
  /** The acceleration that an earthquake asks of one mass, at 5 % damping. */
  @FunctionalInterface
  public interface Demand {
    double on(OneMass system);
  }

  /**
   * @param angles the drift angle of each storey
   */
  public record Point(OneMass system, double[] angles, double damping, double demand) {
    double reserve() {
      return system.acceleration() - demand;
    }
  }

  private final List<Point> points = new ArrayList<>();

  /**
   * @param systems along the curve, after its origin
   * @param damageAngle the drift angle from which damping grows
   * @param hysteresis γ
   */
  public EquivalentLinearisation(
      List<OneMass> systems,
      List<double[]> angles,
      Demand demand,
      double damageAngle,
      double hysteresis) {
    double damageStiffness = 0;
    double before = 0;
    for (int i = 0; i < systems.size(); i++) {
      OneMass system = systems.get(i);
      double worst = Arrays.stream(angles.get(i)).max().orElseThrow();
      double stiffness = system.shear() / system.displacement();
      if (before < damageAngle) {
        double share = worst > damageAngle && i > 0 ? (damageAngle - before) / (worst - before) : 1;
        damageStiffness += share * (stiffness - damageStiffness);
        before = worst;
      }
      double damping = LimitFactors.damping(hysteresis, damageStiffness / stiffness);
      points.add(
          new Point(system, angles.get(i), damping, LimitFactors.fh(damping) * demand.on(system)));
    }
  }

  public List<Point> points() {
    return List.copyOf(points);
  }

  /** The first meeting; empty if the curve ends below the demand. */
  public Optional<Point> response() {
    return IntStream.range(0, points.size())
        .filter(i -> points.get(i).reserve() >= 0)
        .mapToObj(
            i -> {
              Point after = points.get(i);
              Point before =
                  i > 0
                      ? points.get(i - 1)
                      : new Point(
                          new OneMass(after.system.mass(), 0, 0),
                          new double[after.angles.length],
                          after.damping,
                          after.demand);
              return between(
                  before, after, before.reserve() / (before.reserve() - after.reserve()));
            })
        .findFirst();
  }

  private static Point between(Point one, Point other, double share) {
    DoubleBinaryOperator mix = (first, second) -> first + share * (second - first);
    return new Point(
        new OneMass(
            mix.applyAsDouble(one.system.mass(), other.system.mass()),
            mix.applyAsDouble(one.system.displacement(), other.system.displacement()),
            mix.applyAsDouble(one.system.shear(), other.system.shear())),
        IntStream.range(0, one.angles.length)
            .mapToDouble(i -> mix.applyAsDouble(one.angles[i], other.angles[i]))
            .toArray(),
        mix.applyAsDouble(one.damping, other.damping),
        mix.applyAsDouble(one.demand, other.demand));
  }
}
