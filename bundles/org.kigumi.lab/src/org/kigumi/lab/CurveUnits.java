package org.kigumi.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.solver.law.Skeleton;

/** The units of a curve, and its charts and tables in them. */
enum CurveUnits {
  /** Shear against drift angle. */
  DRIFT(
      DisplayUnit.RADIAN,
      DisplayUnit.KILONEWTON,
      DisplayUnit.KILONEWTON_PER_RADIAN,
      DisplayUnit.KILONEWTON_RADIAN),
  SLIP(
      DisplayUnit.MILLIMETRE,
      DisplayUnit.KILONEWTON,
      DisplayUnit.KILONEWTON_PER_MILLIMETRE,
      DisplayUnit.JOULE),
  ROTATION(
      DisplayUnit.RADIAN,
      DisplayUnit.KILONEWTON_METRE,
      DisplayUnit.KILONEWTON_METRE_PER_RADIAN,
      DisplayUnit.JOULE);

  private static final Messages TEXT = Messages.of(CurveUnits.class);

  /** A longer line is thinned to about this many points. */
  private static final int MOST_DRAWN = 30_000;

  final DisplayUnit deformation;
  final DisplayUnit force;
  final DisplayUnit stiffness;
  final DisplayUnit work;

  CurveUnits(DisplayUnit deformation, DisplayUnit force, DisplayUnit stiffness, DisplayUnit work) {
    this.deformation = deformation;
    this.force = force;
    this.stiffness = stiffness;
    this.work = work;
  }

  /** Radians would make an axis of zeros. */
  DisplayUnit drawn() {
    return deformation == DisplayUnit.RADIAN ? DisplayUnit.MILLIRADIAN : deformation;
  }

  String deformationTitle() {
    return drawn().after(TEXT.get("axis." + LabParameter.wordOf(this)));
  }

  String forceTitle() {
    return force.after(TEXT.get(this == ROTATION ? "axis.moment" : "axis.load"));
  }

  Chart chart(String title, List<Chart.Series> series) {
    return Chart.of(title, deformationTitle(), forceTitle(), Chart.Shape.LOOP, series);
  }

  Chart.Series series(String name, TestReadings trace, Chart.Style style) {
    return thinned(name, trace.scaled(1 / drawn().inSi, 1 / force.inSi), style);
  }

  Chart.Series series(String name, List<CurveSample> points, Chart.Style style) {
    return series(name, TestReadings.of(points), style);
  }

  static Chart.Series thinned(String name, TestReadings shown, Chart.Style style) {
    int stride = 1 + shown.size() / MOST_DRAWN;
    int[] kept =
        IntStream.range(0, shown.size())
            .filter(i -> i % stride == 0 || i == shown.size() - 1)
            .toArray();
    return new Chart.Series(
        name,
        new double[0],
        Arrays.stream(kept).mapToDouble(i -> shown.deformation()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> shown.force()[i]).toArray(),
        style);
  }

  /** A row for each corner. */
  List<ValueRow> corners(Skeleton skeleton) {
    double[] at = skeleton.corners();
    return IntStream.range(0, at.length)
        .mapToObj(
            i ->
                ValueRow.named(
                    String.valueOf(i + 1),
                    deformation.of("deformation", at[i]),
                    force.of("load", skeleton.force(at[i]))))
        .toList();
  }
}
