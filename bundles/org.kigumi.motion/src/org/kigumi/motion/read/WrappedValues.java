package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Tells one component, written several values to a line, from components side by side. Shaking is
 * smooth, so neighbours in time differ less than other pairs.
 */
record WrappedValues(NumberRows rows, int width) {
  /** More than time and three components. */
  private static final int WIDE = 5;

  /** With fewer rows, chance could decide. */
  private static final int LEAST_ROWS = 20;

  private static final double CLEARLY_LESS = 0.5;

  boolean isOneSeries() {
    if (width < 2) {
      return false;
    }
    DoubleSummaryStatistics down =
        IntStream.range(0, width)
            .mapToDouble(column -> roughness(column, 1, column))
            .summaryStatistics();
    if (width < WIDE) {
      return rows.size() >= LEAST_ROWS && roughness(width - 1, 1, 0) < CLEARLY_LESS * down.getMin();
    }
    double along =
        IntStream.range(1, width).mapToDouble(column -> roughness(column - 1, 0, column)).sum()
            / (width - 1);
    boolean timed =
        TimeColumn.risesEvenly(rows.column(0)) && !TimeColumn.mostlyRises(rows.column(width - 2));
    return !timed && !(down.getAverage() < CLEARLY_LESS * along);
  }

  /**
   * The column, first or last, in which the lines of a series are numbered, as punched cards were.
   */
  OptionalInt cardNumbers() {
    return IntStream.of(width - 1, 0)
        .filter(column -> width > WIDE && rows.size() > 2)
        .filter(
            column -> {
              double[] numbers = Arrays.copyOf(rows.column(column), rows.size() - 1);
              return numbers[0] == Math.rint(numbers[0])
                  && numbers[1] >= numbers[0] + 1
                  && TimeColumn.risesEvenly(numbers)
                  && !TimeColumn.risesEvenly(rows.column(1))
                  && new WrappedValues(rows.without(column == 0), width - 1).isOneSeries();
            })
        .findFirst();
  }

  /** Whether each line has several pairs of time and value. */
  boolean isPairs() {
    return width >= 4
        && width % 2 == 0
        && rows.size() > 1
        && rows.at(0, 2) > rows.at(0, 0)
        && TimeColumn.risesEvenly(rows.inPairs().column(0))
        && !TimeColumn.mostlyRises(rows.inPairs().column(1));
  }

  /** The mean square of the differences between a column and another, some rows further down. */
  private double roughness(int column, int rowsDown, int other) {
    return IntStream.range(0, rows.size() - rowsDown)
        .mapToDouble(row -> Math.pow(rows.at(row + rowsDown, other) - rows.at(row, column), 2))
        .filter(square -> !Double.isNaN(square))
        .average()
        .orElse(Double.NaN);
  }
}
