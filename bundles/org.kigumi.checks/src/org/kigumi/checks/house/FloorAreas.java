package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.AreaUse;
import org.kigumi.model.Element;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.solver.Vec3;

/**
 * Which of a storey's areas are floor area (床面積). One that does not say so is a floor if it has a
 * live load or no load at all. With dead load alone it may be a ceiling, a roof or a tank, and
 * counts only as far as it lies within the storey.
 */
final class FloorAreas {
  /** A floor area this far under a level, in m, is that level's. */
  static final double REACH = 0.3;

  /** A floor this far over its level, in m, is another floor. */
  static final double GALLERY = 0.7;

  /** In m. The law counts no floor under a lower ceiling. */
  private static final double HEADROOM = 1.4;

  private final House house;
  private final double bottom;
  private final double top;
  private final Map<Long, PlanOutline> floors = new TreeMap<>();
  private final List<Double> heights = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /**
   * @param enclosure what the storey's walls and columns go round
   */
  FloorAreas(House house, double bottom, double top, PlanOutline enclosure) {
    this.house = house;
    this.bottom = bottom;
    this.top = top;
    for (Element element : house.getElements()) {
      if (element instanceof FloorArea area
          && heightOf(area) > bottom - REACH
          && heightOf(area) <= top - REACH) {
        double z = heightOf(area);
        heights.add(z);
        PlanOutline counted = counted(area, z, enclosure);
        floors.merge(
            z > bottom + GALLERY ? Math.round(z * 10) : Long.MIN_VALUE, counted, PlanOutline::with);
        if (area.getUse() == AreaUse.UNSTATED && counted.area() < 0.9 * planOf(area).area()) {
          leftOut.add(String.valueOf(area.getId()));
        }
      }
    }
  }

  /** The floor, and each gallery over it. */
  List<PlanOutline> floors() {
    return List.copyOf(floors.values());
  }

  /** Of all its areas, floor or not. */
  DoubleStream heights() {
    return heights.stream().mapToDouble(Double::doubleValue);
  }

  /** The ids of those that state no use, and are not counted whole. */
  List<String> leftOut() {
    return List.copyOf(leftOut);
  }

  /**
   * The floor panels and sheathed roof planes that tie the storey's top together, up to a height.
   */
  PlanOutline diaphragm(double ceiling) {
    return overhead(
        element ->
            (element instanceof Floor || element instanceof Roof roof && roof.getCurve() != null)
                && heightOf(element) < ceiling);
  }

  /** The ids of the floors over the storey, which over the top one are attics. */
  List<String> above() {
    return house.getElements().stream()
        .filter(
            element ->
                element instanceof FloorArea area
                    && heightOf(area) > top - REACH
                    && (area.getUse() == AreaUse.FLOOR
                        || area.getUse() == AreaUse.UNSTATED && isLivedOn(area)))
        .map(area -> String.valueOf(area.getId()))
        .toList();
  }

  private static boolean isLivedOn(FloorArea area) {
    return area.getFinish() != null && area.getFinish().getLiveLoad() > 0;
  }

  private PlanOutline counted(FloorArea area, double z, PlanOutline enclosure) {
    PlanOutline plan = planOf(area);
    return switch (area.getUse()) {
      case FLOOR -> plan;
      case LOAD -> PlanOutline.NONE;
      case UNSTATED -> {
        Finish finish = area.getFinish();
        boolean weightless = area.getLoad() == 0 && (finish == null || finish.getDeadLoad() == 0);
        yield isLivedOn(area) || weightless ? plan : indoors(plan, z, enclosure);
      }
    };
  }

  private PlanOutline indoors(PlanOutline plan, double z, PlanOutline enclosure) {
    PlanOutline leanTos =
        plans(
            element ->
                element instanceof Roof
                    && Math.abs(heightOf(element) - z) < HEADROOM
                    && heightOf(element) < (z + top) / 2);
    if (top - z < HEADROOM || plan.within(leanTos).area() > 0.75 * plan.area()) {
      return PlanOutline.NONE;
    }
    PlanOutline ceiling =
        overhead(
            element ->
                element instanceof Floor
                    || element instanceof FloorArea
                    || element instanceof Roof);
    PlanOutline within = plan.within(enclosure);
    return ceiling.area() == 0 ? within : within.within(ceiling);
  }

  private PlanOutline overhead(Predicate<Element> kind) {
    return plans(element -> kind.test(element) && heightOf(element) > (bottom + top) / 2);
  }

  private PlanOutline plans(Predicate<Element> chosen) {
    return PlanOutline.of(
        house.getElements().stream().filter(chosen).map(FloorAreas::cornersOf).toList());
  }

  private static PlanOutline planOf(Element element) {
    return PlanOutline.of(List.of(cornersOf(element)));
  }

  /** Of a roof, that of its eaves. */
  private static double heightOf(Element element) {
    return cornersOf(element).stream().mapToDouble(Vec3::z).min().orElseThrow();
  }

  private static List<Vec3> cornersOf(Element element) {
    if (element instanceof Region region) {
      return Polygon.of(region).corners();
    }
    Vec3 one = Geometry.start((Span) element);
    Vec3 other = Geometry.end((Span) element);
    return List.of(
        one, new Vec3(other.x(), one.y(), one.z()), other, new Vec3(one.x(), other.y(), one.z()));
  }
}
