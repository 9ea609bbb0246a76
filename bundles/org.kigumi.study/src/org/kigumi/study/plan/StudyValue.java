package org.kigumi.study.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;

/**
 * A value as a study file gives it.
 *
 * @param number empty if the text is a word
 * @param multiplies whether the number is a factor on the house's own value, as in x0.8
 */
public record StudyValue(String text, OptionalDouble number, boolean multiplies) {
  private static final Messages TEXT = Messages.of(StudyValue.class);
  private static final int MOST_STEPS = 1000;
  private static final double SMALLEST_SCALE = 0.001;
  private static final Pattern FACTOR = Pattern.compile("[xX×] ?(.+)");
  private static final Pattern RANGE = Pattern.compile("(?i)(\\S+) +to +(\\S+) +by +(\\S+)");

  public static StudyValue of(String cell, NumberStyle style) {
    Matcher factor = FACTOR.matcher(TextFile.narrow(cell));
    OptionalDouble times =
        factor.matches() ? inText(factor.group(1)).number : OptionalDouble.empty();
    return new StudyValue(
        cell, times.isPresent() ? times : style.parseRatio(cell), times.isPresent());
  }

  /** A spreadsheet leaves a number within text as it was typed, whatever it does to the others. */
  static StudyValue inText(String part) {
    return of(part, NumberStyle.of(List.of(part)));
  }

  /** One value, or those of a range such as "0.6 to 1.4 by 0.2". */
  static List<StudyValue> listOf(String cell, NumberStyle style) throws InputException {
    Matcher range = RANGE.matcher(TextFile.narrow(cell).strip());
    if (!range.matches()) {
      return List.of(of(cell, style));
    }
    StudyValue first = inText(range.group(1));
    StudyValue last = inText(range.group(2));
    double from = first.number.orElse(Double.NaN);
    double step = inText(range.group(3)).number.orElse(Double.NaN);
    double steps = (last.number.orElse(Double.NaN) - from) / step;
    if (!(steps > 0 && steps <= MOST_STEPS && Math.abs(steps - Math.rint(steps)) < 1e-6)
        || last.multiplies && !first.multiplies) {
      throw TEXT.refusal("value.range", TextFile.excerpt(cell), MOST_STEPS);
    }
    // In decimal, so that the third of 0.1 to 0.5 is 0.3 as it would be typed.
    return IntStream.rangeClosed(0, (int) Math.rint(steps))
        .mapToObj(
            i -> BigDecimal.valueOf(step).multiply(new BigDecimal(i)).add(BigDecimal.valueOf(from)))
        .map(
            number ->
                new StudyValue(
                    (first.multiplies ? "x" : "") + number.stripTrailingZeros().toPlainString(),
                    OptionalDouble.of(number.doubleValue()),
                    first.multiplies))
        .toList();
  }

  /** Scales and ranges of them between commas, as an option or a field gives them. */
  public static List<Double> scalesOf(String what, String text) throws InputException {
    Set<Double> scales = new TreeSet<>();
    for (String cell : TextFile.narrow(text).split("[,、]", -1)) {
      for (StudyValue value : listOf(cell.strip(), NumberStyle.UNSHOWN)) {
        scales.add(value.asScale(what));
      }
    }
    return List.copyOf(scales);
  }

  double asScale(String what) throws InputException {
    return within(what, SMALLEST_SCALE, MarginOptions.HIGHEST_LIMIT);
  }

  /** The same however the file wrote its number. */
  String label() {
    return number.isPresent()
        ? (multiplies ? "x" : "") + Numbers.brief(number.getAsDouble())
        : text;
  }

  /** Refuses a word, a factor, and a number out of range. */
  public double within(String what, double least, double most) throws InputException {
    if (text.isBlank()) {
      throw TEXT.refusal("value.empty", what);
    }
    double value = number.orElse(Double.NaN);
    if (multiplies || !(value >= least && value <= most)) {
      throw TEXT.refusal("value.within", what, TextFile.excerpt(text), least, most);
    }
    return value;
  }
}
