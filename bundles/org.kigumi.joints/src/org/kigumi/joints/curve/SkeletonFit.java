package org.kigumi.joints.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.law.Skeleton;

/** The solver's skeletons for an envelope. */
public final class SkeletonFit {
  /** What a test did not reach is given up by this multiple of its last deformation. */
  private static final double LATEST_END = 1.5;

  private static final int CORNERS_BEFORE_PEAK = 2;
  private static final int CORNERS_AFTER_PEAK = 2;

  /** The places that are tried as corners, on each side of the peak. */
  private static final int TRIED = 48;

  /** A load below this share of the peak is none. */
  private static final double TRACE = 0.02;

  /**
   * A corner that lowers the misfit by less than this share of what the stretch carries is left
   * out.
   */
  private static final double WORTHWHILE = 1e-5;

  private SkeletonFit() {}

  /**
   * Down to zero force: where it first has none left, or else along the line from its peak through
   * its last point, but ending by 1.5 times that point's deformation.
   */
  public static EnvelopeCurve completed(EnvelopeCurve measured) {
    CurveSample peak = measured.peak();
    EnvelopeCurve alive =
        measured.points().stream()
            .filter(
                point ->
                    point.deformation() > peak.deformation()
                        && point.force() < TRACE * peak.force())
            .findFirst()
            .map(point -> measured.upTo(point.deformation()))
            .orElse(measured);
    CurveSample last = alive.last();
    List<CurveSample> points = new ArrayList<>(alive.points());
    if (last.force() < TRACE * peak.force()) {
      points.set(points.size() - 1, new CurveSample(last.deformation(), 0));
    } else {
      double latest = LATEST_END * last.deformation();
      double falling =
          last.force() < peak.force()
              ? last.deformation() - last.force() / peak.slopeTo(last)
              : latest;
      points.add(new CurveSample(Math.min(latest, falling), 0));
    }
    return new EnvelopeCurve(points);
  }

  /** A wall's: the peak, and up to two corners on each side of it, all on a completed envelope. */
  public static Skeleton polyline(EnvelopeCurve envelope) {
    CurveSample peak = envelope.peak();
    List<CurveSample> corners =
        new ArrayList<>(corners(envelope, CurveSample.ORIGIN, peak, CORNERS_BEFORE_PEAK));
    corners.add(peak);
    corners.addAll(corners(envelope, peak, envelope.last(), CORNERS_AFTER_PEAK));
    corners.add(envelope.last());
    return skeleton(corners);
  }

  /**
   * A joint's three slopes. The first goes through 0.4 of the peak, and the area up to the peak is
   * that of the completed envelope; where that leaves no corner, it is the envelope's point at half
   * the peak's deformation. The fall keeps the area too, but is never later than the envelope's at
   * 0.8 of the peak.
   */
  public static Skeleton threeSlopes(EnvelopeCurve envelope) {
    CurveSample peak = envelope.peak();
    double slope = envelope.secantSlope();
    double rising = envelope.upTo(peak.deformation()).area();
    double corner =
        (2 * rising - peak.force() * peak.deformation())
            / (slope * peak.deformation() - peak.force());
    double half = peak.deformation() / 2;
    CurveSample first =
        slope * peak.deformation() > 1.01 * peak.force()
                && corner > 0
                && corner < 0.99 * peak.deformation()
            ? new CurveSample(
                Math.min(corner, peak.force() / slope), Math.min(slope * corner, peak.force()))
            : new CurveSample(half, Math.max(TRACE * peak.force(), envelope.forceAt(half)));
    double end = peak.deformation() + 2 * (envelope.area() - rising) / peak.force();
    double throughSpent = peak.deformation() - peak.force() / peak.slopeTo(envelope.ultimate());
    return skeleton(
        List.of(
            first,
            peak,
            new CurveSample(
                Math.min(Math.min(end, throughSpent), envelope.last().deformation()), 0)));
  }

  private static Skeleton skeleton(List<CurveSample> corners) {
    return Skeleton.of(
        corners.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.deformation(), point.force()))
            .toArray());
  }

  /**
   * The best corners between two points, by least squares, found by dynamic programming. The places
   * tried crowd toward the start, where a curve bends most, and each counts alike.
   */
  private static List<CurveSample> corners(
      EnvelopeCurve envelope, CurveSample from, CurveSample to, int most) {
    List<CurveSample> tried =
        IntStream.rangeClosed(0, TRIED)
            .mapToDouble(
                i ->
                    from.deformation()
                        + (to.deformation() - from.deformation()) * i * i / (TRIED * TRIED))
            .mapToObj(at -> new CurveSample(at, envelope.forceAt(at)))
            .toList();
    double price =
        WORTHWHILE * tried.stream().mapToDouble(point -> point.force() * point.force()).sum();
    double least = TRACE * envelope.peak().force();
    List<Route> best =
        IntStream.rangeClosed(0, TRIED)
            .mapToObj(i -> new Route(List.of(), misfit(tried, 0, i)))
            .toList();
    for (int round = 0; round < most; round++) {
      List<Route> shorter = best;
      best =
          IntStream.rangeClosed(0, TRIED)
              .mapToObj(
                  end ->
                      IntStream.range(2, end)
                          .filter(by -> tried.get(by).force() >= least)
                          .mapToObj(
                              by ->
                                  shorter
                                      .get(by)
                                      .through(tried.get(by), price + misfit(tried, by, end)))
                          .reduce(shorter.get(end), Route::better))
              .toList();
    }
    return best.getLast().corners();
  }

  private static double misfit(List<CurveSample> tried, int from, int to) {
    CurveSample start = tried.get(from);
    return IntStream.range(from + 1, to)
        .mapToObj(tried::get)
        .mapToDouble(
            point ->
                (start.slopeTo(point) - start.slopeTo(tried.get(to)))
                    * (point.deformation() - start.deformation()))
        .map(gap -> gap * gap)
        .sum();
  }

  private record Route(List<CurveSample> corners, double misfit) {
    Route through(CurveSample corner, double added) {
      return new Route(Stream.concat(corners.stream(), Stream.of(corner)).toList(), misfit + added);
    }

    Route better(Route other) {
      return other.misfit < misfit ? other : this;
    }
  }
}
