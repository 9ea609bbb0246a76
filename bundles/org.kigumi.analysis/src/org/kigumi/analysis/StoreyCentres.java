package org.kigumi.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;

/**
 * The centres of mass and of stiffness of one storey, in plan.
 *
 * @param storey the id of the level that it stands on
 * @param mass that of everything which the storey carries
 * @param stiffness absent unless walls or braces resist both ways
 */
public record StoreyCentres(String storey, Vec3 mass, Optional<Vec3> stiffness) {
  /** The racking at which a wall's secant stiffness is taken. */
  static final double ANGLE = 1.0 / 150;

  /** A bay filled over less of its storey's height holds only the small walls of an opening. */
  private static final double LEAST_FILL = 2.0 / 3;

  /** What a panel resists along X and along Y, at its middle. */
  public record Spring(Vec3 at, double alongX, double alongY) {
    /** A panel at an angle counts by the square of its cosine. */
    public static Spring of(Vec3 at, Vec3 extent, double stiffness) {
      Vec3 along = Segment.flat(extent).unit();
      return new Spring(at, stiffness * along.x() * along.x(), stiffness * along.y() * along.y());
    }

    /** xs = Σ Ky·x / Σ Ky and ys = Σ Kx·y / Σ Kx, if they resist both ways. */
    public static Optional<Vec3> centreOf(List<Spring> springs, double z) {
      double alongX = 0;
      double alongY = 0;
      Vec3 moment = Vec3.ZERO;
      for (Spring spring : springs) {
        alongX += spring.alongX;
        alongY += spring.alongY;
        moment =
            moment.plus(new Vec3(spring.alongY * spring.at.x(), spring.alongX * spring.at.y(), 0));
      }
      return alongX > 0 && alongY > 0
          ? Optional.of(new Vec3(moment.x() / alongY, moment.y() / alongX, z))
          : Optional.empty();
    }
  }

  /** Those of the panels between two heights. */
  public static List<Spring> springs(House house, ElementTypes types, double bottom, double top) {
    return new Band(bottom, top).springs(house, types);
  }

  /** From the lowest storey. */
  public static List<StoreyCentres> of(HouseStructure built, ElementTypes types) {
    List<Level> levels = built.mesh().frame().floors();
    return IntStream.range(1, levels.size())
        .mapToObj(
            i -> {
              double bottom = levels.get(i - 1).getZ();
              double top = levels.get(i).getZ();
              return new StoreyCentres(
                  String.valueOf(levels.get(i - 1).getId()),
                  massAbove(built, (bottom + top) / 2),
                  Spring.centreOf(springs(built.house(), types, bottom, top), bottom));
            })
        .toList();
  }

  private static Vec3 massAbove(HouseStructure built, double z) {
    List<RestNode> carried =
        built.structure().nodes().stream().filter(node -> node.position().z() > z + 1e-9).toList();
    return carried.stream()
        .map(node -> node.position().times(node.mass()))
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(1 / carried.stream().mapToDouble(RestNode::mass).sum());
  }

  /** The heights of one storey. */
  private record Band(double bottom, double top) {
    /** A part-height panel counts by its share. */
    List<Spring> springs(House house, ElementTypes types) {
      Map<Span, Double> shears = new LinkedHashMap<>();
      for (Element element : house.getElements()) {
        double shear = types.bind(element).map(typed -> typed.shearAt(ANGLE)).orElse(0.0);
        if (element instanceof Span span && shear > 0 && high(span) > low(span)) {
          shears.put(span, shear * (high(span) - low(span)) / (top - bottom));
        }
      }
      List<Span> openings =
          house.getElements().stream()
              .filter(Opening.class::isInstance)
              .map(Span.class::cast)
              .filter(opening -> high(opening) > low(opening))
              .toList();
      return shears.entrySet().stream()
          .filter(
              panel ->
                  openings.stream().noneMatch(opening -> isOver(opening, panel.getKey()))
                      && fill(shears.keySet(), panel.getKey()) >= LEAST_FILL)
          .map(
              panel ->
                  Spring.of(
                      Geometry.middle(panel.getKey()),
                      Geometry.extent(panel.getKey()),
                      panel.getValue()))
          .toList();
    }

    /** The share of the height that panels fill in the middle of a bay. */
    private double fill(Collection<Span> panels, Span bay) {
      double filled = 0;
      double reached = bottom;
      for (Span panel :
          panels.stream()
              .filter(each -> isOver(each, bay))
              .sorted(Comparator.comparingDouble(this::low))
              .toList()) {
        filled += Math.max(0, high(panel) - Math.max(reached, low(panel)));
        reached = Math.max(reached, high(panel));
      }
      return filled / (top - bottom);
    }

    private double low(Span span) {
      return Math.max(bottom, Math.min(Geometry.start(span).z(), Geometry.end(span).z()));
    }

    private double high(Span span) {
      return Math.min(top, Math.max(Geometry.start(span).z(), Geometry.end(span).z()));
    }
  }

  /** Whether a span lies in line with a panel, over its middle. */
  private static boolean isOver(Span span, Span panel) {
    Segment line = SpanAxis.of(span).inPlan();
    return line.holds(Segment.flat(Geometry.middle(panel)))
        && line.isInLineWith(SpanAxis.of(panel).inPlan());
  }
}
