package org.kigumi.drawing;

import java.util.List;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * The framing plan of a level (伏図): what lies at the level, and what stands on it.
 *
 * @param from the lowest height that it shows
 * @param to the height at which the next plan takes over
 */
public record FramingPlan(
    Level datum, double z, double from, double to, List<Item> uprights, List<Item> horizontals)
    implements DrawingSheet {
  private static final Messages TEXT = Messages.of(FramingPlan.class);

  public static FramingPlan of(House house, Level level) {
    double z = level.getZ();
    return new FramingPlan(
        level,
        z,
        house.getLevels().stream().anyMatch(other -> other.getZ() < z)
            ? z
            : Double.NEGATIVE_INFINITY,
        house.getLevels().stream()
            .mapToDouble(Level::getZ)
            .filter(other -> other > z)
            .min()
            .orElse(Double.POSITIVE_INFINITY),
        List.copyOf(ElementPoints.sorted(house.getGridLinesX())),
        List.copyOf(ElementPoints.sorted(house.getGridLinesY())));
  }

  @Override
  public String title() {
    return TEXT.get("title.plan", String.valueOf(datum.getId()));
  }

  @Override
  public PlanePoint project(Vec3 point) {
    return new PlanePoint(point.x(), point.y());
  }

  @Override
  public double depth(Vec3 point) {
    return point.z() - z;
  }

  @Override
  public Vec3 lift(PlanePoint point, double depth) {
    return new Vec3(point.x(), point.y(), z + depth);
  }

  /**
   * A column or wall is on every plan that it rises through. Anything else is on that of its
   * middle.
   */
  @Override
  public boolean shows(Element element) {
    double low = ElementPoints.low(element);
    double high = ElementPoints.high(element);
    boolean stands =
        element instanceof Member member ? Positions.isUpright(member) : element instanceof Span;
    if (stands && high - low > 2 * Positions.TOLERANCE) {
      return high > from + Positions.TOLERANCE && low < to - Positions.TOLERANCE;
    }
    double middle = (low + high) / 2 + Positions.TOLERANCE;
    return middle >= from && middle < to;
  }
}
