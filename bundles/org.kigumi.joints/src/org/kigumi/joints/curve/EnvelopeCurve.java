package org.kigumi.joints.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.law.Skeleton;

/** A line from the origin whose deformation only grows, and which carries some force. */
public final class EnvelopeCurve {
  /** The share of the peak at which a specimen counts as spent. */
  static final double SPENT = 0.8;

  private final List<CurveSample> points;
  private final double[] deformations;
  private final CurveSample peak;

  /**
   * @param points the origin first
   */
  public EnvelopeCurve(List<CurveSample> points) {
    this.points = List.copyOf(points);
    deformations = points.stream().mapToDouble(CurveSample::deformation).toArray();
    peak =
        points.stream()
            .reduce(CurveSample.ORIGIN, (top, next) -> next.force() > top.force() ? next : top);
  }

  public static EnvelopeCurve of(Skeleton skeleton) {
    return new EnvelopeCurve(
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(skeleton.corners()))
            .mapToObj(corner -> new CurveSample(corner, skeleton.force(corner)))
            .toList());
  }

  /** Each counts as zero past its end. */
  public static EnvelopeCurve mean(List<EnvelopeCurve> all) {
    return new EnvelopeCurve(
        all.stream()
            .flatMapToDouble(each -> Arrays.stream(each.deformations))
            .sorted()
            .distinct()
            .mapToObj(
                at ->
                    new CurveSample(
                        at, all.stream().mapToDouble(each -> each.forceAt(at)).sum() / all.size()))
            .toList());
  }

  public List<CurveSample> points() {
    return points;
  }

  /** The first point of the greatest force. */
  public CurveSample peak() {
    return peak;
  }

  public CurveSample last() {
    return points.getLast();
  }

  /** Zero past the end. */
  public double forceAt(double deformation) {
    int found = Arrays.binarySearch(deformations, deformation);
    if (found >= 0) {
      return points.get(found).force();
    }
    int next = -found - 1;
    if (next == 0 || next == points.size()) {
      return 0;
    }
    CurveSample before = points.get(next - 1);
    return before.force() + before.slopeTo(points.get(next)) * (deformation - before.deformation());
  }

  public EnvelopeCurve upTo(double limit) {
    return limit >= last().deformation()
        ? this
        : new EnvelopeCurve(
            Stream.concat(
                    points.stream().filter(point -> point.deformation() < limit),
                    Stream.of(new CurveSample(limit, forceAt(limit))))
                .toList());
  }

  public double area() {
    return CurveSample.areaUnder(points);
  }

  /** Where it first carries a share of its peak, above zero and up to 1. */
  public CurveSample rising(double share) {
    double force = share * peak.force();
    int next =
        IntStream.range(1, points.size())
            .filter(i -> points.get(i).force() >= force)
            .findFirst()
            .orElseThrow();
    return crossing(next, force);
  }

  /** Where it first falls to 0.8 of its peak after that, or else its end. */
  public CurveSample ultimate() {
    double force = SPENT * peak.force();
    return IntStream.range(points.indexOf(peak) + 1, points.size())
        .filter(i -> points.get(i).force() <= force)
        .mapToObj(i -> crossing(i, force))
        .findFirst()
        .orElse(last());
  }

  /**
   * Where the line through 0.1 and 0.4 of the peak meets the tangent of a lesser slope that touches
   * the envelope before its peak.
   */
  public CurveSample knee(double tangentSlope) {
    double first = initialSlope();
    CurveSample start = rising(0.1);
    double above =
        upTo(peak.deformation()).points.stream()
            .filter(point -> point.deformation() >= start.deformation())
            .mapToDouble(point -> point.intercept(tangentSlope))
            .max()
            .orElseThrow();
    double deformation = (above - start.intercept(first)) / (first - tangentSlope);
    return new CurveSample(deformation, above + tangentSlope * deformation);
  }

  /** Of the line through 0.1 and 0.4 of the peak. */
  public double initialSlope() {
    return rising(0.1).slopeTo(rising(0.4));
  }

  /** From the origin to 0.4 of the peak. */
  public double secantSlope() {
    return CurveSample.ORIGIN.slopeTo(rising(0.4));
  }

  private CurveSample crossing(int next, double force) {
    CurveSample before = points.get(next - 1);
    return new CurveSample(
        before.deformation() + (force - before.force()) / before.slopeTo(points.get(next)), force);
  }
}
