package org.kigumi.result;

/**
 * The readings of some gauges over a short time: in mm or mrad, and kN or kN·m.
 *
 * @param values for each gauge in turn, its first value at each time, and then its second
 * @noreference It is no API.
 */
public record GaugeBlock(int firstGauge, float[] times, float[] values) {
  /** A gauge's whole history is then read from a small part of the file. */
  public static final int GAUGES = 512;

  float value(int gauge, int reading, int which) {
    return values[(2 * (gauge - firstGauge) + which) * times.length + reading];
  }
}
