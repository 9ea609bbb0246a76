package org.kigumi.checks.walls;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.checks.code.ShapeFactors;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.house.StoreyTorsion;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.solver.Vec3;

/** The checks of a structural calculation that need only multipliers and weights. */
public record StoreyChecks(MeasuredHouse building) {
  private static final double MOST_ECCENTRICITY = 0.3;
  private static final WallSegment.Rules RULES = WallSegment.Rules.FROM_2025;

  public Check eccentricity() {
    CheckBuilder sheet =
        new CheckBuilder("eccentricity")
            .needs(building.needs().multipliers())
            .needs(building.needs().squareWalls());
    for (MeasuredStorey storey : sheet.lacks() ? List.<MeasuredStorey>of() : building.storeys()) {
      Vec3 mass = storey.centreOfMass();
      for (PlanDirection way : PlanDirection.values()) {
        // A wall over the cap is as stiff as ever, so the worse of the two counts.
        Optional<StoreyTorsion> torsion =
            Stream.of(RULES, WallSegment.Rules.UNCAPPED)
                .flatMap(rules -> storey.torsion(rules).stream())
                .max(Comparator.comparingDouble(found -> found.eccentricity(way)));
        double ratio =
            torsion.map(found -> found.eccentricity(way)).orElse(Double.POSITIVE_INFINITY);
        sheet
            .line(storey.name(), way.name())
            .at("", storey.bearing(way))
            .put("mass_centre_mm", 1000 * way.across().of(mass))
            .put(
                "stiffness_centre_mm",
                torsion.map(found -> 1000 * way.across().of(found.centre())).orElse(Double.NaN))
            .put("radius_mm", torsion.map(found -> 1000 * found.radius(way)).orElse(Double.NaN))
            .put("re", ratio)
            .judge(ratio / MOST_ECCENTRICITY);
      }
    }
    return sheet.done();
  }

  public Check stiffnessRatio() {
    CheckBuilder sheet =
        new CheckBuilder("stiffness-ratio")
            .needs(building.needs().multipliers())
            .needs(building.needs().snow());
    List<MeasuredStorey> storeys = building.storeys();
    if (storeys.size() == 1) {
      return sheet.inapplicable("oneStorey");
    }
    for (int i = 0; i < storeys.size() && !sheet.lacks(); i++) {
      MeasuredStorey storey = storeys.get(i);
      for (PlanDirection way : PlanDirection.values()) {
        double ratio =
            ShapeFactors.stiffnessRatios(
                storeys.stream()
                    .mapToDouble(each -> building.demandOn(each) / each.quantity(way, RULES))
                    .toArray())[i];
        sheet
            .line(storey.name(), way.name())
            .at("", storey.bearing(way))
            .put("carried_kn", storey.weight() / 1000)
            .put("ai", building.demandOn(storey) / storey.weight())
            .put("provided_cm", 100 * storey.quantity(way, RULES))
            .put("rs", ratio)
            .judge(ShapeFactors.LEAST_STIFFNESS_RATIO / ratio);
      }
    }
    return sheet.done();
  }

  public Check allowableShear() {
    CheckBuilder sheet =
        new CheckBuilder("allowable")
            .needs(building.needs().multipliers())
            .needs(building.needs().shear())
            .needs(building.needs().softGround())
            .note("wallsOnly");
    SeismicShear law = building.shear();
    double base = SeismicShear.baseCoefficient(building.site().isSoftGround());
    for (MeasuredStorey storey : sheet.lacks() ? List.<MeasuredStorey>of() : building.storeys()) {
      double shear = law.shear(storey.weight(), base);
      for (PlanDirection way : PlanDirection.values()) {
        double allowable = WallTables.UNIT_SHEAR * storey.quantity(way, RULES);
        sheet
            .line(storey.name(), way.name())
            .at("", storey.bearing(way))
            .put("carried_kn", storey.weight() / 1000)
            .put("alpha", storey.weight() / law.baseWeight())
            .put("ai", law.ai(storey.weight()))
            .put("z", law.zone())
            .put("rt", law.rt())
            .put("ci", law.coefficient(storey.weight(), base))
            .put("shear_kn", shear / 1000)
            .put("allowable_kn", allowable / 1000)
            .judge(shear / allowable);
      }
    }
    return sheet.done();
  }
}
