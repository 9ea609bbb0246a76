package org.kigumi.result;

/**
 * The readings of some gauges over a short time, as half-precision numbers.
 *
 * @param values for each gauge in turn, its two values at each time
 * @noreference It is no API.
 */
public record GaugeBlock(int firstGauge, float[] times, short[] values) {
  /** A gauge's whole history is then read from a small part of the file. */
  public static final int GAUGES = 512;

  /** The largest number that half precision holds. */
  private static final float LARGEST = 65504;

  public static short pack(double value) {
    // Adding zero drops the sign of a zero, the one thing in which the solver's two paths differ.
    return Float.floatToFloat16(Math.clamp((float) value + 0f, -LARGEST, LARGEST));
  }

  float value(int gauge, int reading, int which) {
    return Float.float16ToFloat(
        values[2 * ((gauge - firstGauge) * times.length + reading) + which]);
  }
}
