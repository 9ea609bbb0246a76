package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.motion.AccelerationUnit;
import org.kigumi.motion.Axis;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** One to three columns of acceleration, with or without a column of time and a row of titles. */
final class ColumnFormat {
  private static final Messages TEXT = Messages.of(ColumnFormat.class);
  private static final Pattern TIME_TITLE =
      Pattern.compile("(?i)(?<![a-z/])(time|t|sec|seconds?)(?![a-z])|時間|時刻|(?<!/)秒");
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile("(?i)(?<![a-z])(vel|velocity|disp?|displacement|kine)(?![a-z])|(?<!加)速度|変位");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]{1,20})[)\\]]");
  private static final Pattern LENGTH_BASED_UNIT =
      Pattern.compile("(?i)([cm]?m|in|ft)(/.*)?|mg|mgal|%g");

  // As in the header of the Japan Meteorological Agency's files.
  private static final Pattern STATED_UNIT = Pattern.compile("(?i)^(?:unit|単位) *[=:] *([^\\s(]+)");
  private static final Pattern STATED_RATE =
      Pattern.compile("(?i)^sampling (?:rate|freq[a-z]*) *[=:] *(\\d{1,6}(?:\\.\\d+)?) *Hz");

  /** Printed times are rounded, so a step may differ from the mean by this share. */
  private static final double UNEVENNESS = 0.15;

  private ColumnFormat() {}

  static List<Trace> read(String text, String fileName, RecordHints hints) throws InputException {
    ColumnTable table = ColumnTable.of(text);
    int width = table.columns().size();
    int time =
        IntStream.range(0, width)
            .filter(column -> width > 1 && TIME_TITLE.matcher(table.title(column)).find())
            .findFirst()
            .orElse(mostlyRises(table.columns().getFirst()) ? 0 : -1);
    int[] components = IntStream.range(0, width).filter(column -> column != time).toArray();
    if (components.length == 0) {
      throw TEXT.refusal("columns.onlyTime");
    }
    if (components.length > 3) {
      throw TEXT.refusal("columns.tooMany", width);
    }
    double step = hints.step(time < 0 ? statedStep(table) : evenStep(table, time));
    List<Trace> traces = new ArrayList<>();
    for (int column : components) {
      String title = table.title(column);
      boolean alone = components.length == 1;
      Optional<Axis> axis =
          Direction.within(title).or(() -> alone ? Direction.within(fileName) : Optional.empty());
      String name = alone ? fileName : TEXT.get("columns.name", fileName, column + 1);
      traces.add(
          Trace.of(
              name,
              axis,
              step,
              table.columns().get(column),
              hints.unit(
                  statedUnit(title)
                      .or(
                          () ->
                              headerValue(table, STATED_UNIT).flatMap(AccelerationUnit::named)))));
    }
    return traces;
  }

  private static Optional<String> headerValue(ColumnTable table, Pattern pattern) {
    return table.header().stream()
        .flatMap(row -> pattern.matcher(String.join(" ", row.cells())).results())
        .map(match -> match.group(1))
        .findFirst();
  }

  private static OptionalDouble statedStep(ColumnTable table) {
    return headerValue(table, STATED_RATE).stream()
        .mapToDouble(rate -> 1 / Double.parseDouble(rate))
        .findFirst();
  }

  /** Acceleration swings to and fro; time rises even where rows are missing or repeated. */
  private static boolean mostlyRises(double[] column) {
    return IntStream.range(1, column.length).filter(i -> column[i] > column[i - 1]).count()
            > 0.9 * (column.length - 1)
        || column[column.length - 1] > column[0]
            && IntStream.range(1, column.length).allMatch(i -> column[i] >= column[i - 1]);
  }

  /** Empty where the column merely numbers the rows. */
  private static OptionalDouble evenStep(ColumnTable table, int column) throws InputException {
    double[] time = table.columns().get(column);
    if (time.length < 2) {
      throw TEXT.refusal("record.short");
    }
    double usual =
        IntStream.range(1, time.length)
            .mapToDouble(i -> time[i] - time[i - 1])
            .sorted()
            .skip((time.length - 1) / 2)
            .findFirst()
            .orElseThrow();
    double mean = (time[time.length - 1] - time[0]) / (time.length - 1);
    for (int i = 1; i < time.length; i++) {
      if (!(Math.abs(time[i] - time[i - 1] - usual) < UNEVENNESS * usual)) {
        throw TEXT.refusal("step.uneven", table.rows().get(i).line(), time[i - 1], time[i], usual);
      }
    }
    for (int i = 1; i < time.length; i++) {
      if (Math.abs(time[i] - time[0] - i * mean) > mean) {
        throw TEXT.refusal("step.drifts", table.rows().get(i).line());
      }
    }
    boolean rowNumbers = mean == 1 && !TIME_TITLE.matcher(table.title(column)).find();
    return rowNumbers ? OptionalDouble.empty() : OptionalDouble.of(Numbers.rounded(mean, 12));
  }

  private static Optional<AccelerationUnit> statedUnit(String title) throws InputException {
    if (OTHER_QUANTITY.matcher(title).find()) {
      throw TEXT.refusal("record.notAcceleration");
    }
    for (String text :
        BRACKETED.matcher(title).results().map(match -> match.group(1).strip()).toList()) {
      Optional<AccelerationUnit> unit = AccelerationUnit.named(text);
      if (unit.isPresent()) {
        return unit;
      }
      if (LENGTH_BASED_UNIT.matcher(text).matches()) {
        throw TEXT.refusal("unit.unknown", text);
      }
    }
    // A lone "g" outside brackets may be anything, as in "site G".
    return Arrays.stream(title.split("[\\s_:=]+"))
        .filter(word -> word.length() > 1)
        .flatMap(word -> AccelerationUnit.named(word).stream())
        .findFirst();
  }
}
