package org.kigumi.checks.strength;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.push.CapacityPush;
import org.kigumi.checks.code.LimitFactors;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.SaSdCurve;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.solver.structure.Structure;

/**
 * The limit strength calculation (限界耐力計算), as Nakagawa (2019, section 5.3.2) makes it. Each
 * direction is judged toward its weaker side.
 *
 * @param capacities empty if the house has not been pushed
 */
public record LimitStrength(MeasuredHouse building, List<LateralCapacity> capacities) {
  /** The 5 % spectrum is drawn at this many periods, from the first point's to the last's. */
  private static final int SPECTRUM_POINTS = 80;

  /**
   * @param motion empty for the law's own spectrum
   */
  private record Case(
      String motion,
      CodeSpectrum.Level level,
      DoubleUnaryOperator spectrum,
      EquivalentLinearisation.Demand demand) {}

  private record Side(LateralCapacity capacity, EquivalentLinearisation curve) {
    double worstAngle() {
      return curve
          .response()
          .map(point -> Arrays.stream(point.angles()).max().orElseThrow())
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  public Check byCode(CodeSpectrum.Level level) {
    CheckBuilder sheet =
        begin("limit-" + level.id())
            .needs(building.needs().zone())
            .needs(building.needs().soil())
            .unconfirmed("limitFactors");
    if (level == CodeSpectrum.Level.VERY_RARE) {
      sheet.unconfirmed("damping", building.design().getHysteresis());
    }
    if (!sheet.lastly(!capacities.isEmpty(), "push").lacks()) {
      CodeSpectrum spectrum =
          new CodeSpectrum(level, building.site().getSoilType(), building.site().getZoneFactor());
      double mass = building.storeys().getFirst().weight() / Structure.STANDARD_GRAVITY;
      Case code =
          new Case(
              "",
              level,
              spectrum::at,
              system ->
                  spectrum.at(system.period())
                      * LimitFactors.p(building.storeys().size(), system.period())
                      * LimitFactors.q(system.mass() / mass));
      Arrays.stream(PlanDirection.values()).forEach(way -> judge(sheet, code, way));
    }
    return sheet.done();
  }

  /** With p, q, Z and Gs all 1. */
  public Check byRecords(List<DesignEarthquake> records) {
    CheckBuilder sheet =
        begin("limit-record").unconfirmed("damping", building.design().getHysteresis());
    if (records.isEmpty()) {
      sheet.need("record");
    }
    for (DesignEarthquake quake :
        sheet.lastly(!capacities.isEmpty(), "push").lacks()
            ? List.<DesignEarthquake>of()
            : records) {
      quake.noteDoubts(sheet);
      for (PlanDirection way : PlanDirection.values()) {
        List<MotionComponent> shocks = quake.along(way);
        DoubleUnaryOperator spectrum =
            period ->
                shocks.stream()
                    .mapToDouble(
                        shock ->
                            ResponseSpectrum.pseudoAcceleration(
                                shock, period, LimitFactors.ELASTIC_DAMPING))
                    .max()
                    .orElseThrow();
        if (shocks.isEmpty()) {
          sheet.need("component", quake.name(), way);
        } else {
          judge(
              sheet,
              new Case(
                  quake.name(),
                  quake.level(),
                  spectrum,
                  system -> spectrum.applyAsDouble(system.period())),
              way);
        }
      }
    }
    return sheet.done();
  }

  private CheckBuilder begin(String id) {
    return new CheckBuilder(id)
        .needs(building.needs().snow())
        .needs(building.needs().squareWalls())
        .note("driftOnly");
  }

  private void judge(CheckBuilder sheet, Case given, PlanDirection way) {
    Side side =
        capacities.stream()
            .filter(capacity -> capacity.way() == way)
            .map(capacity -> side(capacity, given))
            .max(Comparator.comparingDouble(Side::worstAngle))
            .orElseThrow();
    Optional<EquivalentLinearisation.Point> response = side.curve().response();
    double limit = DesignEarthquake.driftLimit(building, given.level());
    for (int i = 0; i < building.storeys().size(); i++) {
      MeasuredStorey storey = building.storeys().get(i);
      CheckBuilder.Draft line =
          sheet.line(storey.name(), side.capacity().direction()).at("", storey.bearing(way));
      if (!given.motion().isEmpty()) {
        line.put("motion", given.motion());
      }
      if (response.isPresent()) {
        EquivalentLinearisation.Point point = response.get();
        line.put("period_s", point.system().period())
            .put("damping", point.damping())
            .put("fh", LimitFactors.fh(point.damping()))
            .put("sa_gal", 100 * point.demand())
            .put("sd_mm", 1000 * point.system().displacement())
            .put("drift_rad", point.angles()[i])
            .put("limit_rad", limit)
            .judge(point.angles()[i] / limit);
      } else if (i == side.capacity().governing()) {
        sheet.note("noResponse");
        line.put("limit_rad", limit).end(CheckVerdict.FAIL);
      }
    }
    draw(sheet, (given.motion() + " " + side.capacity().direction()).strip(), side, given);
  }

  private Side side(LateralCapacity capacity, Case given) {
    List<CapacityPush.Step> steps =
        capacity.steps().stream()
            .filter(
                step ->
                    LateralCapacity.reduced(building, step).displacement() > 0
                        && step.shears()[0] > 0)
            .toList();
    // The rare earthquake must be met without the damping that damage brings.
    double hysteresis =
        given.level() == CodeSpectrum.Level.RARE ? 0 : building.design().getHysteresis();
    return new Side(
        capacity,
        new EquivalentLinearisation(
            steps.stream().map(step -> LateralCapacity.reduced(building, step)).toList(),
            steps.stream().map(step -> LateralCapacity.angles(building, step)).toList(),
            given.demand(),
            building.design().getRareDrift(),
            hysteresis));
  }

  private static void draw(CheckBuilder sheet, String chart, Side side, Case given) {
    List<EquivalentLinearisation.Point> points = side.curve().points();
    if (points.isEmpty()) {
      return;
    }
    double widest = points.getLast().system().displacement();
    double first = points.getFirst().system().period();
    double last = points.getLast().system().period();
    sheet.trace(
        SaSdCurve.of(
            chart,
            SaSdCurve.Kind.CAPACITY,
            Stream.concat(
                    Stream.of(new double[2]),
                    points.stream()
                        .map(
                            point ->
                                new double[] {
                                  point.system().displacement(), point.system().acceleration()
                                }))
                .toList()));
    sheet.trace(
        SaSdCurve.of(
            chart,
            SaSdCurve.Kind.DEMAND,
            within(
                widest,
                points.stream().map(point -> onRay(point.system().period(), point.demand())))));
    sheet.trace(
        SaSdCurve.of(
            chart,
            SaSdCurve.Kind.SPECTRUM,
            within(
                widest,
                IntStream.rangeClosed(0, SPECTRUM_POINTS)
                    .mapToDouble(i -> first * Math.pow(last / first, (double) i / SPECTRUM_POINTS))
                    .mapToObj(period -> onRay(period, given.spectrum().applyAsDouble(period))))));
    side.curve()
        .response()
        .ifPresent(
            point ->
                sheet.trace(
                    SaSdCurve.of(
                        chart,
                        SaSdCurve.Kind.RESPONSE,
                        List.of(
                            new double[] {
                              point.system().displacement(), point.system().acceleration()
                            }))));
  }

  /** The far end of a demand would leave no room for the capacity. */
  private static List<double[]> within(double widest, Stream<double[]> points) {
    return points.takeWhile(point -> point[0] <= 2 * widest).toList();
  }

  private static double[] onRay(double period, double acceleration) {
    return new double[] {acceleration * Math.pow(period / (2 * Math.PI), 2), acceleration};
  }
}
