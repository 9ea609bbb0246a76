package org.kigumi.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;

/** One line of the verification page: a published or reference figure beside ours. */
record Figure(String quantity, String reference, String ours, String criterion, Outcome outcome) {
  enum Outcome {
    MET,
    MISSED,
    /** Shown for what it is worth, and held to nothing. */
    REPORTED
  }

  /** Within a share of a scale. */
  static Figure near(String quantity, double reference, double ours, double share, double scale) {
    String criterion =
        String.format(
            Locale.ROOT,
            "%+.1f %%, allowed %s %%",
            100 * (ours - reference) / scale,
            Numbers.brief(100 * share));
    return that(
        quantity,
        show(reference),
        show(ours),
        criterion,
        Math.abs(ours - reference) <= share * Math.abs(scale));
  }

  static Figure near(String quantity, double reference, double ours, double share) {
    return near(quantity, reference, ours, share, reference);
  }

  static Figure that(
      String quantity, String reference, String ours, String criterion, boolean holds) {
    return new Figure(quantity, reference, ours, criterion, holds ? Outcome.MET : Outcome.MISSED);
  }

  /** The values should rise from left to right. */
  static Figure rising(String quantity, double... values) {
    boolean rises = IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    return that(
        quantity,
        "rises",
        Arrays.stream(values).mapToObj(Figure::show).collect(Collectors.joining(", ")),
        rises ? "rises" : "does not rise throughout",
        rises);
  }

  Figure onlyReported() {
    return new Figure(
        quantity, reference, ours, criterion.replaceFirst(", allowed .*", ""), Outcome.REPORTED);
  }

  static String show(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
