package org.kigumi.motion.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/**
 * Which columns of a table are what, each counted from 0.
 *
 * @param step in s, from its column of time
 * @param firstTime 0 without one
 * @param unused those that only count the rows, or hold another quantity of the same motion
 */
record ColumnRoles(
    OptionalDouble step, double firstTime, List<Integer> components, List<Integer> unused) {
  static final ColumnRoles NONE = new ColumnRoles(OptionalDouble.empty(), 0, List.of(), List.of());

  private static final Messages TEXT = Messages.of(ColumnRoles.class);

  /** With fewer rows, a component could rise evenly or follow another by chance. */
  private static final int LEAST_ROWS = 20;

  /** Time, a count of rows, and three quantities of three components. */
  private static final int MOST_COLUMNS = 11;

  /** A column is the integral of another if its differences correlate with it this well. */
  private static final double INTEGRAL_CORRELATION = 0.98;

  static ColumnRoles of(ColumnTable table) throws InputException {
    int width = table.width();
    if (width > MOST_COLUMNS) {
      throw TEXT.refusal("columns.tooMany", width);
    }
    int time = timeColumn(table);
    List<Integer> others =
        IntStream.range(0, width).filter(column -> column != time).boxed().toList();
    List<Integer> moving =
        others.stream()
            .filter(column -> !isClock(table, column) && !table.titles().get(column).isResultant())
            .toList();
    Optional<MotionQuantity> best =
        moving.stream()
            .flatMap(column -> quantity(table, column).stream())
            .min(Comparator.naturalOrder());
    List<Integer> components =
        moving.stream()
            .filter(
                column ->
                    quantity(table, column).isPresent()
                        ? quantity(table, column).equals(best)
                        : moving.stream()
                            .noneMatch(other -> isIntegral(table.rows(), column, other)))
            .toList();
    if (components.isEmpty()) {
      throw TEXT.refusal("columns.onlyTime");
    }
    if (components.size() > Axis.values().length) {
      throw TEXT.refusal("columns.tooMany", width);
    }
    return new ColumnRoles(
        step(table, time),
        time < 0 ? 0 : table.rows().at(0, time) * table.titles().get(time).secondsPerUnit(),
        components,
        others.stream().filter(column -> !components.contains(column)).toList());
  }

  String describe() {
    String read = TEXT.get(step.isPresent() ? "format.timed" : "format.untimed");
    return unused.isEmpty() ? read : TEXT.get("format.unused", read, numbered(unused));
  }

  /** As a user counts them. */
  static String numbered(List<Integer> columns) {
    return columns.stream()
        .map(column -> String.valueOf(column + 1))
        .collect(Collectors.joining(", "));
  }

  /** Minus one if there is none. */
  private static int timeColumn(ColumnTable table) {
    if (table.width() == 1) {
      return TimeColumn.risesEvenly(table.rows().column(0)) ? 0 : -1;
    }
    OptionalInt titled =
        IntStream.range(0, table.width())
            .filter(column -> table.titles().get(column).isTime())
            .findFirst();
    double[] first = table.rows().column(0);
    if (titled.isPresent()
        || table.titles().getFirst().namesComponent()
        || !TimeColumn.mostlyRises(first)) {
      return titled.orElse(-1);
    }
    return table.width() > 2 && TimeColumn.countsRows(first) && isClock(table, 1) ? 1 : 0;
  }

  private static OptionalDouble step(ColumnTable table, int time) throws InputException {
    if (time < 0) {
      return OptionalDouble.empty();
    }
    ColumnTitle title = table.titles().get(time);
    double step = TimeColumn.step(table.rows(), time);
    return step == 1 && !title.isTime()
        ? OptionalDouble.empty()
        : OptionalDouble.of(step * title.secondsPerUnit());
  }

  private static boolean isClock(ColumnTable table, int column) {
    ColumnTitle title = table.titles().get(column);
    return title.isTime() && table.width() > 1
        || !title.namesComponent()
            && table.rows().size() >= LEAST_ROWS
            && TimeColumn.risesEvenly(table.rows().column(column));
  }

  private static Optional<MotionQuantity> quantity(ColumnTable table, int column) {
    ColumnTitle title = table.titles().get(column);
    return title.quantity().or(() -> title.knownUnit().map(RecordUnit::quantity));
  }

  /** Programs write acceleration, velocity and displacement side by side, often with no titles. */
  private static boolean isIntegral(NumberRows rows, int column, int of) {
    if (column <= of || rows.size() < LEAST_ROWS) {
      return false;
    }
    SimpleRegression fit = new SimpleRegression();
    for (int row = 1; row < rows.size(); row++) {
      fit.addData(
          rows.at(row, of) + rows.at(row - 1, of), rows.at(row, column) - rows.at(row - 1, column));
    }
    return fit.getR() > INTEGRAL_CORRELATION && hasManyPeriods(rows.column(of));
  }

  /** The cosine of a circular motion is the integral of its sine, and yet a component. */
  private static boolean hasManyPeriods(double[] values) {
    SimpleRegression harmonic = new SimpleRegression();
    for (int i = 1; i + 1 < values.length; i++) {
      harmonic.addData(values[i], values[i - 1] - 2 * values[i] + values[i + 1]);
    }
    return harmonic.getR() > -INTEGRAL_CORRELATION;
  }
}
