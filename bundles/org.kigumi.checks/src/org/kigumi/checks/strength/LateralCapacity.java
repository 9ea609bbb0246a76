package org.kigumi.checks.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.CapacityPush;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.checks.code.OneMass;
import org.kigumi.checks.code.ShapeFactors;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.uplift.JointPeaks;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.solver.structure.Structure;

/**
 * What a house can take toward one side.
 *
 * @param sense 1 or −1
 * @param steps of its push by the Ai pattern
 * @param governing the storey that gave way in that push; the others were pushed alone
 * @param curves for each storey
 */
public record LateralCapacity(
    PlanDirection way,
    int sense,
    List<CapacityPush.Step> steps,
    int governing,
    List<ElastoPlastic> curves) {
  /** Stiffnesses are compared when the first storey reaches this drift angle. */
  private static final double ELASTIC_ANGLE = 1.0 / 200;

  public static LateralCapacity of(
      MeasuredHouse building,
      PlanDirection way,
      int sense,
      JointPeaks peaks,
      ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    List<MeasuredStorey> storeys = building.storeys();
    CapacityPush push =
        new CapacityPush(
            way.unit().times(sense),
            Math.max(ElastoPlastic.LAST_ANGLE, building.design().getVeryRareDrift()));
    SettledHouse house = settle(building, monitor);
    Runnable gauge = peaks.gauge(house.simulation());
    List<CapacityPush.Step> whole = push.whole(house, monitor, step -> gauge.run());
    double[] last = angles(building, whole.getLast());
    int governing =
        IntStream.range(0, last.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> last[i]))
            .orElseThrow();
    List<ElastoPlastic> curves = new ArrayList<>();
    for (int i = 0; i < storeys.size(); i++) {
      int storey = i;
      monitor.progress(i + 1, storeys.size() + 1);
      List<CapacityPush.Step> steps =
          i == governing ? whole : push.alone(settle(building, monitor), i, monitor);
      curves.add(
          ElastoPlastic.of(
              steps.stream().mapToDouble(step -> step.drifts()[storey]).toArray(),
              steps.stream().mapToDouble(step -> step.shears()[storey]).toArray(),
              storeys.get(i).height()));
    }
    return new LateralCapacity(way, sense, whole, governing, curves);
  }

  /** Such as +X. */
  public String direction() {
    return (sense > 0 ? "+" : "-") + way;
  }

  /** Rs of each storey. */
  double[] stiffnessRatios(MeasuredHouse building) {
    double[] elastic =
        angles(
            building,
            steps.stream()
                .filter(step -> worstAngle(building, step) >= ELASTIC_ANGLE)
                .findFirst()
                .orElse(steps.getLast()));
    return ShapeFactors.stiffnessRatios(
        Arrays.stream(elastic).map(angle -> Math.max(angle, 1e-6)).toArray());
  }

  /** The house as one mass. */
  public static OneMass reduced(MeasuredHouse building, CapacityPush.Step step) {
    List<MeasuredStorey> storeys = building.storeys();
    double[] masses =
        IntStream.range(0, storeys.size())
            .mapToDouble(
                i ->
                    (storeys.get(i).weight()
                            - (i + 1 < storeys.size() ? storeys.get(i + 1).weight() : 0))
                        / Structure.STANDARD_GRAVITY)
            .toArray();
    double[] displacements = step.drifts().clone();
    Arrays.parallelPrefix(displacements, Double::sum);
    return OneMass.of(masses, displacements, step.shears()[0]);
  }

  static double[] angles(MeasuredHouse building, CapacityPush.Step step) {
    return IntStream.range(0, step.drifts().length)
        .mapToDouble(i -> step.drifts()[i] / building.storeys().get(i).height())
        .toArray();
  }

  static double worstAngle(MeasuredHouse building, CapacityPush.Step step) {
    return Arrays.stream(angles(building, step)).max().orElseThrow();
  }

  private static SettledHouse settle(MeasuredHouse building, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    return Pushover.settle(building.context(monitor));
  }
}
