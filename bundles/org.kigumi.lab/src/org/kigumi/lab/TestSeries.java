package org.kigumi.lab;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.SeriesStatistics;
import org.kigumi.joints.curve.SkeletonFit;

/** Specimens that were built alike. Each is rated by its weaker side. */
record TestSeries(TestKind kind, List<TestRecord> tests) {
  private static final Messages TEXT = Messages.of(TestSeries.class);

  List<TestSide> counted() {
    return tests.stream().flatMap(test -> test.counted().stream()).toList();
  }

  /** P0: the least of the criteria's lower limits. */
  double strength() {
    return criteria().stream()
        .mapToDouble(scatter -> scatter.lowerLimit(kind.ratedShare()))
        .min()
        .orElseThrow();
  }

  List<ValueRow> lines() {
    List<NamedValue> names = tests.getFirst().weaker().criteria();
    List<SeriesStatistics> criteria = criteria();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                new ValueRow(
                    TEXT.get("value." + names.get(i).key()),
                    Map.of("name", names.get(i).key()),
                    statistics(criteria.get(i), kind.axes.force)))
        .toList();
  }

  static List<NamedValue> statistics(SeriesStatistics scatter, DisplayUnit measure) {
    return List.of(
        measure.of("mean", scatter.mean()),
        measure.of("deviation", scatter.deviation()),
        DisplayUnit.PERCENT.of("variation", scatter.variation()),
        measure.of("lower_50", scatter.lowerLimit(SeriesStatistics.Share.HALF)),
        measure.of("lower_95", scatter.lowerLimit(SeriesStatistics.Share.NINETEEN_IN_TWENTY)));
  }

  /** Of specimens that count alike, however many sides each has. */
  EnvelopeCurve mean() {
    return EnvelopeCurve.mean(
        tests.stream()
            .map(
                test ->
                    EnvelopeCurve.mean(
                        test.counted().stream()
                            .map(side -> SkeletonFit.completed(side.envelope()))
                            .toList()))
            .toList());
  }

  /** What takes the mean curve to the 50 % lower limit (Nakagawa 2019, section 6.5.4). */
  double testedFactor() {
    return factor(SeriesStatistics.Share.HALF, sides -> sides.average().orElseThrow());
  }

  /** What takes it to the 95 % lower limit of the weaker sides. */
  double designFactor() {
    return factor(SeriesStatistics.Share.NINETEEN_IN_TWENTY, sides -> sides.min().orElseThrow());
  }

  /** The lesser of that for the yield load and that for the peak. */
  private double factor(SeriesStatistics.Share share, ToDoubleFunction<DoubleStream> ofSides) {
    return Stream.<ToDoubleFunction<TestSide>>of(
            side -> side.japanese().yielding().force(), side -> side.envelope().peak().force())
        .mapToDouble(
            load ->
                scatter(load, ofSides).lowerLimit(share)
                    / scatter(load, sides -> sides.average().orElseThrow()).mean())
        .min()
        .orElseThrow();
  }

  private SeriesStatistics scatter(
      ToDoubleFunction<TestSide> load, ToDoubleFunction<DoubleStream> ofSides) {
    return SeriesStatistics.of(
        tests.stream()
            .mapToDouble(test -> ofSides.applyAsDouble(test.counted().stream().mapToDouble(load)))
            .toArray());
  }

  private List<SeriesStatistics> criteria() {
    return IntStream.range(0, tests.getFirst().weaker().criteria().size())
        .mapToObj(
            i ->
                SeriesStatistics.of(
                    tests.stream()
                        .mapToDouble(test -> test.weaker().criteria().get(i).si())
                        .toArray()))
        .toList();
  }
}
