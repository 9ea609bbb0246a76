package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.joints.design.FastenerGroup;

/** A group of fasteners to scale, with an arrow for the force on each. */
final class GroupChart {
  private static final Messages TEXT = Messages.of(GroupChart.class);

  /** It parts one arrow from the next. */
  private static final PlanePoint BREAK = new PlanePoint(Double.NaN, Double.NaN);

  private GroupChart() {}

  static Chart of(FastenerGroup group, List<FastenerGroup.Share> shares, int critical) {
    double greatest =
        shares.stream().mapToDouble(share -> share.force().length()).max().orElseThrow();
    double radius =
        group.places().stream().mapToDouble(group.centre()::distance).max().orElseThrow();
    double scale =
        Math.clamp(0.9 * FastenerLayouts.leastSpacing(group.places()), 0.2 * radius, 0.5 * radius)
            / greatest;
    FastenerGroup.Share worst = shares.get(critical);
    return Chart.of(
        TEXT.get("chart.forces"),
        DisplayUnit.MILLIMETRE.after(TEXT.get("axis.along")),
        DisplayUnit.MILLIMETRE.after(TEXT.get("axis.across")),
        Chart.Shape.TRACK,
        List.of(
            series(
                TEXT.get("series.forces"),
                shares.stream()
                    .filter(share -> share != worst)
                    .flatMap(share -> arrow(share, scale)),
                Chart.Style.LINE),
            series(
                TEXT.get(
                    "series.critical",
                    critical + 1,
                    DisplayUnit.KILONEWTON.text(worst.force().length())),
                arrow(worst, scale),
                Chart.Style.LINE),
            series(TEXT.get("series.fasteners"), group.places().stream(), Chart.Style.NUMBERED),
            series(TEXT.get("series.centre"), Stream.of(group.centre()), Chart.Style.CROSSES)));
  }

  private static Stream<PlanePoint> arrow(FastenerGroup.Share share, double scale) {
    PlanePoint shaft = share.force().times(scale);
    PlanePoint tip = share.place().plus(shaft);
    PlanePoint neck = tip.minus(shaft.times(0.22));
    PlanePoint barb = shaft.left().times(0.09);
    return Stream.of(share.place(), tip, neck.plus(barb), neck.minus(barb), tip, BREAK);
  }

  private static Chart.Series series(String name, Stream<PlanePoint> places, Chart.Style style) {
    return CurveUnits.thinned(
        name,
        TestReadings.of(places.map(place -> new CurveSample(place.x(), place.y())).toList())
            .scaled(1000, 1000),
        style);
  }
}
