package org.kigumi.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.measure.JmaIntensity;
import org.kigumi.motion.measure.ResponseOscillators;
import org.kigumi.motion.process.BaselineCorrection;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;

/** Real records, against what their publishers give. */
final class Recorded {
  private Recorded() {}

  static List<Figure> spectra() throws Exception {
    List<String[]> table =
        Files.readAllLines(Checkout.thirdParty("motions/published/PEER_Kobe_SearchResults.csv"))
            .stream()
            .dropWhile(line -> !line.contains("-- Unscaled Horizontal"))
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    List<String[]> rows =
        table.stream()
            .skip(1)
            .filter(row -> Double.parseDouble(row[0]) >= 0.1 && Double.parseDouble(row[0]) <= 5)
            .toList();
    List<Double> periods = rows.stream().map(row -> Double.valueOf(row[0])).toList();
    List<Figure> figures = new ArrayList<>();
    for (String name : List.of("RSN1106_KOBE_KJM000", "RSN1120_KOBE_TAK000")) {
      for (Map.Entry<Axis, MotionComponent> each : Runs.peer(name).components().entrySet()) {
        String title =
            List.of("Horizontal-1", "Horizontal-2", "Vertical").get(each.getKey().ordinal());
        int column =
            List.of(table.getFirst())
                .indexOf("RSN-" + name.substring(3, 7) + " " + title + " pSa (g)");
        double[] published =
            rows.stream().mapToDouble(row -> 980.665 * Double.parseDouble(row[column])).toArray();
        figures.add(
            worst(each.getValue(), new ResponseOscillators(periods, 0.05, false), published));
        figures.add(
            worst(each.getValue(), new ResponseOscillators(periods, 0.05, true), published)
                .asAim());
      }
    }
    return figures;
  }

  static List<Figure> intensities() throws Exception {
    JmaIntensity intensity =
        JmaIntensity.of(
                RecordLoader.all(
                    Checkout.thirdParty("motions/peer/RSN1106_KOBE_KJM000.AT2"), RecordHints.NONE))
            .orElseThrow();
    return List.of(
        Figure.that(
            "JMA Kobe",
            "6.4",
            Figure.show(intensity.value()),
            "reported as " + intensity.reported(),
            intensity.reported() == 6.4));
  }

  static List<Figure> threeQuantities() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (double scale : List.of(0.1, 0.6)) {
      double reference = hutDrift("AT2", scale);
      for (String other : List.of("VT2", "DT2")) {
        figures.add(
            Figure.near(
                other + " × " + scale + ", drift", reference, hutDrift(other, scale), 0.05));
      }
    }
    GroundPath integrated = GroundPath.of(kobe("AT2"));
    figures.add(
        Figure.near(
            "Peak velocity from AT2, cm/s",
            peakInFile("VT2"),
            100 * integrated.peak(MotionQuantity.VELOCITY),
            0.01));
    figures.add(
        Figure.near(
            "Peak displacement from AT2, cm",
            peakInFile("DT2"),
            100 * integrated.peak(MotionQuantity.DISPLACEMENT),
            0.01));
    return figures;
  }

  /** One sine of acceleration is added for the step, and then the errors of a tilting sensor. */
  static List<Figure> flingStep() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (MotionComponent shaking : Runs.peer("RSN1106_KOBE_KJM000").components().values()) {
      double[] sensed =
          SampleMath.of(
              shaking.size() + 500,
              i -> {
                double time = (i - 500) * shaking.step();
                double fling =
                    time > 7 && time < 10
                        ? 2 * Math.PI / 9 * Math.sin(2 * Math.PI * (time - 7) / 3)
                        : 0;
                return (i < 500 ? 0 : shaking.sample(i - 500))
                    + fling
                    + 0.05
                    + (time > 9 ? 0.02 : 0);
              });
      double offset =
          BaselineCorrection.correct(shaking.holding(shaking.step(), sensed), Optional.empty())
              .offset();
      figures.add(Figure.near(shaking.name() + ", cm", 100, 100 * offset, 0.05));
    }
    return figures;
  }

  private static Figure worst(
      MotionComponent record, ResponseOscillators oscillators, double[] published) {
    double[] ours =
        oscillators.under(record).stream()
            .mapToDouble(each -> 100 * each.pseudoAcceleration())
            .toArray();
    int at =
        IntStream.range(0, ours.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(ours[i] / published[i] - 1)))
            .orElseThrow();
    return Figure.near(
        record.name().substring(13, 19)
            + (oscillators.exactPeaks() ? ", exact peaks" : "")
            + ", at "
            + oscillators.periods().get(at)
            + " s",
        published[at],
        ours[at],
        0.01);
  }

  private static Path kobeFile(String extension) {
    return Checkout.thirdParty("motions/peer/RSN1106_KOBE_KJM000." + extension);
  }

  private static MotionComponent kobe(String extension) throws InputException {
    return RecordLoader.one(kobeFile(extension), Axis.X, RecordHints.NONE);
  }

  private static double peakInFile(String extension) throws IOException {
    return Files.readAllLines(kobeFile(extension)).stream()
        .skip(4)
        .flatMap(line -> Arrays.stream(line.strip().split(" +")))
        .mapToDouble(word -> Math.abs(Double.parseDouble(word)))
        .max()
        .orElseThrow();
  }

  private static double hutDrift(String extension, double scale) throws Exception {
    Motion motion = new Motion(Map.of(Axis.X, kobe(extension))).scaled(scale).window(5, 17);
    List<Double> range =
        Runs.untilCollapse(Runs.reference("hut"), motion).storeys().getFirst().driftMm().x();
    return Math.max(-range.getFirst(), range.getLast());
  }
}
