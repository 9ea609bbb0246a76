package org.kigumi.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.joints.curve.Envelope;
import org.kigumi.joints.curve.Point;
import org.kigumi.joints.curve.Scatter;
import org.kigumi.joints.curve.SkeletonFit;
import org.kigumi.joints.design.Peg;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.report.chart.Chart;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** The published tests of pegged joints, by their geometry. */
final class PegBench implements Bench {
  private static final Messages TEXT = Messages.of(PegBench.class);
  private static final Parameter THICKNESSES =
      Parameter.choice("peg.thicknesses", List.of("all", "A", "B", "C", "D")).usually("all");
  private static final Parameter DISTANCES =
      Parameter.choice("peg.distances", List.of("all", "1", "2", "3", "4", "5")).usually("all");

  @Override
  public String id() {
    return "peg";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(THICKNESSES, DISTANCES, Entries.WITH);
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
    int thicknesses = settings.choice(THICKNESSES);
    int distances = settings.choice(DISTANCES);
    List<Peg> pegs =
        Peg.tests().stream()
            .filter(peg -> thicknesses == 0 || peg.thicknesses() == 'A' + thicknesses - 1)
            .filter(peg -> distances == 0 || peg.distances() == '0' + distances)
            .toList();
    Scatter peak = peaks(pegs);
    Outcome outcome = new Outcome();
    outcome.say(
        TEXT.get(
            "peg.verdict",
            pegs.size(),
            Measure.KILONEWTON.text(peak.mean()),
            Measure.PERCENT.text(peak.variation())));
    outcome.values("peak", TestSeries.statistics(peak, Measure.KILONEWTON));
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
    outcome.rows("skeleton", Axes.SLIP.corners(mean));
    outcome.say(TEXT.get("peg.straight"));
    List<Chart.Series> series = new ArrayList<>();
    for (Basis basis : List.of(Basis.TESTED, Basis.DESIGN)) {
      double factor =
          peak.lowerLimit(
                  basis == Basis.TESTED ? Scatter.Share.HALF : Scatter.Share.NINETEEN_IN_TWENTY)
              / peak.mean();
      if (factor < CurveFit.LEAST_FACTOR) {
        outcome.warn(TEXT.get("fit.scattered"));
      } else {
        Joint joint = Entries.jointWith(settings);
        joint.setTension(Entries.tension(mean.scaled(1, factor)));
        Entries.offer(outcome, joint, basis, TEXT.get("source.chapter", 1), settings.recipe(this));
        series.add(TestCharts.entry(Axes.SLIP, basis, mean.scaled(1, factor)));
      }
    }
    series.add(
        Axes.SLIP.series(
            TEXT.get("series.peaks"), pegs.stream().map(Peg::peak).toList(), Chart.Style.CROSSES));
    outcome.chart("peaks", Axes.SLIP.chart(TEXT.get("chart.pegs"), series));
    return outcome;
  }

  private static Scatter peaks(List<Peg> pegs) {
    return Scatter.of(pegs.stream().mapToDouble(peg -> peg.peak().force()).toArray());
  }

  private static Point mean(List<Peg> pegs, Function<Peg, Point> point) {
    return new Point(
        pegs.stream().map(point).mapToDouble(Point::deformation).average().orElseThrow(),
        pegs.stream().map(point).mapToDouble(Point::force).average().orElseThrow());
  }

  /** Through the mean peak and the mean ultimate point, which are all that the table has. */
  private static Skeleton skeleton(List<Peg> pegs) {
    return SkeletonFit.threeSlopes(
        SkeletonFit.completed(
            new Envelope(
                Stream.of(Point.ORIGIN, mean(pegs, Peg::peak), mean(pegs, Peg::ultimate))
                    .distinct()
                    .toList())));
  }

  private static List<Line> grouped(
      List<Peg> pegs, Function<Peg, String> name, UnaryOperator<String> title) {
    return pegs.stream()
        .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new Line(
                    title.apply(group.getKey()),
                    Map.of("name", group.getKey()),
                    Stream.of(
                            List.of(Measure.PLAIN.of("specimens", group.getValue().size())),
                            TestSeries.statistics(peaks(group.getValue()), Measure.KILONEWTON))
                        .flatMap(List::stream)
                        .toList()))
        .toList();
  }

  private static Line line(Peg peg) {
    return Line.named(
        peg.name(),
        Measure.KILONEWTON.of("peak_load", peg.peak().force()),
        Measure.MILLIMETRE.of("peak_deformation", peg.peak().deformation()),
        Measure.KILONEWTON.of("ultimate_load", peg.ultimate().force()),
        Measure.MILLIMETRE.of("ultimate_deformation", peg.ultimate().deformation()));
  }
}
