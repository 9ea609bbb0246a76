package org.kigumi.joints.curve;

import java.util.List;

/** An envelope as six points, and its equal-energy yield (HOWTEC 1997, chapter 7). */
public record SixPoints(
    CurveSample tenth,
    CurveSample fourTenths,
    CurveSample twoThirds,
    CurveSample peak,
    CurveSample ultimate) {
  public static SixPoints of(EnvelopeCurve envelope) {
    return new SixPoints(
        envelope.rising(0.1),
        envelope.rising(0.4),
        envelope.rising(2.0 / 3),
        envelope.peak(),
        envelope.ultimate());
  }

  public double stiffness() {
    return tenth.slopeTo(fourTenths);
  }

  /** δ0, where the line of the initial stiffness meets the axis. */
  public double offset() {
    return -tenth.intercept(stiffness()) / stiffness();
  }

  public List<CurveSample> polygon() {
    return List.of(new CurveSample(offset(), 0), tenth, fourTenths, twoThirds, peak, ultimate);
  }

  /**
   * The lesser root of a Py² − δu Py + S = 0, with a = δ0.4/(0.8 Pmax). The report prints +δu,
   * which has no positive root. NaN for a curve that never bends over.
   */
  public double yieldForce() {
    double a = fourTenths.deformation() / (2 * fourTenths.force());
    double end = ultimate.deformation();
    return (end - Math.sqrt(end * end - 4 * a * CurveSample.areaUnder(polygon()))) / (2 * a);
  }

  public double yieldDeformation() {
    return offset() + yieldForce() / stiffness();
  }
}
