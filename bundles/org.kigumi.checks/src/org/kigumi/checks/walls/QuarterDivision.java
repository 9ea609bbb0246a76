package org.kigumi.checks.walls;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.house.PlanOutline;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.io.Numbers;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The balance of the walls in the outer quarters of each storey (四分割法). */
public record QuarterDivision(MeasuredHouse building, WallSegment.Rules rules) {
  private static final double LEAST_BALANCE = 0.5;

  /** Less floor than this over a strip, in m², is the rounding of an edge. */
  private static final double SLIVER = 0.05;

  /** Lengths of wall are in cm. */
  private record Strip(
      String place,
      double area,
      double rate,
      double provided,
      double uncapped,
      List<String> elements) {
    double sufficiency() {
      return provided / (area * rate);
    }
  }

  public Check check() {
    boolean older = rules == WallSegment.Rules.OLDER;
    CheckBuilder sheet =
        new CheckBuilder(older ? "quarters-older" : "quarters")
            .needs(building.needs().multipliers())
            .needs(building.needs().areas())
            .needs(building.needs().softGround())
            .needs(building.needs().squareWalls())
            .needs(older ? building.needs().roofWeight() : List.of());
    if (older && building.storeys().size() > WallTables.MOST_STOREYS) {
      return sheet.inapplicable("storeys", WallTables.MOST_STOREYS);
    }
    if (older) {
      sheet.note("existingOnly");
    }
    int count = sheet.lacks() ? 0 : building.storeys().size();
    for (int storey = 0; storey < count; storey++) {
      for (PlanDirection way : PlanDirection.values()) {
        judge(sheet, storey, way);
      }
    }
    return sheet.done();
  }

  private void judge(CheckBuilder sheet, int index, PlanDirection way) {
    MeasuredStorey storey = building.storeys().get(index);
    double least = storey.outline().least(way.across());
    double most = storey.outline().most(way.across());
    double depth = (most - least) / 4;
    Strip low = strip(sheet, index, way, least, least + depth);
    Strip high = strip(sheet, index, way, most - depth, most);
    Strip weaker = low.sufficiency() <= high.sufficiency() ? low : high;
    // A wall over the cap is as stiff as ever, so the balance must hold by its real multiplier too.
    double real =
        low.uncapped()
            / (low.area() * low.rate())
            / (high.uncapped() / (high.area() * high.rate()));
    double balance =
        Math.min(
            weaker.sufficiency() / Math.max(low.sufficiency(), high.sufficiency()),
            rules == WallSegment.Rules.OLDER ? 1 : Math.min(real, 1 / real));
    boolean ample = weaker.sufficiency() > 1 + CheckVerdict.SLACK;
    double ratio =
        ample
            ? Math.min(LEAST_BALANCE / balance, 1 / weaker.sufficiency())
            : LEAST_BALANCE / balance;
    for (Strip strip : List.of(low, high)) {
      CheckBuilder.Draft line =
          sheet
              .line(storey.name(), way.name())
              .at(strip.place(), strip.elements())
              .put("floor_m2", strip.area())
              .put("rate_cm_m2", strip.rate())
              .put("required_cm", strip.area() * strip.rate())
              .put("provided_cm", strip.provided())
              .put("sufficiency", strip.sufficiency());
      if (Double.isNaN(balance)) {
        sheet.need("stripWalls");
        line.put("balance", "").end(CheckVerdict.NOT_CHECKED);
      } else if (strip == weaker) {
        line.put("balance", balance).judge(ratio);
      } else {
        line.put("balance", "").end(CheckVerdict.ESTIMATE);
      }
    }
  }

  /** A wall on the dividing line is within the strip. */
  private Strip strip(CheckBuilder sheet, int index, PlanDirection way, double from, double to) {
    MeasuredStorey storey = building.storeys().get(index);
    PlanDirection across = way.across();
    Predicate<Vec3> within =
        point ->
            across.of(point) >= from - edge(storey.outline().least(across), from)
                && across.of(point) <= to + edge(storey.outline().most(across), to);
    ToDoubleFunction<WallSegment.Rules> provided =
        by ->
            100
                * storey.bays().stream()
                    .filter(bay -> within.test(bay.middle()))
                    .mapToDouble(bay -> way.share(bay.quantity(by)))
                    .sum();
    PlanOutline floor = storey.outline().between(across, from, to);
    int over =
        (int)
            building.storeys().stream()
                .skip(index + 1L)
                .filter(upper -> upper.outline().within(floor).area() > SLIVER)
                .count();
    return new Strip(
        across + " " + Numbers.fixed(1000 * from, 0) + "–" + Numbers.fixed(1000 * to, 0),
        storey.areaBetween(across, from, to),
        rate(sheet, index, over),
        provided.applyAsDouble(rules),
        provided.applyAsDouble(WallSegment.Rules.UNCAPPED),
        storey.bearing(way, within));
  }

  /** A floor area may end at the inner face of its outer walls. */
  private static double edge(double outer, double bound) {
    return outer == bound ? ModelCheck.FARTHEST : Positions.TOLERANCE;
  }

  /** Each strip goes by its own number of storeys. */
  private double rate(CheckBuilder sheet, int index, int over) {
    WallQuantity quantity = new WallQuantity(building);
    List<MeasuredStorey> storeys = building.storeys();
    if (rules == WallSegment.Rules.OLDER) {
      return quantity.olderRate(index + 1 + over, index);
    }
    if (over == 0 && index < storeys.size() - 1) {
      sheet.unconfirmed("wing");
      double weight = storeys.getLast().weightWithoutSnow();
      return quantity.rate(weight, weight, storeys.getLast().area(), 1);
    }
    return quantity.rate(
        storeys.get(index).weightWithoutSnow(),
        storeys.getFirst().weightWithoutSnow(),
        storeys.get(index).area(),
        1);
  }
}
