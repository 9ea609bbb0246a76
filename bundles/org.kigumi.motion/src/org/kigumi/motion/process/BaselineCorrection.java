package org.kigumi.motion.process;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fitting.PolynomialCurveFitter;
import org.hipparchus.fitting.WeightedObservedPoints;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.measure.AriasEnergy;

/**
 * Takes a sensor's shifts of zero out of a record, and keeps the ground's permanent offset (Iwan et
 * al. 1985; Boore 2001). After the shaking the ground is still, so the velocity that remains there
 * is error. It is a straight line, which is led back to zero within the shaking.
 */
public final class BaselineCorrection {
  private static final Messages TEXT = Messages.of(BaselineCorrection.class);

  /** The least calm after the shaking from which the error can be told, in s. */
  private static final double LEAST_CALM = 5;

  /** The line is fitted over this much of the calm, in s. Later it bends. */
  private static final double USUAL_CALM = 20;

  /** A first second that stays under this share of the peak comes before the earthquake. */
  private static final double QUIET = 0.02;

  /** Ground that stops within this share of its peak is in a record that was corrected before. */
  private static final double RETURNED = 0.05;

  private static final int MOST_FITTED = 2000;

  private final MotionComponent record;
  private final AriasEnergy energy;
  private final double calmFrom;
  private final double[] levelled;
  private final double quietUntil;
  private final double onset;

  /**
   * The offsets are in m.
   *
   * @param least with most, what other moments for the shift and other lengths of calm would give
   */
  public record Corrected(MotionComponent component, double offset, double least, double most) {
    /** Within 5 cm or a quarter of itself. */
    public boolean isSure() {
      return most - least <= Math.max(0.05, Math.abs(offset) / 4);
    }
  }

  /** The error in velocity where the calm begins, and its rate, as seen over so many seconds. */
  private record Drift(double seconds, double error, double rate) {}

  private BaselineCorrection(MotionComponent record, AriasEnergy energy, double calmFrom) {
    this.record = record;
    this.energy = energy;
    this.calmFrom = calmFrom;
    int quiet = quietSamples();
    quietUntil = quiet * record.step();
    onset = quiet == 0 ? 0 : energy.timeOf(0.01);
    double zero = zeroOver(quiet);
    levelled = SampleMath.of(record.size(), i -> record.sample(i) - zero);
  }

  /**
   * @param shift between which times the zero moved; by default, found from the record
   */
  public static Corrected correct(MotionComponent record, Optional<TimeWindow> shift)
      throws InputException {
    IntegratedComponent plain = IntegratedComponent.of(record);
    double last = plain.displacement()[record.size() - 1];
    double glide = plain.velocity()[record.size() - 1] * record.duration();
    boolean returned =
        Math.max(Math.abs(last), Math.abs(glide))
            <= RETURNED * SampleMath.peak(plain.displacement());
    if (shift.isEmpty() && (returned || record.start().isPresent())) {
      return new Corrected(record, last, last, last);
    }
    AriasEnergy energy = new AriasEnergy(List.of(record));
    double end = record.duration();
    double shaken = energy.timeOf(0.95);
    double dyingDown = Math.min(energy.significantDuration(), (end - shaken) / 2);
    double calmFrom =
        Math.max(
            Math.min(energy.timeOf(0.995), shaken + dyingDown),
            shift.map(TimeWindow::to).orElse(0.0));
    if (shift.filter(span -> !(span.from() >= 0 && span.from() < span.to())).isPresent()) {
      throw TEXT.refusal("baseline.order");
    }
    if (end - calmFrom < LEAST_CALM) {
      throw TEXT.refusal("baseline.noCalm", record.name(), LEAST_CALM);
    }
    return new BaselineCorrection(record, energy, calmFrom).corrected(shift);
  }

  private Corrected corrected(Optional<TimeWindow> given) {
    Drift drift = driftOver(USUAL_CALM);
    TimeWindow shift = given.orElseGet(() -> likeliestShift(drift));
    double middle = energy.timeOf(0.5);
    DoubleSummaryStatistics offsets =
        DoubleStream.of(USUAL_CALM / 2, USUAL_CALM, 2 * USUAL_CALM)
            .mapToObj(this::driftOver)
            .flatMapToDouble(
                each ->
                    Stream.of(
                            given.orElseGet(() -> likeliestShift(each)),
                            new TimeWindow(onset, energy.timeOf(0.95)),
                            new TimeWindow(onset, middle),
                            new TimeWindow(middle, energy.timeOf(0.95)))
                        .mapToDouble(other -> offset(each, other)))
            .summaryStatistics();
    return new Corrected(
        record
            .holding(record.step(), heldStill(without(drift, shift)))
            .starting(Optional.of(MotionComponent.Start.AT_REST)),
        offset(drift, shift),
        offsets.getMin(),
        offsets.getMax());
  }

