package org.kigumi.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.OpenSees;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.chart.Chart;
import org.kigumi.model.House;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.ShakeCase;
import org.kigumi.study.request.MarginRequest;

/**
 * Kigumi against stock OpenSees through collapse, on scripts that {@code kigumi convert} writes.
 */
public final class CollapseReference {
  private static final List<String> HOUSES = List.of("hut", "pavilion", "old-two-storey");
  private static final List<String> RECORDS = List.of("burst", "JMA Kobe", "Takatori");

  /** Of a push, in mm: past where each house has no strength left. */
  private static final double FURTHEST = 1200;

  /** One step of a search for a margin. */
  private static final double STEP = Math.pow(2, 1.0 / 16);

  private CollapseReference() {}

  /** Runs OpenSees, and keeps what it finds. */
  public static void main(String[] arguments) throws Exception {
    Path work = Files.createTempDirectory("kigumi");
    List<Future<String>> scales = new ArrayList<>();
    try (ExecutorService workers =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
      for (String house : HOUSES) {
        OpenSees push = OpenSees.export(house(house), pushCase(), work.resolve(house + ".tcl"));
        System.out.println(house + ": " + push.run(1));
        Files.copy(push.output(), file(house + "-push"), StandardCopyOption.REPLACE_EXISTING);
        for (String record : RECORDS) {
          scales.add(
              workers.submit(
                  () ->
                      house
                          + ","
                          + record
                          + ","
                          + Figure.show(collapseScale(house, record, work))
                          + "\n"));
        }
      }
    }
    StringBuilder table = new StringBuilder("house,record,collapse_scale\n");
    for (Future<String> row : scales) {
      table.append(row.get());
    }
    Files.writeString(file("scales"), table);
  }

  static List<Evidence> pushed() throws Exception {
    List<Evidence> figures = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    for (String house : HOUSES) {
      LoadCurve theirs =
          new LoadCurve(
              rows(house + "-push")
                  .map(row -> new double[] {Double.parseDouble(row[1]), Double.parseDouble(row[0])})
                  .toList());
      LoadCurve ours = LoadCurve.of(Runs.push(house(house), pushCase()).curve());
      figures.add(Figure.near(house + ", peak, kN", theirs.peak()[1], ours.peak()[1], 0.1));
      figures.add(
          Figure.near(
                  house + ", drift with half of that left, mm",
                  fallenTo(0.5, theirs),
                  fallenTo(0.5, ours),
                  0.1)
              .asAim());
      figures.add(
          Figure.near(
                  house + ", drift with nothing left, mm",
                  fallenTo(0, theirs),
                  fallenTo(0, ours),
                  0.1)
              .asAim());
      charts.add(
          Chart.of(
              house,
              "Drift, mm",
              "Base shear, kN",
              Chart.Shape.LOOP,
              List.of(
                  Evidence.line("Kigumi", ours.points(), Chart.Style.LINE),
                  Evidence.line("OpenSees", theirs.points(), Chart.Style.REFERENCE))));
    }
    figures.addFirst(new Evidence.Picture("pushed-to-zero", 3, charts));
    return figures;
  }

  static List<Figure> shaken() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (String[] row : rows("scales").toList()) {
      figures.add(
          Figure.near(
                  row[0] + ", " + row[1], Double.parseDouble(row[2]), ourScale(row[0], row[1]), 0.1)
              .asAim());
    }
    return figures;
  }

  /** The drift at which it has fallen to a share of its peak. */
  private static double fallenTo(double share, LoadCurve curve) {
    double[] peak = curve.peak();
    return new LoadCurve(curve.points().stream().dropWhile(point -> point != peak).toList())
        .scaled(1, -1)
        .inverse()
        .at(-share * peak[1]);
  }

  /** By single steps, upward from the first at which it stands, trying from four below ours. */
  private static double collapseScale(String house, String record, Path work) throws Exception {
    OpenSees script =
        OpenSees.export(
            house(house),
            shakeCase(record),
            work.resolve(house + "-" + RECORDS.indexOf(record) + ".tcl"));
    double scale = ourScale(house, record) / Math.pow(STEP, 4);
    boolean tooHigh = collapses(script, scale);
    do {
      scale *= tooHigh ? 1 / STEP : STEP;
    } while (collapses(script, scale) == tooHigh);
    return tooHigh ? scale * STEP : scale;
  }

  private static boolean collapses(OpenSees script, double scale) throws Exception {
    String result = script.run(scale);
    System.out.println(script.script().getFileName() + " × " + Figure.show(scale) + ": " + result);
    assertTrue(result.startsWith("collapses") || result.startsWith("stands"), result);
    return result.startsWith("collapses");
  }

  private static double ourScale(String house, String record) throws Exception {
    return Runs.perform(house(house), MarginRequest.of(shakeCase(record)))
        .margin()
        .orElseThrow()
        .storeyCollapseScale();
  }

  private static House house(String name) throws Exception {
    return name.equals("pavilion") ? SurveyModel.of(name) : Runs.reference(name);
  }

  private static PushCase pushCase() {
    return Runs.pushCase(PushDirection.PLUS_X, PushPattern.AI, FURTHEST);
  }

  private static ShakeCase shakeCase(String record) {
    Path file =
        switch (record) {
          case "burst" -> Checkout.example("burst.csv");
          case "JMA Kobe" -> Checkout.thirdParty("motions/peer/RSN1106_KOBE_KJM000.AT2");
          default -> Checkout.thirdParty("motions/peer/RSN1120_KOBE_TAK000.AT2");
        };
    ShakeCase shake = ShakeRequest.of(file.toString(), 1).shake();
    double from = record.equals("JMA Kobe") ? 5 : 0;
    shake.getShocks().getFirst().setFrom(from);
    shake.getShocks().getFirst().setTo(from + 12);
    return shake;
  }

  private static Path file(String name) {
    return Checkout.data("reference/collapse/" + name + ".csv");
  }

  private static Stream<String[]> rows(String name) throws IOException {
    return Files.readAllLines(file(name)).stream().skip(1).map(line -> line.split(","));
  }
}
