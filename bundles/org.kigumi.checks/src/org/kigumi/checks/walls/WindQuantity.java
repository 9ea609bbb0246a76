package org.kigumi.checks.walls;

import java.util.List;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.Bay;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Silhouette;
import org.kigumi.checks.house.Storey;
import org.kigumi.checks.house.Way;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.Worksheet;
import org.kigumi.model.Design;
import org.kigumi.text.Numbers;

/** Wall quantity against wind. */
public record WindQuantity(Building building) {
  /** A given elevation under this share of the model's is a mistake. */
  private static final double DOUBTFUL = 0.85;

  public Check current() {
    return check(new Worksheet("wind"), building.design().getWindWalls(), Bay.Rules.FROM_2025);
  }

  public Check older() {
    return check(
        new Worksheet("wind-older").note("existingOnly"),
        building.design().getWindWalls(),
        Bay.Rules.OLDER);
  }

  public Check grade() {
    Design design = building.design();
    Worksheet sheet =
        new Worksheet("wind-grade-2")
            .unconfirmed("windTable")
            .note("gradeWallsOnly")
            .needs(building.needs().diaphragms());
    if (!design.isSetWindSpeed()) {
      return check(sheet.need("windSpeed"), 0, Bay.Rules.FROM_2025);
    }
    return check(
        sheet.note("windSpeed", design.getWindSpeed()),
        Math.max(design.getWindWalls(), WallTables.windGrade2(design.getWindSpeed())),
        Bay.Rules.FROM_2025);
  }

  /** A storey's elevation takes in that of all above it. */
  private void doubtGiven(Worksheet sheet, Silhouette silhouette) {
    for (Way way : Way.values()) {
      double above = 0;
      for (Storey storey : building.storeys().reversed()) {
        double expected = silhouette.modelled(storey, way);
        double area = silhouette.area(storey, way);
        if (area < Math.max(above, DOUBTFUL * expected)) {
          sheet.need("elevation", storey.name(), way, Numbers.fixed(Math.max(above, expected), 1));
        }
        above = area;
      }
    }
  }

  private Check check(Worksheet sheet, double rate, Bay.Rules rules) {
    Silhouette silhouette = new Silhouette(building);
    sheet.needs(building.needs().multipliers());
    if (building.storeys().stream()
        .anyMatch(storey -> !storey.level().isSetWindAreaX() || !storey.level().isSetWindAreaY())) {
      sheet.needs(building.needs().areas()).note("silhouette", 1000 * Silhouette.COVER);
      if (!building.isRoofed()) {
        sheet.need("roof");
      }
    }
    if (!sheet.lacks()) {
      doubtGiven(sheet, silhouette);
    }
    for (Storey storey : sheet.lacks() ? List.<Storey>of() : building.storeys()) {
      for (Way way : Way.values()) {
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
