package org.kigumi.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.StepOptions;
import org.kigumi.chart.Chart;
import org.kigumi.model.House;
import org.kigumi.model.PushCase;
import org.kigumi.result.PushResult;
import org.kigumi.solver.modes.FundamentalModes;

/** Nakaji's buildings, pulled over at their roofs. */
final class PulledHouses {
  private static final double AIM = 0.2;

  /**
   * @param gauges the lengths over which the lower and upper angles were taken, in mm
   * @param hertz of microtremor, along X and Y
   */
  private record Building(String name, double[] gauges, double[] hertz, String failed) {}

  private static final List<Building> BUILDINGS =
      List.of(
          new Building("SI", new double[] {2750, 2250}, new double[] {2.44, 3.81}, "upper"),
          new Building("TA", new double[] {2900, 1345}, new double[] {4.00, 4.69}, "upper"),
          new Building("H", new double[] {2550, 2430}, new double[] {2.83, 2.64}, ""));

  private PulledHouses() {}

  static List<Evidence> compared() throws Exception {
    List<Evidence> figures = new ArrayList<>();
    List<Chart> lower = new ArrayList<>();
    List<Chart> upper = new ArrayList<>();
    for (Building building : BUILDINGS) {
      House house = Runs.house(MeasuredExamples.file(building.name));
      PushResult pushed = test(house);
      List<double[]> rows = LoadCurve.rows("buildings/" + building.name + "-load-drift.dat");
      List<LoadCurve> measured =
          IntStream.range(0, 2)
              .mapToObj(
                  i ->
                      new LoadCurve(
                          rows.stream()
                              .map(
                                  row ->
                                      new double[] {
                                        row[2 - i] * building.gauges[i], row[0] * LoadCurve.TONF
                                      })
                              .toList()))
              .toList();
      List<LoadCurve> ours =
          pushed.storeys().stream().map(storey -> LoadCurve.of(storey.curve())).toList();
      lower.add(chart(building.name + ", lower storey", measured.getFirst(), ours.getFirst()));
      upper.add(chart(building.name + ", upper storey", measured.getLast(), ours.getLast()));
      figures.addAll(loads(building, measured.getFirst(), ours));
      if (building.name.equals("SI")) {
        figures.add(twist(pushed.storeys().getFirst(), "lower", 5));
        figures.add(twist(pushed.storeys().getLast(), "upper", 4));
      }
      FundamentalModes sway = Runs.settle(house, StepOptions.AUTOMATIC).sway();
      figures.add(
          Figure.near(
                  building.name + ", period along X, s", 1 / building.hertz[0], sway.periodX(), AIM)
              .asAim());
      figures.add(
          Figure.near(
                  building.name + ", period along Y, s", 1 / building.hertz[1], sway.periodY(), AIM)
              .asAim());
    }
    figures.addFirst(
        new Evidence.Picture(
            "pulled-houses", 3, Stream.concat(upper.stream(), lower.stream()).toList()));
    return figures;
  }

  static PushResult test(House house) throws Exception {
    return Runs.push(house, (PushCase) house.getLoadCases().getFirst());
  }

  private static List<Figure> loads(Building building, LoadCurve measured, List<LoadCurve> ours) {
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.near(
            building.name + ", peak, kN", measured.peak()[1], ours.getFirst().peak()[1], AIM));
    for (int inverse : new int[] {120, 60}) {
      double drift = building.gauges[0] / inverse;
      // A storey that never gets there, because the other fails first, counts with the peak.
      double load = ours.getFirst().at(drift);
      figures.add(
          Figure.near(
              building.name + ", at 1/" + inverse + " below, kN",
              measured.at(drift),
              Double.isNaN(load) ? ours.getFirst().peak()[1] : load,
              AIM));
    }
    if (!building.failed.isEmpty()) {
      figures.add(
          Figure.near(
              building.name + ", drift below at the peak, mm",
              measured.peak()[0],
              ours.getFirst().peak()[0],
              0.3));
      boolean upper = ours.getLast().points().getLast()[0] > ours.getFirst().points().getLast()[0];
      figures.add(
          Figure.same(
              building.name + ", the storey that fails",
              building.failed,
              upper ? "upper" : "lower"));
    }
    return figures.stream().map(Figure::asAim).toList();
  }

  /** At 60 kN, from the drifts of its two long walls, which are 4750 mm apart. */
  private static Figure twist(PushResult.Storey ours, String storey, int column) throws Exception {
    LoadCurve measured =
        new LoadCurve(
            LoadCurve.rows("buildings/SI-drift-twist.txt").stream()
                .map(
                    row ->
                        new double[] {
                          row[1] * LoadCurve.TONF, Math.abs(row[column] - row[column + 2]) / 475
                        })
                .toList());
    LoadCurve computed =
        new LoadCurve(
            IntStream.range(0, ours.curve().size())
                .mapToObj(
                    i ->
                        new double[] {
                          Math.abs(ours.curve().get(i).getLast()), Math.abs(ours.twistRad().get(i))
                        })
                .toList());
    return Figure.near(
            "SI, twist of the " + storey + " storey at 60 kN, mrad",
            1000 * measured.at(60),
            1000 * computed.at(60),
            0.3)
        .asAim();
  }

  private static Chart chart(String title, LoadCurve measured, LoadCurve ours) {
    double furthest = measured.envelope().points().getLast()[0];
    return Chart.of(
        title,
        "Drift, mm",
        "Load, kN",
        Chart.Shape.LOOP,
        List.of(
            Evidence.line("Kigumi", ours.upTo(1.3 * furthest).points(), Chart.Style.LINE),
            Evidence.line("Measured", measured.points(), Chart.Style.THIN)));
  }
}
