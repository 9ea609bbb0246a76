package org.kigumi.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The ground's acceleration in one direction, at even steps from time zero and linear between them.
 */
public final class MotionComponent {
  /** Forty minutes at 200 Hz. The longest records have an eighth of that. */
  public static final int MOST_SAMPLES = 500_000;

  /** How the ground moves at the first sample, in m/s and m. */
  public record Start(double velocity, double displacement) {
    public static final Start AT_REST = new Start(0, 0);
  }

  private record Labels(
      String name, OptionalDouble azimuth, List<String> doubts, Optional<WaveSite> site) {}

  private final Labels labels;
  private final double step;
  private final double[] samples;
  private final Optional<Start> start;

  public MotionComponent(String name, double step, double[] samples) {
    this(
        new Labels(name, OptionalDouble.empty(), List.of(), Optional.empty()),
        step,
        samples.clone(),
        Optional.empty());
  }

  private MotionComponent(Labels labels, double step, double[] samples, Optional<Start> start) {
    this.labels = labels;
    this.step = step;
    this.samples = samples;
    this.start = start;
  }

  public String name() {
    return labels.name();
  }

  /** In radians clockwise from north, if the record says. */
  public OptionalDouble azimuth() {
    return labels.azimuth();
  }

  /** Reasons to think that it is not what the user took it for. */
  public List<String> doubts() {
    return labels.doubts();
  }

  /** Present for a built-in wave. */
  public Optional<WaveSite> site() {
    return labels.site();
  }

  /** Known where the samples integrate to the ground's true path, as a raw record's do not. */
  public Optional<Start> start() {
    return start;
  }

  public double step() {
    return step;
  }

  public int size() {
    return samples.length;
  }

  public double sample(int index) {
    return samples[index];
  }

  public double[] samples() {
    return samples.clone();
  }

  public double duration() {
    return (samples.length - 1) * step;
  }

  /** Zero after the last sample. */
  public double at(double time) {
    double position = time / step;
    int before = (int) position;
    if (before >= samples.length - 1) {
      return position - (samples.length - 1) < 1e-9 ? samples[samples.length - 1] : 0;
    }
    return samples[before] + (position - before) * (samples[before + 1] - samples[before]);
  }

  /** The largest absolute value among the samples between two times. */
  public double peak(double from, double to) {
    return IntStream.range(0, samples.length)
        .filter(i -> i * step >= from && i * step <= to)
        .mapToDouble(i -> Math.abs(samples[i]))
        .max()
        .orElse(0);
  }

  public double peak() {
    return SampleMath.peak(samples);
  }

  public MotionComponent times(double factor) {
    return new MotionComponent(
        labels,
        step,
        Arrays.stream(samples).map(value -> value * factor).toArray(),
        start.map(known -> new Start(known.velocity() * factor, known.displacement() * factor)));
  }

  /** Other samples under the same labels, with the start unknown. */
  public MotionComponent holding(double otherStep, double[] otherSamples) {
    return new MotionComponent(labels, otherStep, otherSamples.clone(), Optional.empty());
  }

  public MotionComponent starting(Optional<Start> known) {
    return new MotionComponent(labels, step, samples, known);
  }

  /** The same, known to point this many radians clockwise from north. */
  public MotionComponent pointing(double radians) {
    return new MotionComponent(
        new Labels(name(), OptionalDouble.of(radians), doubts(), site()), step, samples, start);
  }

  public MotionComponent doubting(List<String> reasons) {
    return new MotionComponent(
        new Labels(name(), azimuth(), List.copyOf(reasons), site()), step, samples, start);
  }

  public MotionComponent madeFor(Optional<WaveSite> site) {
    return new MotionComponent(new Labels(name(), azimuth(), doubts(), site), step, samples, start);
  }
}
