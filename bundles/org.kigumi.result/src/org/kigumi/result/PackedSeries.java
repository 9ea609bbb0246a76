package org.kigumi.result;

import java.nio.ByteBuffer;

/**
 * Series of whole numbers in few bits. A series is kept as it is, or as its first or second
 * differences, whichever is least: one byte says which and how wide they are, the one or two values
 * that start it follow as varints, and then the rest at that width. Signs go in the lowest bit.
 */
final class PackedSeries {
  /** Second differences of differences of such numbers still fit in 31 bits. */
  private static final int LARGEST = (1 << 26) - 1;

  private static final int MARKED = 0x80;

  private PackedSeries() {}

  /** The number of steps that is nearest a value. */
  static int steps(float value, float perStep) {
    int steps = (int) Math.rint(value * perStep);
    return steps > LARGEST ? LARGEST : steps < -LARGEST ? -LARGEST : steps;
  }

  /** The most bytes that a series takes. */
  static int mostBytes(int length) {
    return 4 * length + 3;
  }

  /** The order of differences that is narrowest, plus four times its width. */
  static int form(int[] series) {
    int plain = zigzag(series[0]);
    int first = 0;
    int second = 0;
    for (int i = 1, last = 0; i < series.length; i++) {
      int rise = series[i] - series[i - 1];
      plain |= zigzag(series[i]);
      first |= zigzag(rise);
      second |= i > 1 ? zigzag(rise - last) : 0;
      last = rise;
    }
    int form = Math.min(4 * width(plain), 4 * width(first) + 1);
    return series.length > 2 ? Math.min(form, 4 * width(second) + 2) : form;
  }

  /**
   * Uses the series up.
   *
   * @param marked one bit for the caller's use
   */
  static void write(int[] series, int form, boolean marked, ByteBuffer out) {
    int order = form % 4;
    int width = form / 4;
    out.put((byte) (form | (marked ? MARKED : 0)));
    for (int pass = 0; pass < order; pass++) {
      for (int i = series.length - 1; i > pass; i--) {
        series[i] -= series[i - 1];
      }
      int rest = zigzag(series[pass]);
      for (; rest > 0x7f; rest >>>= 7) {
        out.put((byte) (rest | 0x80));
      }
      out.put((byte) rest);
    }
    long bits = 0;
    int held = 0;
    for (int i = order; i < series.length && width > 0; i++) {
      bits = bits << width | zigzag(series[i]);
      held += width;
      if (held >= Integer.SIZE) {
        held -= Integer.SIZE;
        out.putInt((int) (bits >>> held));
      }
    }
    for (; held > 0; held -= Byte.SIZE) {
      out.put((byte) (bits << Long.SIZE - held >>> Long.SIZE - Byte.SIZE));
    }
  }

  /** Fills a series in, and says whether it was marked. */
  static boolean read(ByteBuffer in, int[] series) {
    int form = in.get();
    int order = form & 3;
    int width = (form & MARKED - 1) / 4;
    for (int i = 0; i < order; i++) {
      int value = 0;
      for (int shift = 0, next = 0x80; (next & 0x80) != 0; shift += 7) {
        next = in.get();
        value |= (next & 0x7f) << shift;
      }
      series[i] = signed(value);
    }
    long bits = 0;
    int held = 0;
    for (int i = order; i < series.length; i++) {
      for (; held < width; held += Byte.SIZE) {
        bits = bits << Byte.SIZE | in.get() & 0xff;
      }
      held -= width;
      series[i] = signed((int) (bits >>> held & (1L << width) - 1));
    }
    for (int pass = order - 1; pass >= 0; pass--) {
      for (int i = pass + 1; i < series.length; i++) {
        series[i] += series[i - 1];
      }
    }
    return (form & MARKED) != 0;
  }

  private static int zigzag(int value) {
    return value << 1 ^ value >> 31;
  }

  private static int signed(int zigzag) {
    return zigzag >>> 1 ^ -(zigzag & 1);
  }

  private static int width(int bits) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bits);
  }
}
