package org.kigumi.motion;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The ground's acceleration in one direction, at even steps from time zero and linear between them.
 */
public final class Component {
  private final String name;
  private final double step;
  private final double[] samples;
  private final OptionalDouble azimuth;

  public Component(String name, double step, double[] samples) {
    this(name, step, samples, OptionalDouble.empty());
  }

  private Component(String name, double step, double[] samples, OptionalDouble azimuth) {
    this.azimuth = azimuth;
    this.name = name;
    this.step = step;
    this.samples = samples.clone();
  }

  public String name() {
    return name;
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

  public Component times(double factor) {
    return new Component(
        name, step, Arrays.stream(samples).map(value -> value * factor).toArray(), azimuth);
  }

  /** The same, known to point this many radians clockwise from north. */
  public Component pointing(double radians) {
    return new Component(name, step, samples, OptionalDouble.of(radians));
  }

  OptionalDouble azimuth() {
    return azimuth;
  }
}
