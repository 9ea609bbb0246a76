package org.kigumi.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.SeriesStatistics;
import org.kigumi.joints.curve.SkeletonFit;
import org.kigumi.joints.design.PegSpecimen;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.solver.law.Skeleton;

/** The published tests of pegged joints, by their geometry. */
final class PegBench implements LabBench {
  private static final Messages TEXT = Messages.of(PegBench.class);
  private static final LabParameter THICKNESSES =
      LabParameter.choice("peg.thicknesses", List.of("all", "A", "B", "C", "D")).usually("all");
  private static final LabParameter DISTANCES =
      LabParameter.choice("peg.distances", List.of("all", "1", "2", "3", "4", "5")).usually("all");

  @Override
  public String id() {
    return "peg";
  }

  @Override
  public List<LabParameter> parameters() {
    return List.of(THICKNESSES, DISTANCES, EntryFactory.WITH);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    int thicknesses = settings.choice(THICKNESSES);
    int distances = settings.choice(DISTANCES);
    List<PegSpecimen> pegs =
        PegSpecimen.tests().stream()
            .filter(peg -> thicknesses == 0 || peg.thicknesses() == 'A' + thicknesses - 1)
            .filter(peg -> distances == 0 || peg.distances() == '0' + distances)
            .toList();
    SeriesStatistics peak = peaks(pegs);
    LabResult outcome = new LabResult();
    outcome.say(
        TEXT.get(
            "peg.verdict",
            pegs.size(),
            DisplayUnit.KILONEWTON.text(peak.mean()),
            DisplayUnit.PERCENT.text(peak.variation())));
    outcome.values("peak", TestSeries.statistics(peak, DisplayUnit.KILONEWTON));
    outcome.rows(
        "by_thicknesses",
        grouped(pegs, peg -> String.valueOf(peg.thicknesses()), THICKNESSES::labelOf));
    outcome.rows(
        "by_distances", grouped(pegs, peg -> String.valueOf(peg.distances()), DISTANCES::labelOf));
    outcome.say(TEXT.get("peg.distances"));
    outcome.rows(
        "by_geometry",
        grouped(pegs, peg -> "" + peg.thicknesses() + peg.distances(), name -> name));
    outcome.rows("specimens", pegs.stream().map(PegBench::line).toList());

    Skeleton mean = skeleton(pegs);
    outcome.rows("skeleton", CurveUnits.SLIP.corners(mean));
    outcome.say(TEXT.get("peg.straight"));
    List<Chart.Series> series = new ArrayList<>();
    for (Basis basis : List.of(Basis.TESTED, Basis.DESIGN)) {
      double factor =
          peak.lowerLimit(
                  basis == Basis.TESTED
                      ? SeriesStatistics.Share.HALF
                      : SeriesStatistics.Share.NINETEEN_IN_TWENTY)
              / peak.mean();
      if (factor < CurveFit.LEAST_FACTOR) {
        outcome.warn(TEXT.get("fit.scattered"));
      } else {
        Joint joint = EntryFactory.jointWith(settings);
        joint.setTension(EntryFactory.tension(mean.scaled(1, factor)));
        EntryFactory.offer(
            outcome, joint, basis, TEXT.get("source.chapter", 1), settings.recipe(this));
        series.add(TestCharts.entry(CurveUnits.SLIP, basis, mean.scaled(1, factor)));
      }
    }
    series.add(
        CurveUnits.SLIP.series(
            TEXT.get("series.peaks"),
            pegs.stream().map(PegSpecimen::peak).toList(),
            Chart.Style.CROSSES));
    outcome.chart("peaks", CurveUnits.SLIP.chart(TEXT.get("chart.pegs"), series));
    return outcome;
  }

  private static SeriesStatistics peaks(List<PegSpecimen> pegs) {
    return SeriesStatistics.of(pegs.stream().mapToDouble(peg -> peg.peak().force()).toArray());
  }

  private static CurveSample mean(
      List<PegSpecimen> pegs, Function<PegSpecimen, CurveSample> point) {
    return new CurveSample(
        pegs.stream().map(point).mapToDouble(CurveSample::deformation).average().orElseThrow(),
        pegs.stream().map(point).mapToDouble(CurveSample::force).average().orElseThrow());
  }

  /** Through the mean peak and the mean ultimate point, which are all that the table has. */
  private static Skeleton skeleton(List<PegSpecimen> pegs) {
    return SkeletonFit.threeSlopes(
        SkeletonFit.completed(
            new EnvelopeCurve(
                Stream.of(
                        CurveSample.ORIGIN,
                        mean(pegs, PegSpecimen::peak),
                        mean(pegs, PegSpecimen::ultimate))
                    .distinct()
                    .toList())));
  }

  private static List<ValueRow> grouped(
      List<PegSpecimen> pegs, Function<PegSpecimen, String> name, UnaryOperator<String> title) {
    return pegs.stream()
        .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new ValueRow(
                    title.apply(group.getKey()),
                    Map.of("name", group.getKey()),
                    Stream.of(
                            List.of(DisplayUnit.PLAIN.of("specimens", group.getValue().size())),
                            TestSeries.statistics(peaks(group.getValue()), DisplayUnit.KILONEWTON))
                        .flatMap(List::stream)
                        .toList()))
        .toList();
  }

  private static ValueRow line(PegSpecimen peg) {
    return ValueRow.named(
        peg.name(),
        DisplayUnit.KILONEWTON.of("peak_load", peg.peak().force()),
        DisplayUnit.MILLIMETRE.of("peak_deformation", peg.peak().deformation()),
        DisplayUnit.KILONEWTON.of("ultimate_load", peg.ultimate().force()),
        DisplayUnit.MILLIMETRE.of("ultimate_deformation", peg.ultimate().deformation()));
  }
}
