package org.kigumi.checks.walls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.checks.code.LoadSheet;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.house.PlanOutline;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Numbers;
import org.kigumi.model.Finish;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Roof;
import org.kigumi.model.load.RoofLoads;
import org.kigumi.solver.Vec3;

/** Fills in HOWTEC's sheet from a house: its heaviest finishes, steepest roof and widest eaves. */
final class SheetInputs {
  private SheetInputs() {}

  /** Empty if the check lacks anything, before or after. */
  static Optional<LoadSheet> of(MeasuredHouse building, CheckBuilder sheet) {
    List<Roof> roofs = building.roofs().stream().filter(roof -> roof.getFinish() != null).toList();
    OptionalDouble roofing =
        roofs.stream().mapToDouble(roof -> roof.getFinish().getDeadLoad()).max();
    OptionalDouble outerWall =
        finishes(building, Literals.WALL__FINISH).mapToDouble(Finish::getDeadLoad).max();
    if (roofing.isEmpty() || outerWall.isEmpty()) {
      sheet.need("finishes");
    }
    if (!building.design().isSetSolarPanels()) {
      sheet.need("solar");
    }
    if (sheet.lacks()) {
      return Optional.empty();
    }
    List<Polygon> planes = roofs.stream().map(Polygon::of).toList();
    LoadSheet loads =
        new LoadSheet(
            roofing.orElseThrow(),
            RoofLoads.solarPanels(building.house()),
            outerWall.orElseThrow(),
            finishes(building, Literals.FLOOR_AREA__FINISH)
                .mapToDouble(Finish::getLiveLoad)
                .reduce(LoadSheet.DWELLING_LIVE_LOAD, Math::max),
            planes.stream().mapToDouble(plane -> overhang(building, plane)).max().orElseThrow(),
            planes.stream()
                .map(Polygon::areaVector)
                .filter(normal -> Math.abs(normal.z()) > 0.1 * normal.length())
                .mapToDouble(normal -> Segment.flat(normal).length() / Math.abs(normal.z()))
                .max()
                .orElse(0));
    sheet.note(
        loads.solar() > 0 ? "sheetSolar" : "sheet",
        loads.roofing(),
        loads.outerWall(),
        loads.liveLoad(),
        loads.eaves(),
        Numbers.rounded(10 * loads.pitch(), 2));
    return Optional.of(loads);
  }

  private static Stream<Finish> finishes(MeasuredHouse building, EReference feature) {
    return building.house().getElements().stream()
        .filter(feature.getEContainingClass()::isInstance)
        .filter(element -> element.eIsSet(feature))
        .map(element -> (Finish) element.eGet(feature));
  }

  /** Beyond the storey whose top is nearest to its eaves. */
  private static double overhang(MeasuredHouse building, Polygon plane) {
    double eaves = plane.corners().stream().mapToDouble(Vec3::z).min().orElseThrow();
    PlanOutline under =
        building.storeys().stream()
            .min(Comparator.comparingDouble(storey -> Math.abs(storey.top() - eaves)))
            .orElseThrow()
            .outline();
    return plane.corners().stream()
        .flatMapToDouble(
            corner ->
                Arrays.stream(PlanDirection.values())
                    .mapToDouble(
                        way ->
                            Math.max(
                                under.least(way) - way.of(corner),
                                way.of(corner) - under.most(way))))
        .reduce(0, Math::max);
  }
}
