package org.kigumi.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.special.Erf;
import org.kigumi.io.Numbers;

/** Makes a fragility curve from the samples of one house and motion. */
public final class FragilityFit {
  /** A curve flatter than this says only that the scale hardly matters. */
  private static final double WIDEST_BETA = 3;

  private static final int MOST_EVALUATIONS = 5000;

  /**
   * What one observation tells: that the capacity lies above one scale, and at or under another.
   */
  private record Bracket(double stood, double collapsed) {}

  private FragilityFit() {}

  /**
   * @param samples how many cases in a row make one curve; zero where nothing scatters
   */
  public static List<FragilityCurve> ofEach(List<CaseResult> cases, int samples) {
    return IntStream.range(0, samples == 0 ? 0 : cases.size() / samples)
        .mapToObj(i -> of(cases.subList(i * samples, (i + 1) * samples)))
        .toList();
  }

  public static FragilityCurve of(List<CaseResult> samples) {
    List<FragilityCurve.Point> points =
        scales(samples).stream().map(scale -> point(samples, scale)).toList();
    // A median beyond the scales that were run would be a guess at the curve's shape.
    Optional<double[]> fit =
        fit(samples.stream().flatMap(FragilityFit::brackets).toList())
            .filter(
                best ->
                    best[0] >= Math.log(points.getFirst().scale())
                        && best[0] <= Math.log(points.getLast().scale()));
    return new FragilityCurve(
        samples.getFirst().levels(),
        samples.size(),
        points,
        fit.isEmpty() ? null : Double.valueOf(Numbers.rounded(Math.exp(fit.get()[0]), 3)),
        fit.isEmpty() ? null : Double.valueOf(Numbers.rounded(Math.exp(fit.get()[1]), 3)));
  }

  /** Those given; or for searches, every rung at which the share can change. */
  private static SortedSet<Double> scales(List<CaseResult> samples) {
    SortedSet<Double> scales = new TreeSet<>();
    for (CaseResult sample : samples) {
      CollapseMargin margin = sample.margin();
      if (margin == null) {
        sample.runs().forEach(run -> scales.add(run.scale()));
      } else {
        JsonOptionals.of(margin.standsUpTo()).ifPresent(scales::add);
        sample.lowestCollapse().ifPresent(scales::add);
        JsonOptionals.of(margin.storeyCollapseScale()).ifPresent(scales::add);
        JsonOptionals.of(margin.failedScale()).ifPresent(scales::add);
      }
    }
    return scales;
  }

  private static FragilityCurve.Point point(List<CaseResult> samples, double scale) {
    int collapsed = count(samples, scale, TrialOutcome.Verdict.COLLAPSES);
    int stood = count(samples, scale, TrialOutcome.Verdict.STANDS);
    int all = samples.size();
    return new FragilityCurve.Point(
        scale,
        collapsed,
        stood,
        all - collapsed - stood,
        Numbers.rounded(lowerBound(collapsed, all), 4),
        Numbers.rounded(1 - lowerBound(stood, all), 4),
        (int) samples.stream().filter(sample -> sample.storeyCollapsesAt(scale)).count());
  }

  /** Clopper and Pearson's exact bound on a share, which assumes no shape of the curve. */
  private static double lowerBound(int count, int all) {
    return count == 0
        ? 0
        : new BetaDistribution(count, all - count + 1)
            .inverseCumulativeProbability((1 - FragilityCurve.CONFIDENCE) / 2);
  }

  private static int count(List<CaseResult> samples, double scale, TrialOutcome.Verdict verdict) {
    return (int) samples.stream().filter(sample -> sample.verdictAt(scale) == verdict).count();
  }

  private static Stream<Bracket> brackets(CaseResult sample) {
    if (sample.margin() != null) {
      return Stream.of(
          new Bracket(
              sample.sureToStand(), sample.lowestCollapse().orElse(Double.POSITIVE_INFINITY)));
    }
    return sample.runs().stream()
        .map(
            run ->
                new Bracket(
                    run.outcome().stands() ? run.scale() : 0,
                    run.outcome().collapses() ? run.scale() : Double.POSITIVE_INFINITY));
  }

  /**
   * The logarithms of the median and of β that are most likely. There are none unless something
   * stood at a higher scale than something else collapsed: a step would fit best.
   */
  private static Optional<double[]> fit(List<Bracket> brackets) {
    double highestStood = brackets.stream().mapToDouble(Bracket::stood).max().orElse(0);
    double lowestCollapsed = brackets.stream().mapToDouble(Bracket::collapsed).min().orElse(0);
    if (highestStood <= lowestCollapsed) {
      return Optional.empty();
    }
    Map<Bracket, Long> counts =
        brackets.stream()
            .collect(
                Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()));
    double reach = Math.log(highestStood / lowestCollapsed);
    try {
      return Optional.of(
              new SimplexOptimizer(1e-13, 1e-13)
                  .optimize(
                      new MaxEval(MOST_EVALUATIONS),
                      new ObjectiveFunction(at -> logLikelihood(counts, at[0], Math.exp(at[1]))),
                      GoalType.MAXIMIZE,
                      new InitialGuess(
                          new double[] {
                            Math.log(lowestCollapsed) + reach / 2, Math.log(Math.max(reach, 0.3))
                          }),
                      new NelderMeadSimplex(2, 0.1))
                  .getPoint())
          .filter(best -> Math.exp(best[1]) < WIDEST_BETA);
    } catch (MathIllegalStateException unsettled) {
      return Optional.empty();
    }
  }

  /** Σ ln(Φ((ln c − μ)/β) − Φ((ln s − μ)/β)), for brackets from s to c. */
  private static double logLikelihood(Map<Bracket, Long> counts, double mean, double beta) {
    DoubleUnaryOperator standard = scale -> (Math.log(scale) - mean) / (beta * Math.sqrt(2));
    double sum = 0;
    for (Map.Entry<Bracket, Long> each : counts.entrySet()) {
      Bracket bracket = each.getKey();
      double chance =
          Erf.erf(standard.applyAsDouble(bracket.stood), standard.applyAsDouble(bracket.collapsed))
              / 2;
      sum += each.getValue() * Math.log(Math.max(chance, Double.MIN_NORMAL));
    }
    return sum;
  }
}
