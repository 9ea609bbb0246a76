package org.kigumi.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.StepOptions;
import org.kigumi.model.House;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Timber;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.PushResult;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.modes.FundamentalModes;

/** Against an independent solver; see tests/data/README.md. */
final class ReferenceHouses {
  private ReferenceHouses() {}

  /**
   * In the other solver joints could twist, walls shared the weight, and floors held only their
   * corners.
   */
  private static House byItsRules(String name) throws Exception {
    return Runs.with(
        Runs.reference(name),
        "set,joint,*,freeTwist,true\nset,house,,sheathedFirst,true\nset,house,,cornersOnly,true\n");
  }

  static List<Figure> underTheBurst() throws Exception {
    List<Figure> figures =
        peaks(
            "hut-burst", Runs.shake(byItsRules("hut"), Runs.burst().scaled(0.7), Runs.dampedAt(2)));
    figures.addAll(
        peaks(
            "two-storey-burst",
            Runs.shake(byItsRules("two-storey"), Runs.burst(), Runs.dampedAt(3))));
    return figures;
  }

  static List<Figure> underKobe() throws Exception {
    ShakeResult summary =
        Runs.shake(
            byItsRules("two-storey"),
            Runs.peer("RSN1106_KOBE_KJM000").scaled(0.5).window(0, 20),
            Runs.dampedAt(3));
    List<Figure> figures = peaks("two-storey-kobe", summary);
    figures.add(
        Figure.that(
            "verdict",
            "stands",
            summary.collapsed() ? "collapses" : "stands",
            "",
            !summary.collapsed()));
    return figures;
  }

  static List<Figure> periodsAndStep() throws Exception {
    FundamentalModes sway = Runs.settle(byItsRules("hut"), StepOptions.AUTOMATIC).sway();
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                Figure.near("period along X, s", 0.50, sway.periodX(), 0.03),
                Figure.near("period along Y, s", 0.485, sway.periodY(), 0.03)));
    Motion motion = Runs.burst().scaled(0.7);
    ShakeResult.Ranges usual =
        Runs.shake(byItsRules("hut"), motion, StepOptions.AUTOMATIC).storeys().getFirst().driftMm();
    ShakeResult.Ranges fine =
        Runs.shake(
                byItsRules("hut"),
                motion,
                new StepOptions(OptionalDouble.empty(), OptionalDouble.of(1e-5), true))
            .storeys()
            .getFirst()
            .driftMm();
    for (int i = 0; i < 2; i++) {
      figures.add(
          Figure.near(
              "peak toward " + "−+".charAt(i) + "X, mm", fine.x().get(i), usual.x().get(i), 0.03));
      figures.add(
          Figure.near(
              "peak toward " + "−+".charAt(i) + "Y, mm", fine.y().get(i), usual.y().get(i), 0.03));
    }
    return figures;
  }

  static List<Figure> pushed() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (String name : List.of("hut", "two-storey")) {
      List<double[]> reference = rows(name + "-push-x");
      House elastic = byItsRules(name);
      elastic.getSpecifications().stream()
          .filter(Timber.class::isInstance)
          .forEach(timber -> ((Timber) timber).setBendingStrength(1e12));
      PushResult ours =
          Runs.push(elastic, PushDirection.PLUS_X, PushPattern.MASS, reference.getLast()[0]);
      double peakDrift =
          reference.stream().max(Comparator.comparingDouble(row -> row[1])).orElseThrow()[0];
      figures.add(
          worst(
              name + ", 10 mm to the peak",
              reference.stream().filter(row -> row[0] >= 10 && row[0] <= peakDrift),
              ours,
              0.005));
      figures.add(
          worst(
              name + ", past the peak",
              reference.stream().filter(row -> row[0] > peakDrift),
              ours,
              0.005));
    }
    PushResult plus = Runs.push(byItsRules("hut"), PushDirection.PLUS_X, PushPattern.MASS, 260);
    PushResult minus = Runs.push(byItsRules("hut"), PushDirection.MINUS_X, PushPattern.MASS, 260);
    figures.add(
        worst(
            "hut toward −X, against its mirror image",
            plus.curve().stream()
                .filter(point -> point.getFirst() > 1 && point.getFirst() < 260)
                .map(point -> new double[] {point.getFirst(), -point.getLast()}),
            minus,
            0.005));
    return figures;
  }

  static List<Figure> waveFit() {
    List<Figure> figures = new ArrayList<>();
    for (Axis axis : List.of(Axis.X, Axis.Y)) {
      MotionComponent wave = BuiltInWave.VERY_RARE.component(axis);
      // Notification 1461's spectrum times Gs of soil type 2, multiplied out by hand.
      DoubleUnaryOperator target =
          period -> period < 0.16 ? 4.8 + 45 * period : Math.min(12, 10.368 / period);
      double[] ratios =
          IntStream.range(0, 311)
              .mapToDouble(i -> 0.1 * Math.pow(50, i / 310.0))
              .map(
                  period ->
                      ResponseSpectrum.pseudoAcceleration(wave, period, 0.05)
                          / target.applyAsDouble(period))
              .toArray();
      double least = Arrays.stream(ratios).min().orElseThrow();
      double variation =
          Math.sqrt(
              Arrays.stream(ratios)
                  .map(ratio -> (ratio - 1) * (ratio - 1))
                  .average()
                  .orElseThrow());
      figures.add(
          Figure.near(axis + ", mean", 1, Arrays.stream(ratios).average().orElseThrow(), 0.02));
      figures.add(
          Figure.that(axis + ", least", "0.85 or more", Figure.show(least), "", least >= 0.85));
      figures.add(
          Figure.that(
              axis + ", variation", "0.05 or less", Figure.show(variation), "", variation <= 0.05));
    }
    return figures;
  }

  private static Figure worst(
      String quantity, Stream<double[]> reference, PushResult ours, double share) {
    double[] row =
        reference
            .max(
                Comparator.comparingDouble(
                    each -> Math.abs(ours.baseShearAt(each[0]).orElseThrow() / each[1] - 1)))
            .orElseThrow();
    return Figure.near(
        quantity + " (" + Math.round(row[0]) + " mm)",
        row[1],
        ours.baseShearAt(row[0]).orElseThrow(),
        share);
  }

  private static List<Figure> peaks(String reference, ShakeResult summary) throws IOException {
    List<double[]> rows = rows(reference);
    List<List<Double>> ours =
        summary.storeys().stream()
            .flatMap(storey -> Stream.of(storey.driftMm().x(), storey.driftMm().y()))
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < rows.getFirst().length - 1; i++) {
      int column = i + 1;
      var theirs = rows.stream().mapToDouble(row -> row[column]).summaryStatistics();

      String storey =
          reference.substring(0, reference.lastIndexOf('-')) + ", storey " + (i / 2 + 1) + ", ";
      figures.add(
          Figure.near(
              storey + "−" + "XY".charAt(i % 2), theirs.getMin(), ours.get(i).getFirst(), 0.07));
      figures.add(
          Figure.near(
              storey + "+" + "XY".charAt(i % 2), theirs.getMax(), ours.get(i).getLast(), 0.07));
    }
    return figures;
  }

  private static List<double[]> rows(String reference) throws IOException {
    return Files.readAllLines(Checkout.data("reference/" + reference + ".csv")).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
