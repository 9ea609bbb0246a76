package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Roof;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.solver.Vec3;

/** The elevation that a house turns to the wind (見付面積). */
public record WindArea(MeasuredHouse building) {
  /** From a centre line to the face of a wall or roof, in m. */
  public static final double COVER = 0.15;

  /** Wind on what is lower than this over a floor, in m, goes to that floor. */
  private static final double LOWEST = 1.35;

  /** As given, or else from the floor areas and roofs. */
  public double area(MeasuredStorey storey, PlanDirection wind) {
    EAttribute given =
        wind == PlanDirection.X ? Literals.LEVEL__WIND_AREA_X : Literals.LEVEL__WIND_AREA_Y;
    if (storey.level().eIsSet(given) && storey.level().eGet(given) instanceof Double area) {
      return area;
    }

    return modelled(storey, wind);
  }

  public double modelled(MeasuredStorey storey, PlanDirection wind) {
    return seenBy(wind)
        .between(PlanDirection.Y, storey.level().getZ() + LOWEST, ModelCheck.FARTHEST)
        .area();
  }

  /** Its X lies across the wind, and its Y is the height. */
  private PlanOutline seenBy(PlanDirection wind) {
    PlanDirection across = wind.across();
    List<List<Vec3>> pieces = new ArrayList<>();
    for (MeasuredStorey storey : building.storeys()) {
      pieces.add(
          under(
              new Vec3(storey.outline().least(across) - COVER, storey.top(), 0),
              new Vec3(storey.outline().most(across) + COVER, storey.top(), 0),
              storey.level().getZ()));
    }
    for (Roof roof : building.roofs()) {
      List<Vec3> corners = Polygon.of(roof).corners();
      double eaves = corners.stream().mapToDouble(Vec3::z).min().orElseThrow();
      // A roof that starts above a storey's top has a wall or another roof under it.
      double base = Math.min(eaves, building.storeys().getLast().top());
      List<Vec3> raised =
          corners.stream()
              .map(corner -> new Vec3(across.of(corner), corner.z() + COVER, 0))
              .toList();
      IntStream.range(0, raised.size())
          .forEach(
              i -> pieces.add(under(raised.get(i), raised.get((i + 1) % raised.size()), base)));
    }
    return PlanOutline.of(pieces);
  }

  private static List<Vec3> under(Vec3 one, Vec3 other, double base) {
    return List.of(one, other, new Vec3(other.x(), base, 0), new Vec3(one.x(), base, 0));
  }
}
