package org.kigumi.checks.walls;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.kigumi.checks.code.LoadSheet;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.Bay;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Needs;
import org.kigumi.checks.house.Outline;
import org.kigumi.checks.house.Storey;
import org.kigumi.checks.house.Way;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.Worksheet;
import org.kigumi.model.Level;
import org.kigumi.model.RoofWeight;
import org.kigumi.model.load.RoofLoads;
import org.kigumi.text.Numbers;

/** Wall quantity (壁量計算) against earthquakes, by the rules of April 2025 and those before. */
public record WallQuantity(Building building) {
  // Beyond these a structural calculation is required.
  private static final int MOST_STOREYS = 2;
  private static final double LARGEST_AREA = 300;

  /** A roofing of this load, in Pa, is hardly a light one. */
  private static final double TILES = 900;

  /** A model that outweighs the workbook by more is not the usual house that it is made for. */
  private static final double HEAVIER = 1.1;

  public Check current() {
    Worksheet sheet = begin("walls").needs(building.needs().softGround());
    if (building.storeys().size() > MOST_STOREYS
        || building.storeys().stream().mapToDouble(Storey::area).sum() > LARGEST_AREA) {
      sheet.note("calculationRequired");
    }
    return byWeight(sheet, ofStoreys(Storey::weightWithoutSnow));
  }

  public Check byLoadSheet() {
    Worksheet sheet = begin("walls-sheet").needs(building.needs().softGround());
    if (building.storeys().size() > MOST_STOREYS) {
      return sheet.inapplicable("storeys", MOST_STOREYS);
    }
    Optional<LoadSheet> loads = SheetInputs.of(building, sheet);
    return loads.isEmpty() ? sheet.done() : byWeight(sheet, carried(sheet, loads.get(), 0));
  }

  /**
   * By HOWTEC's workbook. A grade cannot ask for less than the law does, as it would with Z = 0.7.
   */
  public Check grade(int grade) {
    Worksheet sheet = beginGrade("grade-" + grade);
    if (building.storeys().size() > MOST_STOREYS) {
      return sheet.inapplicable("storeys", MOST_STOREYS);
    }
    Optional<LoadSheet> loads = SheetInputs.of(building, sheet);
    if (loads.isEmpty()) {
      return sheet.done();
    }
    double[] bare = carried(sheet, loads.get(), 0);
    double[] weights = carried(sheet, loads.get(), RoofLoads.snow(building.house()));
    for (int i = 0; i < weights.length; i++) {
      Storey storey = building.storeys().get(i);
      double zone = building.site().getZoneFactor();
      double rate = WallTables.graded(grade, rate(weights[i], weights[0], storey.area(), zone));
      double law = rate(bare[i], bare[0], storey.area(), 1);
      if (law > rate) {
        sheet.note("lawGoverns", storey.name(), law);
      }
      for (Way way : Way.values()) {
        compare(
            weighed(sheet, i, way, weights)
                .put("z", zone)
                .put("floor_m2", areaOf(storey))
                .put("rate_cm_m2", rate),
            Math.max(rate, law) * areaOf(storey),
            storey,
            way,
            Bay.Rules.FROM_2025);
      }
    }
    return sheet.done();
  }

  public Check older() {
    Worksheet sheet =
        begin("walls-older")
            .note("existingOnly")
            .needs(building.needs().softGround())
            .needs(building.needs().roofWeight());
    int count = building.storeys().size();
    return count > WallTables.MOST_STOREYS
        ? sheet.inapplicable("storeys", WallTables.MOST_STOREYS)
        : byTable(sheet, this::areaOf, storey -> olderRate(count, storey));
  }

  /** A grade cannot ask for less than the law does. */
  public Check olderGrade(int grade) {
    Worksheet sheet =
        beginGrade("grade-" + grade + "-older")
            .note("existingOnly")
            .needs(building.needs().roofWeight())
            .unconfirmed("gradeTable");
    List<Storey> storeys = building.storeys();
    if (storeys.size() > MOST_STOREYS) {
      return sheet.inapplicable("storeys", MOST_STOREYS);
    }
    double upperShare =
        storeys.size() == 1 ? 0 : areaOf(storeys.getLast()) / gradedAreaOf(storeys.getFirst());
    double snow = building.site().isHeavySnow() ? building.site().getSnowDepth() : 0;
    return byTable(
        sheet,
        this::gradedAreaOf,
        storey ->
            Math.max(
                olderRate(storeys.size(), storey),
                building.site().getZoneFactor()
                    * WallTables.olderGrade(grade, isHeavy(), storey, upperShare, snow)));
  }

