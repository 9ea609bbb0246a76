package org.kigumi.study;

import java.util.stream.IntStream;
import org.kigumi.io.Numbers;

/**
 * The scales that a search for a margin may try. Rung 0 is 1, and each is under 5 % above the last.
 */
public final class ScaleSteps {
  public static final int RUNGS_TO_DOUBLE = 16;

  /** A scale of 1/64. */
  public static final int LOWEST = -6 * RUNGS_TO_DOUBLE;

  private ScaleSteps() {}

  /** 2^(rung/16), rounded within its octave so that it can be typed. */
  public static double scaleOf(int rung) {
    double inOctave =
        StrictMath.pow(2, Math.floorMod(rung, RUNGS_TO_DOUBLE) / (double) RUNGS_TO_DOUBLE);
    double exact = Math.scalb(Numbers.rounded(inOctave, 2), Math.floorDiv(rung, RUNGS_TO_DOUBLE));
    return Double.parseDouble(Numbers.brief(exact));
  }

  /** The lowest rung that reaches a scale. */
  public static int reaching(double scale) {
    return IntStream.iterate(LOWEST, rung -> rung + 1)
        .filter(rung -> scaleOf(rung) >= scale)
        .findFirst()
        .orElseThrow();
  }

  /** The highest rung that does not pass a scale. */
  static int within(double scale) {
    return reaching(Math.nextUp(scale)) - 1;
  }
}
