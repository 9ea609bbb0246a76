package org.kigumi.checks.walls;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.kigumi.checks.code.LoadSheet;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.MissingInputs;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.house.PlanOutline;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.io.Numbers;
import org.kigumi.model.Level;
import org.kigumi.model.RoofWeight;
import org.kigumi.model.load.RoofLoads;

/** Wall quantity (壁量計算) against earthquakes, by the rules of April 2025 and those before. */
public record WallQuantity(MeasuredHouse building) {
  // Beyond these a structural calculation is required.
  private static final int MOST_STOREYS = 2;
  private static final double LARGEST_AREA = 300;

  /** A roofing of this load, in Pa, is hardly a light one. */
  private static final double TILES = 900;

  /** A model that outweighs the workbook by more is not the usual house that it is made for. */
  private static final double HEAVIER = 1.1;

  public Check current() {
    CheckBuilder sheet = begin("walls").needs(building.needs().softGround());
    if (building.storeys().size() > MOST_STOREYS
        || building.storeys().stream().mapToDouble(MeasuredStorey::area).sum() > LARGEST_AREA) {
      sheet.note("calculationRequired");
    }
    return byWeight(sheet, ofStoreys(MeasuredStorey::weightWithoutSnow));
  }

  public Check byLoadSheet() {
    CheckBuilder sheet = begin("walls-sheet").needs(building.needs().softGround());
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
    CheckBuilder sheet = beginGrade("grade-" + grade);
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
      MeasuredStorey storey = building.storeys().get(i);
      double zone = building.site().getZoneFactor();
      double rate = WallTables.graded(grade, rate(weights[i], weights[0], storey.area(), zone));
      double law = rate(bare[i], bare[0], storey.area(), 1);
      if (law > rate) {
        sheet.note("lawGoverns", storey.name(), law);
      }
      for (PlanDirection way : PlanDirection.values()) {
        compare(
            weighed(sheet, i, way, weights)
                .put("z", zone)
                .put("floor_m2", areaOf(storey))
                .put("rate_cm_m2", rate),
            Math.max(rate, law) * areaOf(storey),
            storey,
            way,
            WallSegment.Rules.FROM_2025);
      }
    }
    return sheet.done();
  }

  public Check older() {
    CheckBuilder sheet =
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
    CheckBuilder sheet =
        beginGrade("grade-" + grade + "-older")
            .note("existingOnly")
            .needs(building.needs().roofWeight())
            .unconfirmed("gradeTable");
    List<MeasuredStorey> storeys = building.storeys();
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
      CheckBuilder.Draft line,
      double required,
      MeasuredStorey storey,
      PlanDirection way,
      WallSegment.Rules rules) {
    double provided = 100 * storey.quantity(way, rules);
    line.put("required_cm", required)
        .put("provided_cm", provided)
        .at("", storey.bearing(way))
        .judge(required / provided);
  }

  private CheckBuilder begin(String id) {
    return new CheckBuilder(id)
        .needs(building.needs().multipliers())
        .needs(building.needs().areas());
  }

  private CheckBuilder beginGrade(String id) {
    MissingInputs needs = building.needs();
    return begin(id)
        .needs(needs.softGround())
        .needs(needs.zone())
        .needs(needs.snowDepth())
        .needs(needs.diaphragms())
        .note("gradeWallsOnly");
  }

  private double[] ofStoreys(ToDoubleFunction<MeasuredStorey> measure) {
    return building.storeys().stream().mapToDouble(measure).toArray();
  }

  private double[] carried(CheckBuilder sheet, LoadSheet loads, double snow) {
    double[] weights =
        loads.carried(ofStoreys(MeasuredStorey::height), ofStoreys(MeasuredStorey::area), snow);
    for (int i = 0; i < weights.length && snow == 0; i++) {
      MeasuredStorey storey = building.storeys().get(i);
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

  private double areaOf(MeasuredStorey storey) {
    return storey.area() + atticsOn(storey);
  }

  /** Its own, and those on any level above. */
  private double atticsOn(MeasuredStorey storey) {
    return building.house().getLevels().stream()
        .filter(level -> level.getZ() >= storey.level().getZ())
        .mapToDouble(Level::getAtticArea)
        .sum();
  }

  /** For a grade, the lower floor takes in whatever overhangs it. */
  private double gradedAreaOf(MeasuredStorey storey) {
    PlanOutline upper = building.storeys().getLast().footprint();
    return areaOf(storey) + Math.max(0, upper.area() - upper.within(storey.footprint()).area());
  }

  /** Lw is found without the attics, and then multiplies them too. */
  private Check byWeight(CheckBuilder sheet, double[] weights) {
    for (int i = 0; i < weights.length && !sheet.lacks(); i++) {
      MeasuredStorey storey = building.storeys().get(i);
      double rate = rate(weights[i], weights[0], storey.area(), 1);
      for (PlanDirection way : PlanDirection.values()) {
        compare(
            weighed(sheet, i, way, weights).put("floor_m2", areaOf(storey)).put("rate_cm_m2", rate),
            rate * areaOf(storey),
            storey,
            way,
            WallSegment.Rules.FROM_2025);
      }
    }
    return sheet.done();
  }

  private CheckBuilder.Draft weighed(
      CheckBuilder sheet, int storey, PlanDirection way, double[] weights) {
    return sheet
        .line(building.storeys().get(storey).name(), way.name())
        .put("carried_kn", weights[storey] / 1000)
        .put("ai", building.ai(weights[storey], weights[0]))
        .put("c0", SeismicShear.baseCoefficient(building.site().isSoftGround()));
  }

  private Check byTable(
      CheckBuilder sheet, ToDoubleFunction<MeasuredStorey> areas, IntToDoubleFunction rates) {
    if (!isHeavy()
        && building.roofs().stream()
            .anyMatch(
                roof -> roof.getFinish() != null && roof.getFinish().getDeadLoad() >= TILES)) {
      sheet.note("heavyRoof");
    }
    for (int i = 0; i < building.storeys().size() && !sheet.lacks(); i++) {
      MeasuredStorey storey = building.storeys().get(i);
      double rate = rates.applyAsDouble(i);
      for (PlanDirection way : PlanDirection.values()) {
        compare(
            sheet
                .line(storey.name(), way.name())
                .put("floor_m2", areas.applyAsDouble(storey))
                .put("rate_cm_m2", rate),
            rate * areas.applyAsDouble(storey),
            storey,
            way,
            WallSegment.Rules.OLDER);
      }
    }
    return sheet.done();
  }
}