  /** In cm/m². */
  double olderRate(int storeys, int storey) {
    return WallTables.older(isHeavy(), building.site().isSoftGround(), storeys, storey);
  }

  /** Lw in cm/m², of a storey that carries a weight where the lowest carries another. */
  double rate(double weight, double baseWeight, double area, double factor) {
    return WallTables.fromShear(
        factor
            * building.ai(weight, baseWeight)
            * SeismicShear.baseCoefficient(building.site().isSoftGround())
            * weight,
        area);
  }

  /** Ends a line with the length that is required, in cm, and the one that is there. */
  static void compare(
      Worksheet.Draft line, double required, Storey storey, Way way, Bay.Rules rules) {
    double provided = 100 * storey.quantity(way, rules);
    line.put("required_cm", required)
        .put("provided_cm", provided)
        .at("", storey.bearing(way))
        .judge(required / provided);
  }

  private Worksheet begin(String id) {
    return new Worksheet(id).needs(building.needs().multipliers()).needs(building.needs().areas());
  }

  private Worksheet beginGrade(String id) {
    Needs needs = building.needs();
    return begin(id)
        .needs(needs.softGround())
        .needs(needs.zone())
        .needs(needs.snowDepth())
        .needs(needs.diaphragms())
        .note("gradeWallsOnly");
  }

  private double[] ofStoreys(ToDoubleFunction<Storey> measure) {
    return building.storeys().stream().mapToDouble(measure).toArray();
  }

  private double[] carried(Worksheet sheet, LoadSheet loads, double snow) {
    double[] weights = loads.carried(ofStoreys(Storey::height), ofStoreys(Storey::area), snow);
    for (int i = 0; i < weights.length && snow == 0; i++) {
      Storey storey = building.storeys().get(i);
      double share = storey.weightWithoutSnow() / weights[i];
      if (share > HEAVIER) {
        sheet.note("heavierThanSheet", storey.name(), Numbers.fixed(share, 2));
      }
    }
    return weights;
  }

  private boolean isHeavy() {
    return building.design().getRoofWeight() == RoofWeight.HEAVY;
  }

  private double areaOf(Storey storey) {
    return storey.area() + atticsOn(storey);
  }

  /** Its own, and those on any level above. */
  private double atticsOn(Storey storey) {
    return building.house().getLevels().stream()
        .filter(level -> level.getZ() >= storey.level().getZ())
        .mapToDouble(Level::getAtticArea)
        .sum();
  }

  /** For a grade, the lower floor takes in whatever overhangs it. */
  private double gradedAreaOf(Storey storey) {
    Outline upper = building.storeys().getLast().footprint();
    return areaOf(storey) + Math.max(0, upper.area() - upper.within(storey.footprint()).area());
  }

  /** Lw is found without the attics, and then multiplies them too. */
  private Check byWeight(Worksheet sheet, double[] weights) {
    for (int i = 0; i < weights.length && !sheet.lacks(); i++) {
      Storey storey = building.storeys().get(i);
      double rate = rate(weights[i], weights[0], storey.area(), 1);
      for (Way way : Way.values()) {
        compare(
            weighed(sheet, i, way, weights).put("floor_m2", areaOf(storey)).put("rate_cm_m2", rate),
            rate * areaOf(storey),
            storey,
            way,
            Bay.Rules.FROM_2025);
      }
    }
    return sheet.done();
  }

  private Worksheet.Draft weighed(Worksheet sheet, int storey, Way way, double[] weights) {
    return sheet
        .line(building.storeys().get(storey).name(), way.name())
        .put("carried_kn", weights[storey] / 1000)
        .put("ai", building.ai(weights[storey], weights[0]))
        .put("c0", SeismicShear.baseCoefficient(building.site().isSoftGround()));
  }

  private Check byTable(
      Worksheet sheet, ToDoubleFunction<Storey> areas, IntToDoubleFunction rates) {
    if (!isHeavy()
        && building.roofs().stream()
            .anyMatch(
                roof -> roof.getFinish() != null && roof.getFinish().getDeadLoad() >= TILES)) {
      sheet.note("heavyRoof");
    }
    for (int i = 0; i < building.storeys().size() && !sheet.lacks(); i++) {
      Storey storey = building.storeys().get(i);
      double rate = rates.applyAsDouble(i);
      for (Way way : Way.values()) {
        compare(
            sheet
                .line(storey.name(), way.name())
                .put("floor_m2", areas.applyAsDouble(storey))
                .put("rate_cm_m2", rate),
            rate * areas.applyAsDouble(storey),
            storey,
            way,
            Bay.Rules.OLDER);
      }
    }
    return sheet.done();
  }
}
