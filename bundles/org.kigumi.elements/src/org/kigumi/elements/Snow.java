package org.kigumi.elements;

import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.House;
import org.kigumi.model.LoadBasis;
import org.kigumi.model.Roof;
import org.kigumi.model.Site;
import org.kigumi.solver.Vec3;

/** Snow lies on what is open to the sky, and once where several roof planes coincide. */
final class Snow {
  // In N/m³: the least of Article 86 of the Enforcement Order, and what heavy-snow areas commonly
  // set.
  private static final double DENSITY = 2000;
  private static final double HEAVY_DENSITY = 3000;

  /**
   * Design combines this share of the snow with an earthquake, in heavy-snow areas only (Article
   * 82).
   */
  private static final double WITH_EARTHQUAKE = 0.35;

  /** Planes this close in height, in m, are layers of one roof. */
  private static final double ONE_ROOF = 0.01;

  private Snow() {}

  static void weigh(Roof roof, Weights weights) {
    Polygon plane = Polygon.of(roof);
    double weight = Math.abs(plane.areaVector().z()) * load(weights.house());
    if (weight == 0) {
      return;
    }
    // Of layers the largest takes the snow, so that its edge need not be cut by the others'.
    List<Roof> roofs =
        weights.house().getElements().stream()
            .filter(element -> element instanceof Roof && Geometry.isPlaced(element))
            .map(Roof.class::cast)
            .sorted(Comparator.comparingDouble(other -> -Polygon.of(other).area()))
            .toList();
    int rank = roofs.indexOf(roof);
    List<Predicate<Vec3>> shelters =
        IntStream.range(0, roofs.size())
            .filter(other -> other != rank)
            .mapToObj(
                other -> below(Polygon.of(roofs.get(other)), other < rank ? -ONE_ROOF : ONE_ROOF))
            .toList();
    weights.over(
        plane,
        Weights.Cause.SNOW,
        weight,
        bit -> shelters.stream().noneMatch(shelter -> shelter.test(bit)));
  }

  /** The points that a plane passes over by more than a gap. */
  private static Predicate<Vec3> below(Polygon plane, double gap) {
    Vec3 normal = plane.areaVector();
    if (normal.z() == 0) {
      return point -> false;
    }
    Vec3 first = plane.corners().getFirst();
    Path2D plan = new Path2D.Double();
    plan.moveTo(first.x(), first.y());
    plane.corners().forEach(corner -> plan.lineTo(corner.x(), corner.y()));
    return point ->
        plan.contains(point.x(), point.y()) && first.minus(point).dot(normal) / normal.z() > gap;
  }

  private static double load(House house) {
    Site site = house.getSite();
    if (site == null) {
      return 0;
    }
    double usualDensity = site.isHeavySnow() ? HEAVY_DENSITY : DENSITY;
    double designShare = site.isHeavySnow() ? WITH_EARTHQUAKE : 0;
    return site.getSnowDepth()
        * (site.isSetSnowDensity() ? site.getSnowDensity() : usualDensity)
        * (house.getLoads() == LoadBasis.ACTUAL ? 1 : designShare);
  }
}
