package org.kigumi.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;

/**
 * One line of the verification page: a measured, published or reference figure beside ours.
 *
 * @param error in per cent of the reference; NaN where the figure is not a number
 * @param required false for an aim, which may be missed but must not get worse
 */
record Figure(
    String quantity,
    String reference,
    String ours,
    String criterion,
    double error,
    boolean met,
    boolean required)
    implements Evidence {
  /** Within a share of the reference. */
  static Figure near(String quantity, double reference, double ours, double share) {
    double error = 100 * (ours - reference) / reference;
    String criterion =
        String.format(Locale.ROOT, "%+.1f %%, allowed %s %%", error, Numbers.brief(100 * share));
    return new Figure(
        quantity,
        show(reference),
        show(ours),
        criterion,
        error,
        Math.abs(error) <= 100 * share,
        true);
  }

  static Figure that(
      String quantity, String reference, String ours, String criterion, boolean holds) {
    return new Figure(quantity, reference, ours, criterion, Double.NaN, holds, true);
  }

  static Figure same(String quantity, String reference, String ours) {
    return that(quantity, reference, ours, "", reference.equals(ours));
  }

  /** The values should rise from left to right. The error is their worst fall. */
  static Figure rising(String quantity, double... values) {
    double least =
        IntStream.range(1, values.length)
            .mapToDouble(i -> 100 * (values[i] / values[i - 1] - 1))
            .min()
            .orElseThrow();
    return new Figure(
        quantity,
        "rises",
        Arrays.stream(values).mapToObj(Figure::show).collect(Collectors.joining(", ")),
        least > 0 ? "rises" : String.format(Locale.ROOT, "%+.1f %% at one step", least),
        Math.min(0, least),
        least > 0,
        true);
  }

  Figure asAim() {
    return new Figure(
        quantity, reference, ours, criterion.replace("allowed", "aim"), error, met, false);
  }

  String row() {
    return "| "
        + String.join(" | ", quantity, reference, ours, criterion, met ? "met" : "**missed**")
        + " |\n";
  }

  static String show(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
