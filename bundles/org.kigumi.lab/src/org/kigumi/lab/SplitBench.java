package org.kigumi.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.joints.design.SplittingStrength;

/** Warns of bolts that may split their timber. */
final class SplitBench implements LabBench {
  private static final Messages TEXT = Messages.of(SplitBench.class);
  private static final LabParameter DIAMETER =
      LabParameter.length("split.diameter", 2, 60).suchAs("16");
  private static final LabParameter SPACING =
      LabParameter.length("split.spacing", 5, 3000).suchAs("112");
  private static final LabParameter EDGE = LabParameter.length("split.edge", 5, 3000).suchAs("64");
  private static final LabParameter THICKNESS =
      LabParameter.length("split.thickness", 10, 2000).suchAs("60");
  private static final LabParameter LOAD =
      LabParameter.number("split.load", DisplayUnit.KILONEWTON, 0, 1e3).suchAs("10");

  @Override
  public String id() {
    return "split";
  }

  @Override
  public boolean makesEntries() {
    return false;
  }

  @Override
  public List<LabParameter> parameters() {
    return List.of(DIAMETER, SPACING, EDGE, THICKNESS, LOAD);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    SplittingStrength bolts =
        new SplittingStrength(
            settings.number(DIAMETER), settings.number(SPACING), settings.number(EDGE));
    double thickness = settings.number(THICKNESS);
    LabResult outcome = new LabResult();
    outcome.say(
        bolts
            .loads()
            .map(
                loads ->
                    TEXT.get(
                        "split.verdict", DisplayUnit.KILONEWTON.text(loads.least() * thickness)))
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
                series("measured_split", SplittingStrength.Loads::measured),
                series("first_crack", SplittingStrength.Loads::firstCrack),
                series("fracture", SplittingStrength.Loads::fracture))));
    return outcome;
  }

  /**
   * @param pull of one bolt across the grain; NaN if it is not known
   */
  static void report(SplittingStrength bolts, double thickness, double pull, LabResult outcome) {
    Optional<SplittingStrength.Loads> loads = bolts.loads();
    SplittingStrength.Loads known =
        loads.orElse(new SplittingStrength.Loads(Double.NaN, Double.NaN, Double.NaN));
    outcome.values(
        "splitting",
        List.of(
            DisplayUnit.PLAIN.of("spacing_diameters", bolts.spacing() / bolts.diameter()),
            DisplayUnit.PLAIN.of("edge_diameters", bolts.edge() / bolts.diameter()),
            DisplayUnit.KILONEWTON.of("measured_split", known.measured() * thickness),
            DisplayUnit.KILONEWTON.of("first_crack", known.firstCrack() * thickness),
            DisplayUnit.KILONEWTON.of("fracture", known.fracture() * thickness),
            DisplayUnit.KILONEWTON.of("pull", pull)));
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
              DisplayUnit.KILONEWTON.text(pull),
              DisplayUnit.KILONEWTON.text(known.least() * thickness)));
    }
    if (bolts.isBrittle()) {
      outcome.say(TEXT.get("split.brittle"));
    }
  }

  private static Chart.Series series(String key, ToDoubleFunction<SplittingStrength.Loads> load) {
    double diameter = SplittingStrength.TESTED_DIAMETER;
    List<CurveSample> points =
        DoubleStream.of(4, 7, 10)
            .mapToObj(
                spacing ->
                    new CurveSample(
                        spacing,
                        load.applyAsDouble(
                                new SplittingStrength(
                                        diameter,
                                        spacing * diameter,
                                        SplittingStrength.LEAST_DISTANCE * diameter)
                                    .loads()
                                    .orElseThrow())
                            / 1000))
            .toList();
    return CurveUnits.thinned(
        TEXT.get("value." + key), TestReadings.of(points), Chart.Style.DOTTED);
  }
}
