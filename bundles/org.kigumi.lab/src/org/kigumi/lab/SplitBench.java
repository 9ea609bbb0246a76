package org.kigumi.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kigumi.joints.curve.Point;
import org.kigumi.joints.curve.Trace;
import org.kigumi.joints.design.Splitting;
import org.kigumi.report.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Warns of bolts that may split their timber. */
final class SplitBench implements Bench {
  private static final Messages TEXT = Messages.of(SplitBench.class);
  private static final Parameter DIAMETER = Parameter.length("split.diameter", 2, 60).suchAs("16");
  private static final Parameter SPACING = Parameter.length("split.spacing", 5, 3000).suchAs("112");
  private static final Parameter EDGE = Parameter.length("split.edge", 5, 3000).suchAs("64");
  private static final Parameter THICKNESS =
      Parameter.length("split.thickness", 10, 2000).suchAs("60");
  private static final Parameter LOAD =
      Parameter.number("split.load", Measure.KILONEWTON, 0, 1e3).suchAs("10");

  @Override
  public String id() {
    return "split";
  }

  @Override
  public boolean makesEntries() {
    return false;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DIAMETER, SPACING, EDGE, THICKNESS, LOAD);
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
    Splitting bolts =
        new Splitting(settings.number(DIAMETER), settings.number(SPACING), settings.number(EDGE));
    double thickness = settings.number(THICKNESS);
    Outcome outcome = new Outcome();
    outcome.say(
        bolts
            .loads()
            .map(
                loads ->
                    TEXT.get("split.verdict", Measure.KILONEWTON.text(loads.least() * thickness)))
            .orElse(TEXT.get("split.none")));
    report(bolts, thickness, settings.numberOr(LOAD, Double.NaN), outcome);
    outcome.chart(
        "table",
        Chart.of(
            TEXT.get("chart.split"),
            TEXT.get("value.spacing_diameters"),
            TEXT.get("axis.split"),
            Chart.Shape.SWEEP,
            List.of(
                series("measured_split", Splitting.Loads::measured),
                series("first_crack", Splitting.Loads::firstCrack),
                series("fracture", Splitting.Loads::fracture))));
    return outcome;
  }

  /**
   * @param pull of one bolt across the grain; NaN if it is not known
   */
  static void report(Splitting bolts, double thickness, double pull, Outcome outcome) {
    Optional<Splitting.Loads> loads = bolts.loads();
    Splitting.Loads known = loads.orElse(new Splitting.Loads(Double.NaN, Double.NaN, Double.NaN));
    outcome.values(
        "splitting",
        List.of(
            Measure.PLAIN.of("spacing_diameters", bolts.spacing() / bolts.diameter()),
            Measure.PLAIN.of("edge_diameters", bolts.edge() / bolts.diameter()),
            Measure.KILONEWTON.of("measured_split", known.measured() * thickness),
            Measure.KILONEWTON.of("first_crack", known.firstCrack() * thickness),
            Measure.KILONEWTON.of("fracture", known.fracture() * thickness),
            Measure.KILONEWTON.of("pull", pull)));
    if (bolts.isCrowded()) {
      outcome.warn(TEXT.get("split.crowded"));
    }
    if (bolts.isNearEdge()) {
      outcome.warn(TEXT.get("split.nearEdge"));
    }
    if (loads.isEmpty()) {
      outcome.warn(TEXT.get("split.untested"));
    } else if (pull > known.least() * thickness) {
      outcome.warn(
          TEXT.get(
              "split.splits",
              Measure.KILONEWTON.text(pull),
              Measure.KILONEWTON.text(known.least() * thickness)));
    }
    if (bolts.isBrittle()) {
      outcome.say(TEXT.get("split.brittle"));
    }
  }

  private static Chart.Series series(String key, ToDoubleFunction<Splitting.Loads> load) {
    double diameter = Splitting.TESTED_DIAMETER;
    List<Point> points =
        DoubleStream.of(4, 7, 10)
            .mapToObj(
                spacing ->
                    new Point(
                        spacing,
                        load.applyAsDouble(
                                new Splitting(
                                        diameter,
                                        spacing * diameter,
                                        Splitting.LEAST_DISTANCE * diameter)
                                    .loads()
                                    .orElseThrow())
                            / 1000))
            .toList();
    return Axes.thinned(TEXT.get("value." + key), Trace.of(points), Chart.Style.DOTTED);
  }
}
