package org.kigumi.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kigumi.solver.Vec3;

/** A stretch of one coordinate. */
public record Interval(double low, double high) {
  public static Interval between(double one, double other) {
    return new Interval(Math.min(one, other), Math.max(one, other));
  }

  public static Interval of(Collection<Vec3> points, ToDoubleFunction<Vec3> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return new Interval(range.getMin(), range.getMax());
  }

  public double length() {
    return high - low;
  }

  public double middle() {
    return (low + high) / 2;
  }

  /** Zero within it. */
  public double distance(double value) {
    return Math.max(0, Math.max(low - value, value - high));
  }

  /** The length that they share; negative for the gap between them. */
  public double overlap(Interval other) {
    return within(other).length();
  }

  /** Of negative length if they are apart. */
  public Interval within(Interval other) {
    return new Interval(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Interval grown(double margin) {
    return new Interval(low - margin, high + margin);
  }

  /** What others leave of it, in order, but for pieces shorter than a length. */
  public List<Interval> without(Collection<Interval> others, double shortest) {
    List<Interval> left = new ArrayList<>();
    double reached = low;
    for (Interval other :
        others.stream().sorted(Comparator.comparingDouble(Interval::low)).toList()) {
      left.add(new Interval(reached, Math.min(other.low, high)));
      reached = Math.max(reached, other.high);
    }
    left.add(new Interval(reached, high));
    return left.stream().filter(piece -> piece.length() >= shortest).toList();
  }
}
