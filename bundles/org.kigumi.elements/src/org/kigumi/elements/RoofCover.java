package org.kigumi.elements;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.model.Roof;
import org.kigumi.model.load.RoofLoads;
import org.kigumi.solver.Vec3;

/** Snow and solar panels lie on what is open to the sky, and once where roof planes coincide. */
final class RoofCover {
  /** The cosine of the steepest slope that takes panels. A steeper plane is a gable. */
  private static final double STEEPEST = 0.25;

  /** Planes this close in height, in m, are layers of one roof. */
  private static final double ONE_ROOF = 0.01;

  private RoofCover() {}

  static void weigh(Roof roof, Weights weights) {
    Polygon plane = Polygon.of(roof);
    double plan = Math.abs(plane.areaVector().z());
    double snow = plan * RoofLoads.snow(weights.house());
    double panels =
        plan > STEEPEST * plane.area() ? plane.area() * RoofLoads.solarPanels(weights.house()) : 0;
    if (snow == 0 && panels == 0) {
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
    Predicate<Vec3> open = bit -> shelters.stream().noneMatch(shelter -> shelter.test(bit));
    weights.over(plane, Weights.Cause.SNOW, snow, open);
    weights.over(plane, Weights.Cause.DEAD, panels, open);
  }

  /** The points that a plane passes over by more than a gap. */
  private static Predicate<Vec3> below(Polygon plane, double gap) {
    Vec3 normal = plane.areaVector();
    if (normal.z() == 0) {
      return point -> false;
    }
    Vec3 first = plane.corners().getFirst();
    PlaneRegion plan = PlaneRegion.of(plane.corners());
    return point -> plan.holds(point) && first.minus(point).dot(normal) / normal.z() > gap;
  }
}
