package org.kigumi.checks.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.checks.code.DiagnosisScore;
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
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.model.KigumiPackage.Literals;

/**
 * Ultimate lateral strength (保有水平耐力) by what the law counts, and the whole model's strength over
 * the same demand. Each storey is judged toward its weaker side.
 *
 * @param capacities empty if the house has not been pushed
 */
public record UltimateStrength(MeasuredHouse building, List<LateralCapacity> capacities) {
  /** The least that the notification's table for timber is recalled to have. */
  private static final double LEAST_DS = 0.25;

  /** On the required strength of a diagnosis (Notification 2006-184). */
  private static final double SOFT_GROUND = 1.5;

  /** One storey toward one side. Forces are in N. */
  private record Side(
      MeasuredStorey storey,
      LateralCapacity capacity,
      boolean alone,
      double strength,
      double ductility,
      double ds,
      double fes,
      double required) {
    CheckBuilder.Draft begin(CheckBuilder sheet) {
      return sheet.line(storey.name(), capacity.direction()).at("", storey.bearing(capacity.way()));
    }
  }

  public Check check() {
    CheckBuilder sheet =
        begin("ultimate").needs(building.needs().multipliers()).note("bearingWalls");
    SeismicShear law = building.shear();
    for (Side side : weakerSides(sheet, each -> counted(each) / each.required())) {
      double weight = side.storey().weight();
      side.begin(sheet)
          .put("pushed", side.alone() ? "alone" : "ai")
          .put("carried_kn", weight / 1000)
          .put("ai", law.ai(weight))
          .put("ci", law.coefficient(weight, 1))
          .put("fes", side.fes())
          .put("ductility", side.ductility())
          .put("ds", side.ds())
          .put("qun_kn", side.required() / 1000)
          .put("qu_walls_kn", byWalls(side) / 1000)
          .put("ratio_walls", side.required() / byWalls(side))
          .put("qu_kn", side.strength() / 1000)
          .judge(side.required() / counted(side));
    }
    return sheet.done();
  }

  /** The bearing walls count only as far as the joints and frame let them. */
  private static double counted(Side side) {
    return Math.min(byWalls(side), side.strength());
  }

  private static double byWalls(Side side) {
    return WallTables.ULTIMATE_RESERVE
        * WallTables.UNIT_SHEAR
        * side.storey().quantity(side.capacity().way(), WallSegment.Rules.FROM_2025);
  }

  public Check diagnosis() {
    CheckBuilder sheet = beginScore("diagnosis");
    for (Side side : weakerSides(sheet, each -> each.strength() / each.required())) {
      double required = groundFactor() * side.required();
      score(
          side.begin(sheet)
              .put("ds", side.ds())
              .put("fes", side.fes())
              .put("qu_kn", side.strength() / 1000)
              .put("qun_kn", required / 1000),
          DiagnosisScore.score(side.strength(), required));
    }
    return sheet.done();
  }

  public Check reducedDiagnosis() {
    CheckBuilder sheet = beginScore("diagnosis-reduced");
    List<String> lacking =
        building.storeys().stream()
            .filter(
                storey ->
                    Arrays.stream(PlanDirection.values())
                        .flatMap(way -> factors(way).stream())
                        .anyMatch(factor -> !storey.level().eIsSet(factor)))
            .map(MeasuredStorey::name)
            .toList();
    if (!lacking.isEmpty()) {
      sheet.need("reductions", lacking);
    }
    for (Side side : weakerSides(sheet, each -> each.strength() / each.ds())) {
      double[] factors =
          factors(side.capacity().way()).stream()
              .mapToDouble(factor -> (Double) side.storey().level().eGet(factor))
              .toArray();
      double strength = DiagnosisScore.atAllowableLevel(side.strength(), side.ds());
      double required =
          groundFactor()
              * DiagnosisScore.atAllowableLevel(
                  building.shear().shear(side.storey().weight(), 1), 1);
      score(
          side.begin(sheet)
              .put("strength_kn", strength / 1000)
              .put("fs", factors[0])
              .put("fep", factors[1])
              .put("fef", factors[2])
              .put("reduced_kn", strength * factors[0] * factors[1] * factors[2] / 1000)
              .put("required_kn", required / 1000),
          DiagnosisScore.reducedScore(strength, factors[0], factors[1], factors[2], required));
    }
    return sheet.done();
  }

  private static List<EAttribute> factors(PlanDirection way) {
    return way == PlanDirection.X
        ? List.of(
            Literals.LEVEL__STIFFNESS_FACTOR_X,
            Literals.LEVEL__ECCENTRICITY_FACTOR_X,
            Literals.LEVEL__FLOOR_FACTOR_X)
        : List.of(
            Literals.LEVEL__STIFFNESS_FACTOR_Y,
            Literals.LEVEL__ECCENTRICITY_FACTOR_Y,
            Literals.LEVEL__FLOOR_FACTOR_Y);
  }

  /**
   * It counts all that the model has, so it can show that a house is too weak, but not that it is
   * sound.
   */
  private static void score(CheckBuilder.Draft line, double score) {
    line.put(CheckLine.SCORE, score)
        .end(
            CheckVerdict.of(1 / score) == CheckVerdict.FAIL
                ? CheckVerdict.FAIL
                : CheckVerdict.ESTIMATE);
  }

  private CheckBuilder beginScore(String id) {
    return begin(id).needs(building.needs().softGround()).note("notOfficial").note("allWalls");
  }

  private double groundFactor() {
    return building.site().isSoftGround() ? SOFT_GROUND : 1;
  }

  private CheckBuilder begin(String id) {
    return new CheckBuilder(id)
        .needs(building.needs().shear())
        .needs(building.needs().squareWalls());
  }

  private List<Side> weakerSides(CheckBuilder sheet, ToDoubleFunction<Side> margin) {
    sheet.lastly(!capacities.isEmpty(), "push");
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < building.storeys().size() && !sheet.lacks(); i++) {
      int storey = i;
      for (PlanDirection way : PlanDirection.values()) {
        sides.add(
            capacities.stream()
                .filter(capacity -> capacity.way() == way)
                .map(capacity -> side(sheet, storey, capacity))
                .min(Comparator.comparingDouble(margin))
                .orElseThrow());
      }
    }
    return sides;
  }

  private Side side(CheckBuilder sheet, int index, LateralCapacity capacity) {
    MeasuredStorey storey = building.storeys().get(index);
    ElastoPlastic curve = capacity.curves().get(index);
    Optional<StoreyTorsion> torsion =
        StoreyTorsion.of(building.springsOf(storey), storey.centreOfMass());
    if (torsion.isEmpty()) {
      sheet.note("noEccentricity", storey.name());
    }
    if (curve.ds() < LEAST_DS) {
      sheet.unconfirmed("leastDs", LEAST_DS);
    }
    double ds = Math.max(LEAST_DS, curve.ds());
    // Finishes must not hide that the bearing walls lie to one side.
    double eccentricity =
        Stream.concat(torsion.stream(), storey.torsion(WallSegment.Rules.UNCAPPED).stream())
            .mapToDouble(found -> found.eccentricity(capacity.way()))
            .max()
            .orElse(1);
    double fes =
        ShapeFactors.fs(capacity.stiffnessRatios(building)[index]) * ShapeFactors.fe(eccentricity);
    return new Side(
        storey,
        capacity,
        index != capacity.governing(),
        curve.strength(),
        curve.ductility(),
        ds,
        fes,
        building.shear().requiredUltimate(storey.weight(), ds, fes));
  }
}
