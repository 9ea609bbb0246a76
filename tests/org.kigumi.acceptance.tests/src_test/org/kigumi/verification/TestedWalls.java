package org.kigumi.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.chart.Chart;
import org.kigumi.model.House;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;

/** Nakaji's walls and frames, each modelled from the catalogue by the rules of docs/surveys.md. */
final class TestedWalls {
  private static final double HEIGHT = 2730;
  private static final double FURTHEST = HEIGHT / 10;

  /**
   * Specimens that are alike.
   *
   * @param files a pattern of their names in one folder
   * @param layers curves of walls, each with any strength factor; a brace's ends in a dash, and a
   *     nuki is "nuki"
   */
  private record Series(String name, String files, int width, String... layers) {
    /** Only the braced frames were pushed one way, with their braces in tension. */
    List<Integer> signs() {
      return files.startsWith("brace") ? List.of(1) : List.of(1, -1);
    }
  }

  private static final List<Series> ALL =
      List.of(
          new Series("Bare frame", "brace/P.*", 1820),
          new Series("Nuki", "nuki-mud/No[12].*", 1820, "nuki"),
          new Series("Brace, box plates, 910", "brace/A.1.*", 910, "brace30-"),
          new Series("Brace, box plates, 1820", "brace/A.2.*", 1820, "brace30-"),
          new Series("Brace, screwed, 910", "brace/3B.1.*", 910, "brace30-"),
          new Series("Brace, screwed, 1820", "brace/3B.2.*", 1820, "brace30-"),
          new Series("Brace and nuki", "nuki-mud/No5.*", 1820, "brace30-", "nuki"),
          new Series("Rough mud", "nuki-mud/No3.*", 1820, "mud-60 30/60"),
          new Series("Finished mud", "nuki-mud/No4.*", 1820, "mud-60 55/60"),
          new Series("The same, as an old wall", "nuki-mud/No4.*", 1820, "mud"),
          new Series("Rough mud and brace", "nuki-mud/No6.*", 1820, "mud-60 30/60", "brace30-"),
          new Series("Finished mud and brace", "nuki-mud/No7.*", 1820, "mud-60 55/60", "brace30-"),
          new Series("Gypsum twice", "board/No1a.*", 1820, "gypsum", "gypsum"),
          new Series("Gypsum twice, skimmed", "board/No1b.*", 1820, "gypsum", "gypsum"),
          new Series("Lath board twice, bare", "board/No2a.*", 1820, "lath-board", "lath-board"),
          new Series("Lath board twice", "board/No2b.*", 1820, "lath-board", "lath-board"),
          new Series("Lath board and plywood, bare", "board/No3a.*", 1820, "lath-board", "plywood"),
          new Series("Lath board and plywood", "board/No3b.*", 1820, "lath-board", "plywood"),
          new Series("Gypsum and plywood, bare", "board/No4a.*", 1820, "gypsum", "plywood"),
          new Series("Gypsum and plywood", "board/No4b.*", 1820, "gypsum", "plywood"),
          new Series("Lath board and gypsum, bare", "board/No5a.*", 1820, "lath-board", "gypsum"),
          new Series("Lath board and gypsum", "board/No5b.*", 1820, "lath-board", "gypsum"));

  private TestedWalls() {}

  static List<Evidence> compared() throws Exception {
    List<Evidence> figures = new ArrayList<>();
    List<Chart> charts = new ArrayList<>();
    for (Series series : ALL) {
      List<LoadCurve> logs = logsOf(series);
      List<LoadCurve> measured =
          logs.stream()
              .flatMap(
                  log ->
                      series.signs().stream()
                          .map(sign -> log.scaled(sign, sign).envelope().upTo(FURTHEST)))
              .toList();
      List<LoadCurve> ours = new ArrayList<>();
      for (int sign : series.signs()) {
        ours.add(
            LoadCurve.of(
                    Runs.push(
                            frames(series),
                            sign > 0 ? PushDirection.PLUS_X : PushDirection.MINUS_X,
                            PushPattern.ROOF,
                            FURTHEST)
                        .curve())
                .scaled(1, 0.5));
      }
      String name = series.name + " (" + logs.size() + "), ";
      figures.add(figure(name + "at 1/120", measured, ours, curve -> curve.at(HEIGHT / 120)));
      figures.add(figure(name + "at 1/60", measured, ours, curve -> curve.at(HEIGHT / 60)));
      figures.add(
          figure(name + "peak", measured, ours, curve -> curve.upTo(HEIGHT / 15).peak()[1]));
      charts.add(
          Chart.of(
              series.name,
              "Drift, mm",
              "Load, kN",
              Chart.Shape.LOOP,
              List.of(
                  Evidence.line("Kigumi", together(ours), Chart.Style.LINE),
                  Evidence.line("Measured", together(measured), Chart.Style.THIN))));
    }
    figures.addFirst(new Evidence.Picture("walls", 4, charts));
    return figures;
  }

