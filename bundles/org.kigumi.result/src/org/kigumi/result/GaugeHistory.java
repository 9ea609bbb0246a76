package org.kigumi.result;

import java.util.Arrays;

/**
 * The history of one gauge: its two values at each time, to about three digits.
 *
 * @noinstantiate It may gain components.
 */
public record GaugeHistory(double[] times, double[] first, double[] second) {
  /** Those at or before a time. */
  public GaugeHistory until(double time) {
    int count = (int) Arrays.stream(times).takeWhile(each -> each <= time).count();
    return new GaugeHistory(
        Arrays.copyOf(times, count), Arrays.copyOf(first, count), Arrays.copyOf(second, count));
  }
}
