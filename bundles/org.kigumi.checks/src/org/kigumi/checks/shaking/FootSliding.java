package org.kigumi.checks.shaking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.strength.LateralCapacity;
import org.kigumi.model.House;
import org.kigumi.model.Terrace;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * Kawai's two estimates of how far a house slides on its stones.
 *
 * @param capacities empty if the house has not been pushed
 */
public record FootSliding(MeasuredHouse building, List<LateralCapacity> capacities) {

  /**
   * @param runs of any of those earthquakes, in 3D
   */
  public Check check(List<DesignEarthquake> quakes, List<ShakenHouse> runs) {
    CheckBuilder sheet =
        new CheckBuilder("sliding").note("halfTheSlide").needs(building.needs().snow());
    if (!building.slides()) {
      return sheet.inapplicable("noSliding");
    }
    OptionalDouble friction = friction();
    if (friction.isEmpty()) {
      sheet.need("friction");
    }

    if (quakes.isEmpty()) {
      sheet.needs(building.needs().zone()).needs(building.needs().soil());
    }
    sheet.lastly(!capacities.isEmpty(), "push");
    for (PlanDirection way :
        sheet.lacks() ? List.<PlanDirection>of() : List.of(PlanDirection.values())) {
      Optional<TwoMasses> model = modelAlong(way, friction.orElseThrow());
      if (model.isEmpty()) {
        sheet.note("yieldsFirst", way);
      }
      model.ifPresent(
          found ->
              quakes.stream()
                  .filter(quake -> !quake.along(way).isEmpty())
                  .forEach(quake -> estimate(sheet, found, quake, way, runs)));
    }
    return sheet.done();
  }

  private void estimate(
      CheckBuilder sheet,
      TwoMasses model,
      DesignEarthquake quake,
      PlanDirection way,
      List<ShakenHouse> runs) {
    TwoMasses.Response response = model.history(quake.along(way));
    double linear =
        quake.along(way).stream()
            .mapToDouble(shock -> model.linearSlide(shock).orElse(Double.NaN))
            .max()
            .orElseThrow();
    double whole =
        runs.stream()
            .filter(run -> run.quake() == quake && !run.summary().collapsed())
            .mapToDouble(run -> ShakenHouse.peak(run.summary().slidingMm(), way))
            .findFirst()
            .orElse(Double.NaN);
    sheet
        .line(building.storeys().getFirst().name(), way.name())
        .put("motion", quake.name())
        .put("floor_mass_kg", model.floorMass())
        .put("upper_mass_kg", model.upperMass())
        .put("stiffness_kn_mm", model.stiffness() / 1e6)
        .put("friction_kn", model.forward() / 1000)
        .put("history_slide_mm", 1000 * Math.max(response.forward(), response.backward()))
        .put("history_drift_mm", 1000 * response.drift())
        .put("linear_slide_mm", 1000 * linear)
        .put("shaken_slide_mm", 1000 * whole)
        .end(CheckVerdict.ESTIMATE);
  }

  /** Empty unless all feet slide, on level ground, against the same coefficient. */
  private OptionalDouble friction() {
    House house = building.house();
    double[] found =
        DoubleStream.concat(
                building.built().structure().nodes().stream()
                    .filter(node -> node.support() != Support.FREE)
                    .mapToDouble(
                        node ->
                            node.support() == Support.SLIDING
                                ? node.friction().sliding()
                                : Double.NaN),
                house.getElements().stream()
                    .filter(
                        element ->
                            element instanceof Terrace terrace && terrace.isSetKineticFriction())
                    .mapToDouble(element -> ((Terrace) element).getKineticFriction()))
            .distinct()
            .toArray();
    return found.length == 1
            && found[0] > 0
            && house.getGroundTiltX() == 0
            && house.getGroundTiltY() == 0
        ? OptionalDouble.of(found[0])
        : OptionalDouble.empty();
  }

  /**
   * With the secant stiffness at the shear that makes the feet slide, if the frame can carry that.
   */
  private Optional<TwoMasses> modelAlong(PlanDirection way, double friction) {
    double whole = building.built().structure().nodes().stream().mapToDouble(RestNode::mass).sum();
    double upper = building.storeys().getFirst().weight() / Structure.STANDARD_GRAVITY;
    double force = friction * whole * Structure.STANDARD_GRAVITY;
    double stiffness =
        capacities.stream()
            .filter(capacity -> capacity.way() == way)
            .mapToDouble(
                capacity ->
                    capacity.steps().stream()
                        .filter(step -> step.shears()[0] >= force * upper / whole)
                        .mapToDouble(
                            step ->
                                step.shears()[0]
                                    / LateralCapacity.reduced(building, step).displacement())
                        .findFirst()
                        .orElse(0))
            .min()
            .orElse(0);
    return stiffness > 0
        ? Optional.of(new TwoMasses(whole - upper, upper, stiffness, force, force))
        : Optional.empty();
  }
}
