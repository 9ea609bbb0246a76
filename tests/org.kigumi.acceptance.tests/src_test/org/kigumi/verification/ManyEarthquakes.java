package org.kigumi.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.chart.Chart;
import org.kigumi.io.Numbers;
import org.kigumi.model.ShakeCase;
import org.kigumi.study.request.MarginRequest;
import org.kigumi.study.result.FragilityCurve;
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.TrialOutcome;

/** Three houses of one plan under the far-field records of FEMA P-695. */
final class ManyEarthquakes {
  /** In cm/s. */
  private static final double VELOCITY = 100;

  private ManyEarthquakes() {}

  static List<Evidence> compared() throws Exception {
    ShakeCase records =
        ShakeRequest.of(Checkout.thirdParty("motions/far-field").toString(), 1).shake();
    List<FragilityCurve> curves = new ArrayList<>();
    double[] shares = new double[3];
    for (String name : List.of("town-old", "town-legal", "town-grade3")) {
      SeriesResult found =
          Runs.perform(
                  SurveyModel.of(name),
                  MarginRequest.of(records).over(1, OptionalDouble.of(VELOCITY / 100)))
              .series()
              .getFirst();
      shares[curves.size()] =
          100.0
              * found.cases().stream()
                  .filter(each -> each.verdictAt(1) == TrialOutcome.Verdict.COLLAPSES)
                  .count()
              / found.cases().size();
      curves.add(found.fragilities().getFirst());
    }
    List<Chart> charts =
        curves.stream()
            .map(
                curve ->
                    Chart.of(
                        curve.levels().getFirst() + ", β " + Numbers.fixed(curve.beta(), 2),
                        "Peak velocity, cm/s",
                        "Collapsed, %",
                        Chart.Shape.LOOP,
                        List.of(
                            Evidence.line(
                                "Of 22 records",
                                curve.points().stream()
                                    .map(
                                        point ->
                                            new double[] {
                                              VELOCITY * point.scale(), 100 * point.share()
                                            })
                                    .toList(),
                                Chart.Style.DOTTED),
                            Evidence.line(
                                "Lognormal",
                                curve.points().stream()
                                    .map(
                                        point ->
                                            new double[] {
                                              VELOCITY * point.scale(),
                                              100 * curve.fittedAt(point.scale()).orElseThrow()
                                            })
                                    .toList(),
                                Chart.Style.REFERENCE))))
            .toList();
    return List.of(
        new Evidence.Picture("many-earthquakes", 3, charts),
        Figure.rising(
            "median velocity at collapse, cm/s",
            curves.stream().mapToDouble(curve -> VELOCITY * curve.median()).toArray()),
        Figure.that(
            "share that collapse at 100 cm/s, %",
            "Mashiki 27.9, 2.2, 0; Noto 19.4, 0.7",
            Arrays.stream(shares)
                .mapToObj(share -> Numbers.fixed(share, 0))
                .collect(Collectors.joining(", ")),
            "in that order",
            shares[0] > shares[1] && shares[1] >= shares[2]));
  }
}
