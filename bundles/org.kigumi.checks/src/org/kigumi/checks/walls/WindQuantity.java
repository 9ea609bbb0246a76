package org.kigumi.checks.walls;

import java.util.List;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.house.WindArea;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.io.Numbers;
import org.kigumi.model.Design;

/** Wall quantity against wind. */
public record WindQuantity(MeasuredHouse building) {
  /** A given elevation under this share of the model's is a mistake. */
  private static final double DOUBTFUL = 0.85;

  public Check current() {
    return check(
        new CheckBuilder("wind"), building.design().getWindWalls(), WallSegment.Rules.FROM_2025);
  }

  public Check older() {
    return check(
        new CheckBuilder("wind-older").note("existingOnly"),
        building.design().getWindWalls(),
        WallSegment.Rules.OLDER);
  }

  public Check grade() {
    Design design = building.design();
    CheckBuilder sheet =
        new CheckBuilder("wind-grade-2")
            .unconfirmed("windTable")
            .note("gradeWallsOnly")
            .needs(building.needs().diaphragms());
    if (!design.isSetWindSpeed()) {
      return check(sheet.need("windSpeed"), 0, WallSegment.Rules.FROM_2025);
    }
    return check(
        sheet.note("windSpeed", design.getWindSpeed()),
        Math.max(design.getWindWalls(), WallTables.windGrade2(design.getWindSpeed())),
        WallSegment.Rules.FROM_2025);
  }

  /** A storey's elevation takes in that of all above it. */
  private void doubtGiven(CheckBuilder sheet, WindArea silhouette) {
    for (PlanDirection way : PlanDirection.values()) {
      double above = 0;
      for (MeasuredStorey storey : building.storeys().reversed()) {
        double expected = silhouette.modelled(storey, way);
        double area = silhouette.area(storey, way);
        if (area < Math.max(above, DOUBTFUL * expected)) {
          sheet.need("elevation", storey.name(), way, Numbers.fixed(Math.max(above, expected), 1));
        }
        above = area;
      }
    }
  }

  private Check check(CheckBuilder sheet, double rate, WallSegment.Rules rules) {
    WindArea silhouette = new WindArea(building);
    sheet.needs(building.needs().multipliers());
    if (building.storeys().stream()
        .anyMatch(storey -> !storey.level().isSetWindAreaX() || !storey.level().isSetWindAreaY())) {
      sheet.needs(building.needs().areas()).note("silhouette", 1000 * WindArea.COVER);
      if (!building.isRoofed()) {
        sheet.need("roof");
      }
    }
    if (!sheet.lacks()) {
      doubtGiven(sheet, silhouette);
    }
    for (MeasuredStorey storey : sheet.lacks() ? List.<MeasuredStorey>of() : building.storeys()) {
      for (PlanDirection way : PlanDirection.values()) {
        double area = silhouette.area(storey, way);

        WallQuantity.compare(
            sheet.line(storey.name(), way.name()).put("elevation_m2", area).put("rate_cm_m2", rate),
            rate * area,
            storey,
            way,
            rules);
      }
    }
    return sheet.done();
  }
}
