package org.kigumi.checks.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.checks.code.Diagnosis;
import org.kigumi.checks.code.Irregularity;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.Bay;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Storey;
import org.kigumi.checks.house.Torsion;
import org.kigumi.checks.house.Way;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.Line;
import org.kigumi.checks.result.Verdict;
import org.kigumi.checks.result.Worksheet;
import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.model.KigumiPackage.Literals;

/**
 * Ultimate lateral strength (保有水平耐力) by what the law counts, and the whole model's strength over
 * the same demand. Each storey is judged toward its weaker side.
 *
 * @param capacities empty if the house has not been pushed
 */
public record UltimateStrength(Building building, List<Capacity> capacities) {
  /** The least that the notification's table for timber is recalled to have. */
  private static final double LEAST_DS = 0.25;

  /** On the required strength of a diagnosis (Notification 2006-184). */
  private static final double SOFT_GROUND = 1.5;

  /** One storey toward one side. Forces are in N. */
  private record Side(
      Storey storey,
      Capacity capacity,
      boolean alone,
      double strength,
      double ductility,
      double ds,
      double fes,
      double required) {
    Worksheet.Draft begin(Worksheet sheet) {
      return sheet.line(storey.name(), capacity.direction()).at("", storey.bearing(capacity.way()));
    }
  }

  public Check check() {
    Worksheet sheet = begin("ultimate").needs(building.needs().multipliers()).note("bearingWalls");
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
        * side.storey().quantity(side.capacity().way(), Bay.Rules.FROM_2025);
  }

  public Check diagnosis() {
    Worksheet sheet = beginScore("diagnosis");
    for (Side side : weakerSides(sheet, each -> each.strength() / each.required())) {
      double required = groundFactor() * side.required();
      score(
          side.begin(sheet)
              .put("ds", side.ds())
              .put("fes", side.fes())
              .put("qu_kn", side.strength() / 1000)
              .put("qun_kn", required / 1000),
          Diagnosis.score(side.strength(), required));
    }
    return sheet.done();
  }

  public Check reducedDiagnosis() {
    Worksheet sheet = beginScore("diagnosis-reduced");
    List<String> lacking =
        building.storeys().stream()
            .filter(
                storey ->
                    Arrays.stream(Way.values())
                        .flatMap(way -> factors(way).stream())
                        .anyMatch(factor -> !storey.level().eIsSet(factor)))
            .map(Storey::name)
            .toList();
    if (!lacking.isEmpty()) {
      sheet.need("reductions", lacking);
    }
    for (Side side : weakerSides(sheet, each -> each.strength() / each.ds())) {
      double[] factors =
          factors(side.capacity().way()).stream()
              .mapToDouble(factor -> (Double) side.storey().level().eGet(factor))
              .toArray();
      double strength = Diagnosis.atAllowableLevel(side.strength(), side.ds());
      double required =
          groundFactor()
              * Diagnosis.atAllowableLevel(building.shear().shear(side.storey().weight(), 1), 1);
      score(
          side.begin(sheet)
              .put("strength_kn", strength / 1000)
              .put("fs", factors[0])
              .put("fep", factors[1])
              .put("fef", factors[2])
              .put("reduced_kn", strength * factors[0] * factors[1] * factors[2] / 1000)
              .put("required_kn", required / 1000),
          Diagnosis.reducedScore(strength, factors[0], factors[1], factors[2], required));
    }
    return sheet.done();
  }

  private static List<EAttribute> factors(Way way) {
    return way == Way.X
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
  private static void score(Worksheet.Draft line, double score) {
    line.put(Line.SCORE, score)
        .end(Verdict.of(1 / score) == Verdict.FAIL ? Verdict.FAIL : Verdict.ESTIMATE);
  }

  private Worksheet beginScore(String id) {
    return begin(id).needs(building.needs().softGround()).note("notOfficial").note("allWalls");
  }

  private double groundFactor() {
    return building.site().isSoftGround() ? SOFT_GROUND : 1;
  }

  private Worksheet begin(String id) {
    return new Worksheet(id).needs(building.needs().shear()).needs(building.needs().squareWalls());
  }

  private List<Side> weakerSides(Worksheet sheet, ToDoubleFunction<Side> margin) {
    sheet.lastly(!capacities.isEmpty(), "push");
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < building.storeys().size() && !sheet.lacks(); i++) {
      int storey = i;
      for (Way way : Way.values()) {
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

  private Side side(Worksheet sheet, int index, Capacity capacity) {
    Storey storey = building.storeys().get(index);
    ElastoPlastic curve = capacity.curves().get(index);
    Optional<Torsion> torsion = Torsion.of(building.springsOf(storey), storey.centreOfMass());
    if (torsion.isEmpty()) {
      sheet.note("noEccentricity", storey.name());
    }
    if (curve.ds() < LEAST_DS) {
      sheet.unconfirmed("leastDs", LEAST_DS);
    }
    double ds = Math.max(LEAST_DS, curve.ds());
    // Finishes must not hide that the bearing walls lie to one side.
    double eccentricity =
        Stream.concat(torsion.stream(), storey.torsion(Bay.Rules.UNCAPPED).stream())
            .mapToDouble(found -> found.eccentricity(capacity.way()))
            .max()
            .orElse(1);
    double fes =
        Irregularity.fs(capacity.stiffnessRatios(building)[index]) * Irregularity.fe(eccentricity);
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
