package org.kigumi.lab;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.SixPoints;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.model.Basis;
import org.kigumi.solver.law.Skeleton;

/** The charts of a series of tests. */
final class TestCharts {
  private static final Messages TEXT = Messages.of(TestCharts.class);

  private TestCharts() {}

  static Chart replay(TestRecord test, TestReadings replayed) {
    TestSide side = test.counted().getFirst();
    CurveUnits axes = side.kind().axes;
    int sign = side.kind().isOneSided() ? side.sign() : 1;
    return axes.chart(
        TEXT.get("chart.replay", test.name()),
        List.of(
            axes.series(TEXT.get("series.measured"), test.trace(), Chart.Style.THIN),
            axes.series(
                TEXT.get("series.replayed"), replayed.scaled(sign, sign), Chart.Style.THIN)));
  }

  static Chart energy(TestRecord test, TestReadings replayed) {
    DisplayUnit work = test.weaker().kind().axes.work;
    double[] readings = IntStream.rangeClosed(1, replayed.size()).asDoubleStream().toArray();
    BiFunction<String, TestReadings, Chart.Series> done =
        (name, trace) ->
            CurveUnits.thinned(
                name,
                new TestReadings(readings, trace.work()).scaled(1, 1 / work.inSi),
                Chart.Style.LINE);
    return Chart.of(
        TEXT.get("chart.energy", test.name()),
        TEXT.get("axis.reading"),
        work.after(TEXT.get("axis.work")),
        Chart.Shape.LOOP,
        List.of(
            done.apply(TEXT.get("series.measured"), test.replayable()),
            done.apply(TEXT.get("series.replayed"), replayed)));
  }

  static Chart envelopes(TestSeries series, Map<Basis, Skeleton> curves) {
    CurveUnits axes = series.kind().axes;
    return axes.chart(
        TEXT.get("chart.envelopes"),
        Stream.concat(
                curves.entrySet().stream()
                    .map(curve -> entry(axes, curve.getKey(), curve.getValue())),
                series.counted().stream()
                    .map(
                        side ->
                            axes.series(side.title(), side.envelope().points(), Chart.Style.THIN)))
            .toList());
  }

  static Chart.Series entry(CurveUnits axes, Basis basis, Skeleton curve) {
    return axes.series(
        TEXT.get("series." + basis.getLiteral()),
        EnvelopeCurve.of(curve).points(),
        Chart.Style.DOTTED);
  }

  static Chart rating(TestSide side) {
    CurveUnits axes = side.kind().axes;
    ElastoPlastic model = side.japanese().model();
    return axes.chart(
        TEXT.get("chart.rating", side.title()),
        List.of(
            axes.series(TEXT.get("series.envelope"), side.envelope().points(), Chart.Style.LINE),
            axes.series(
                TEXT.get("series.elastoPlastic"),
                List.of(
                    CurveSample.ORIGIN,
                    new CurveSample(model.strength() / model.stiffness(), model.strength()),
                    new CurveSample(model.ultimate(), model.strength()),
                    new CurveSample(model.ultimate(), 0)),
                Chart.Style.REFERENCE),
            axes.series(
                TEXT.get("series.sixPoints"),
                SixPoints.of(side.envelope()).polygon(),
                Chart.Style.DOTTED),
            axes.series(TEXT.get("series.lines"), construction(side), Chart.Style.THIN),
            axes.series("Py", List.of(side.japanese().yielding()), Chart.Style.CROSSES)));
  }

  /** Lines I and III up to Pmax, and line II between its two points. */
  private static List<CurveSample> construction(TestSide side) {
    EnvelopeCurve envelope = side.envelope().upTo(side.kind().limit());
    double second = envelope.rising(0.4).slopeTo(envelope.rising(0.9));
    CurveSample knee = envelope.knee(second);
    double left = envelope.peak().force() - knee.force();
    CurveSample gap = new CurveSample(Double.NaN, Double.NaN);
    return side.japanese().hasKnee()
        ? List.of(
            envelope.rising(0.1),
            new CurveSample(
                knee.deformation() + left / envelope.initialSlope(), envelope.peak().force()),
            gap,
            envelope.rising(0.4),
            envelope.rising(0.9),
            gap,
            knee,
            new CurveSample(knee.deformation() + left / second, envelope.peak().force()))
        : List.of();
  }
}
