package org.kigumi.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.SeriesResult;

/** Each fragility curve with its band, and before them all together where there are several. */
record FragilityCharts(SeriesResult series, List<Integer> varied) {
  private static final Messages TEXT = Messages.of(FragilityCharts.class);
  private static final int FITTED_POINTS = 80;

  Stream<Chart> all() {
    List<FragilityCurve> curves = series.fragilities();
    return Stream.concat(
        StudyCharts.inCharts(curves.size() > 1 ? curves : List.<FragilityCurve>of())
            .map(
                some ->
                    chart(
                        "", some.stream().map(curve -> observed(labelOf(curve), curve)).toList())),
        curves.stream().limit(StudyCharts.MOST_CHARTS).map(this::withBand));
  }

  private Chart withBand(FragilityCurve curve) {
    List<FragilityCurve.Point> points = curve.points();
    List<Chart.Series> lines = new ArrayList<>();
    lines.add(observed(TEXT.get("chart.observed", curve.samples()), curve));
    lines.add(
        new Chart.Series(
                TEXT.get("fragility.band", 100 * FragilityCurve.CONFIDENCE),
                StudyCharts.NO_TIMES,
                Stream.concat(points.stream(), points.reversed().stream())
                    .mapToDouble(FragilityCurve.Point::scale)
                    .toArray(),
                DoubleStream.concat(
                        points.stream().mapToDouble(FragilityCurve.Point::low),
                        points.reversed().stream().mapToDouble(FragilityCurve.Point::high))
                    .map(share -> 100 * share)
                    .toArray())
            .as(Chart.Style.BAND));
    double from = points.isEmpty() ? 0 : points.getFirst().scale();
    if (curve.fittedAt(from).isPresent()) {
      double step = (points.getLast().scale() - from) / FITTED_POINTS;
      double[] scales =
          IntStream.rangeClosed(0, FITTED_POINTS).mapToDouble(i -> from + i * step).toArray();
      lines.add(
          new Chart.Series(
                  TEXT.get("chart.fitted"),
                  StudyCharts.NO_TIMES,
                  scales,
                  Arrays.stream(scales)
                      .map(scale -> 100 * curve.fittedAt(scale).orElseThrow())
                      .toArray())
              .asReference());
    }
    return chart(labelOf(curve), lines);
  }

  private String labelOf(FragilityCurve curve) {
    return StudyTerms.label(series, varied, curve.levels());
  }

  private static Chart.Series observed(String name, FragilityCurve curve) {
    return new Chart.Series(
            name,
            StudyCharts.NO_TIMES,
            curve.points().stream().mapToDouble(FragilityCurve.Point::scale).toArray(),
            curve.points().stream().mapToDouble(point -> 100 * point.share()).toArray())
        .as(Chart.Style.DOTTED);
  }

  private Chart chart(String label, List<Chart.Series> lines) {
    return Chart.of(
        StudyCharts.titled(series, TEXT.get("chart.fragility"), label),
        TEXT.get("scale"),
        TEXT.get("chart.share"),
        Chart.Shape.SWEEP,
        lines);
  }
}
