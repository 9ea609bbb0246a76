package org.kigumi.checks.result;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.kigumi.io.Numbers;

/**
 * A curve of an Sa–Sd chart.
 *
 * @param chart those of one name are drawn together
 * @noinstantiate It may gain components.
 */
public record SaSdCurve(String chart, Kind kind, double[] sdMm, double[] saGal) {
  /** What it shows. */
  public enum Kind {
    @SerializedName("capacity")
    CAPACITY,
    /** At the period and damping of each point of the capacity. */
    @SerializedName("demand")
    DEMAND,
    /** At 5 %. */
    @SerializedName("spectrum")
    SPECTRUM,
    @SerializedName("response")
    RESPONSE
  }

  /** From pairs of displacement and acceleration in SI. */
  public static SaSdCurve of(String chart, Kind kind, List<double[]> points) {
    return new SaSdCurve(
        chart,
        kind,
        points.stream().mapToDouble(point -> Numbers.rounded(1000 * point[0], 2)).toArray(),
        points.stream().mapToDouble(point -> Numbers.rounded(100 * point[1], 1)).toArray());
  }
}
