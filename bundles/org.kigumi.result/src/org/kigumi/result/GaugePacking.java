package org.kigumi.result;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The content of a chunk of gauges: for each, two {@link PackedSeries} over time, in steps that
 * suit its largest values there. Most parts are elastic, so the second is kept less a multiple of
 * the first.
 */
final class GaugePacking {
  // Steps to the largest value of a series: of a part, and of a storey or a foot, which are few.
  private static final float OF_A_PART = 256;
  private static final float OF_THE_REST = 8192;

  // The finest step of a part: in mm or mrad, and as a share of its strength.
  private static final float FINEST_DEFORMATION = 1f / 64;
  private static final float FINEST_FORCE = 1e-3f;

  /** In kN or kN·m, since a part may be far stronger than anything that it carries. */
  private static final float COARSEST_FINEST = 0.02f;

  /** The multiple is in parts of one of these. */
  private static final int SLOPE_BITS = 8;

  /** Those that a byte names, four to each doubling. */
  private static final float[] STEPS = new float[256];

  static {
    for (int code = 0; code < STEPS.length; code++) {
      STEPS[code] = (float) StrictMath.pow(2, code / 4.0 - 20);
    }
  }

  private GaugePacking() {}

  static ByteBuffer pack(GaugeBlock block, List<Instruments.Gauge> gauges) {
    int readings = block.times().length;
    int count = block.values().length / (2 * readings);
    ByteBuffer out =
        ByteBuffer.allocate(
            2 * Integer.BYTES
                + Float.BYTES * readings
                + count * (4 + 2 * PackedSeries.mostBytes(readings)));
    out.putInt(block.firstGauge()).putInt(readings);
    for (float time : block.times()) {
      out.putFloat(time);
    }
    int[] first = new int[readings];
    int[] second = new int[readings];
    for (int gauge = 0; gauge < count; gauge++) {
      float strength = (float) gauges.get(block.firstGauge() + gauge).capacity();
      float parts = strength > 0 ? OF_A_PART : OF_THE_REST;
      int at = 2 * gauge * readings;
      out.put(quantise(block.values(), at, parts, strength > 0 ? FINEST_DEFORMATION : 0, first));
      out.put(
          quantise(
              block.values(),
              at + readings,
              parts,
              Math.min(FINEST_FORCE * strength, COARSEST_FINEST),
              second));
      short slope = slope(first, second);
      addMultiple(first, slope, -1, second);
      out.putShort(slope);
      PackedSeries.write(first, PackedSeries.form(first), false, out);
      PackedSeries.write(second, PackedSeries.form(second), false, out);
    }
    return out.flip();
  }

  /** Gives the byte of its step. */
  private static byte quantise(float[] values, int from, float parts, float finest, int[] steps) {
    int largest = 0; // the bits of positive floats are in their order
    for (int i = 0; i < steps.length; i++) {
      largest = Math.max(largest, Float.floatToRawIntBits(values[from + i]) & Integer.MAX_VALUE);
    }
    float wanted = Math.max(finest, Float.intBitsToFloat(largest) / parts);
    int code =
        Math.clamp(
            (Float.floatToRawIntBits(wanted) - Float.floatToRawIntBits(STEPS[0]) + (1 << 20)) >> 21,
            0,
            STEPS.length - 1);
    float perStep = 1 / STEPS[code];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = PackedSeries.steps(values[from + i], perStep);
    }
    return (byte) code;
  }

  /** By least squares. */
  private static short slope(int[] first, int[] second) {
    long products = 0;
    long squares = 1;
    for (int i = 0; i < first.length; i++) {
      products += (long) first[i] * second[i];
      squares += (long) first[i] * first[i];
    }
    return (short) Math.clamp((products << SLOPE_BITS) / squares, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  private static void addMultiple(int[] first, int slope, int sign, int[] second) {
    for (int i = 0; i < first.length; i++) {
      second[i] += sign * (slope * first[i] + (1 << SLOPE_BITS - 1) >> SLOPE_BITS);
    }
  }

  /**
   * @param packed false for a chunk of format 1, which has both values of each reading in half
   *     precision
   */
  static GaugeBlock unpack(ByteBuffer content, boolean packed, int gauges) {
    int firstGauge = content.getInt();
    int readings = content.getInt();
    float[] times = new float[readings];
    for (int i = 0; i < readings; i++) {
      times[i] = content.getFloat();
    }
    float[] values = new float[2 * readings * Math.min(GaugeBlock.GAUGES, gauges - firstGauge)];
    int[] first = new int[readings];
    int[] second = new int[readings];
    for (int at = 0; at < values.length; at += 2 * readings) {
      float firstStep = packed ? STEPS[content.get() & 0xff] : 0;
      float secondStep = packed ? STEPS[content.get() & 0xff] : 0;
      if (packed) {
        short slope = content.getShort();
        PackedSeries.read(content, first);
        PackedSeries.read(content, second);
        addMultiple(first, slope, 1, second);
      }
      for (int i = 0; i < readings; i++) {
        values[at + i] = packed ? firstStep * first[i] : Float.float16ToFloat(content.getShort());
        values[at + readings + i] =
            packed ? secondStep * second[i] : Float.float16ToFloat(content.getShort());
      }
    }
    return new GaugeBlock(firstGauge, times, values);
  }
}