  private Drift driftOver(double seconds) {
    double[] parabola = parabolaOverCalm(path(levelled), seconds);
    return new Drift(seconds, parabola[1], 2 * parabola[2]);
  }

  /**
   * One step where the line reaches zero, if that is during the shaking; or else all through it.
   */
  private TimeWindow likeliestShift(Drift drift) {
    double crossing = calmFrom - drift.error() / drift.rate();
    return crossing >= quietUntil - 1 && crossing <= calmFrom
        ? new TimeWindow(Math.max(0, crossing), Math.max(0, crossing))
        : new TimeWindow(onset, energy.timeOf(0.95));
  }

  private double offset(Drift drift, TimeWindow shift) {
    return parabolaOverCalm(path(without(drift, shift)), drift.seconds())[0];
  }

  private double[] without(Drift drift, TimeWindow shift) {
    return lessVelocity(
        levelled,
        time -> {
          double onLine = drift.error() + drift.rate() * (Math.max(time, shift.to()) - calmFrom);
          return time <= shift.from()
              ? 0
              : time >= shift.to()
                  ? onLine
                  : onLine * (time - shift.from()) / (shift.to() - shift.from());
        });
  }

  /** A real baseline wanders on for minutes, so in the later calm the mean velocity goes too. */
  private double[] heldStill(double[] samples) {
    MotionComponent path = record.holding(record.step(), path(samples));
    double half = USUAL_CALM / 2;
    return lessVelocity(
        samples,
        time -> {
          double share = Math.clamp((time - calmFrom) / half - 1, 0, 1);
          double centre = Math.min(time, path.duration() - record.step());
          double reach = Math.min(half, path.duration() - centre);
          return share == 0
              ? 0
              : share * (path.at(centre + reach) - path.at(centre - reach)) / (2 * reach);
        });
  }

  private double[] lessVelocity(double[] samples, DoubleUnaryOperator velocity) {
    double step = record.step();
    return SampleMath.of(
        samples.length,
        i ->
            samples[i]
                - (velocity.applyAsDouble((i + 0.5) * step)
                        - velocity.applyAsDouble(Math.max(0, i - 0.5) * step))
                    / (i == 0 ? step / 2 : step));
  }

  /** Those before the first wave rises out of the noise; none if the record begins in shaking. */
  private int quietSamples() {
    int second = (int) Math.round(1 / record.step());
    double[] first = Arrays.copyOf(record.samples(), second);
    double mean = StatUtils.mean(first);
    double noise = SampleMath.peak(SampleMath.aboutMean(first));
    double peak = SampleMath.peak(SampleMath.aboutMean(record.samples()));
    double threshold = Math.max(2 * noise, 1e-4 * peak);
    return noise > QUIET * peak
        ? 0
        : IntStream.range(second, record.size())
            .filter(i -> Math.abs(record.sample(i) - mean) > threshold)
            .findFirst()
            .orElse(second);
  }

  /** The slope of the velocity, which the first faint waves disturb less than they do a mean. */
  private double zeroOver(int count) {
    double[] velocity = IntegratedComponent.of(record.starting(Optional.empty())).velocity();
    SimpleRegression line = new SimpleRegression(false);
    IntStream.range(0, count).forEach(i -> line.addData(i * record.step(), velocity[i]));
    return count == 0 ? 0 : line.getSlope();
  }

  private double[] path(double[] samples) {
    return IntegratedComponent.of(record.holding(record.step(), samples)).displacement();
  }

  /** Its coefficients, in the time since the calm began. */
  private double[] parabolaOverCalm(double[] path, double seconds) {
    int first = (int) Math.ceil(calmFrom / record.step());
    int end = (int) Math.min(path.length, first + seconds / record.step());
    int stride = 1 + (end - first) / MOST_FITTED;
    WeightedObservedPoints points = new WeightedObservedPoints();
    for (int i = first; i < end; i += stride) {
      points.add(i * record.step() - calmFrom, path[i]);
    }
    return PolynomialCurveFitter.create(2).fit(points.toList());
  }
}