  /** By medians, since the gauges of two of the braced frames slipped. */
  private static Figure figure(
      String name,
      List<LoadCurve> measured,
      List<LoadCurve> ours,
      ToDoubleFunction<LoadCurve> load) {
    return Figure.near(
            name,
            median(measured.stream().mapToDouble(load)),
            median(ours.stream().mapToDouble(load)),
            0.2)
        .asAim();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** As one line with gaps. */
  private static List<double[]> together(List<LoadCurve> curves) {
    return curves.stream()
        .flatMap(
            curve ->
                Stream.concat(curve.points().stream(), Stream.of(new double[] {0, Double.NaN})))
        .toList();
  }

  private static List<LoadCurve> logsOf(Series series) throws Exception {
    String[] where = series.files.split("/");
    List<LoadCurve> logs = new ArrayList<>();
    for (String file :
        Stream.of(Checkout.thirdParty("frames/" + where[0]).toFile().list())
            .filter(each -> each.matches(where[1] + "dat"))
            .sorted()
            .toList()) {
      boolean angleFirst = where[0].equals("brace");
      logs.add(
          new LoadCurve(
                  LoadCurve.rows("frames/" + where[0] + "/" + file).stream()
                      .map(
                          row ->
                              angleFirst
                                  ? new double[] {row[0], row[row.length - 1]}
                                  : new double[] {row[1], row[0]})
                      .toList())
              .scaled(HEIGHT, LoadCurve.TONF / 1000));
    }
    return logs;
  }

  /**
   * Two of the specimen side by side, so that they stand. Each has hold-downs, and carries only
   * itself.
   */
  private static House frames(Series series) throws Exception {
    StringBuilder rows =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,2\nlevel,RF,2730,2\nfloor,F,0,0,2730,W,910,2730,plywood-floor\n");
    for (int y : new int[] {0, 910}) {
      StringBuilder frame = new StringBuilder("member,G#,0,#,2730,W,#,2730,105,105,douglas-fir\n");
      for (String x : List.of("0", "W")) {
        frame.append(
            "member,C%1$s-#,%1$s,#,0,%1$s,#,2730,105,105,douglas-fir,hold-down-15,hold-down-15\n"
                .formatted(x));
      }
      for (int i = 0; i < series.layers.length; i++) {
        frame.append(layer(series.layers[i], i));
      }
      rows.append(frame.toString().replace("#", String.valueOf(y)));
    }
    rows.append(
        "member,T1,0,0,2730,0,910,2730,105,105,sugi,bracket-set,bracket-set\nmember,T2,W,0,2730,W,910,2730,105,105,sugi,bracket-set,bracket-set\n");
    return Runs.parse(rows.toString().replace("W", String.valueOf(series.width)));
  }

  private static String layer(String layer, int index) {
    if (layer.equals("nuki")) {
      return IntStream.of(330, 1290, 2080, 2435)
          .mapToObj("member,N%1$d-#,0,#,%1$d,W,#,%1$d,15,105,sugi,nuki-1,nuki-1\n"::formatted)
          .collect(Collectors.joining());
    }
    String[] wall = (layer + " 1").split(" ");
    return layer.endsWith("-")
        ? "brace,B#,0,#,0,W,#,2730,%1$stension,%1$scompression\n".formatted(layer)
        : "wall,L%1$d-#,0,#,0,W,#,2730,%2$s\nset,wall,L%1$d-#,strengthFactor,%3$s\n"
            .formatted(index, wall[0], wall[1]);
  }
}
