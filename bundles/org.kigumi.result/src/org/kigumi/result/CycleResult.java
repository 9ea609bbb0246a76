package org.kigumi.result;

import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.io.Csv;
import org.kigumi.io.Numbers;

/**
 * A reversed-cyclic test. Its fields, in snake case, are the JSON of {@code kigumi cycle}.
 *
 * @param curve points of drift in mm and shear in kN
 * @noinstantiate It may gain components.
 */
public record CycleResult(List<Cycle> cycles, List<List<Double>> curve, List<Failure> failures) {
  /**
   * @param cycle in which it failed, from 1
   */
  public record Failure(int cycle, String element, String kind) {}

  /**
   * @param dampingRatio the dissipated energy over 2π times the triangles under the two peaks
   */
  public record Cycle(
      double angle, double positiveKn, double negativeKn, double dissipatedJ, double dampingRatio) {
    public static Cycle of(double angle, List<List<Double>> loop) {
      var drift = loop.stream().mapToDouble(List::getFirst).summaryStatistics();
      var shear = loop.stream().mapToDouble(List::getLast).summaryStatistics();
      double dissipated =
          IntStream.range(1, loop.size())
              .mapToDouble(
                  i ->
                      (loop.get(i).getLast() + loop.get(i - 1).getLast())
                          / 2
                          * (loop.get(i).getFirst() - loop.get(i - 1).getFirst()))
              .sum();
      double triangles = (drift.getMax() * shear.getMax() + drift.getMin() * shear.getMin()) / 2;
      return new Cycle(
          Numbers.rounded(angle, 8),
          shear.getMax(),
          shear.getMin(),
          Numbers.rounded(dissipated, 2),
          triangles > 0 ? Numbers.rounded(dissipated / (2 * Math.PI * triangles), 4) : 0);
    }
  }

  public String csv() {
    return Csv.numbers("drift_mm,shear_kn", curve);
  }
}
