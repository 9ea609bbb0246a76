package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.SampleMath;

/** Tells a column of time from one of motion, and finds its step. */
final class TimeColumn {
  private static final Messages TEXT = Messages.of(TimeColumn.class);

  /** Printed times are rounded, so a step may differ from the usual by this share. */
  private static final double UNEVENNESS = 0.15;

  private TimeColumn() {}

  /** Shaking swings to and fro; time rises even where rows are missing or repeated. */
  static boolean mostlyRises(double[] column) {
    return IntStream.range(1, column.length).filter(i -> column[i] > column[i - 1]).count()
            > 0.9 * (column.length - 1)
        || column[column.length - 1] > column[0]
            && IntStream.range(1, column.length).allMatch(i -> column[i] >= column[i - 1]);
  }

  static boolean risesEvenly(double[] column) {
    return column.length > 2 && firstUneven(column).isEmpty();
  }

  static boolean countsRows(double[] column) {
    return IntStream.range(1, column.length).allMatch(i -> column[i] - column[i - 1] == 1);
  }

  /** In the column's own unit. */
  static double step(NumberRows rows, int column) throws InputException {
    double[] time = rows.column(column);
    if (time.length < 2) {
      throw TEXT.refusal("record.short");
    }
    OptionalInt uneven = firstUneven(time);
    if (uneven.isPresent()) {
      int row = uneven.getAsInt();
      throw Double.isNaN(time[row] + time[row - 1])
          ? TEXT.refusal("columns.gap", rows.line(Double.isNaN(time[row]) ? row : row - 1))
          : TEXT.refusal("step.uneven", rows.line(row), time[row - 1], time[row], usualStep(time));
    }
    double mean = (time[time.length - 1] - time[0]) / (time.length - 1);
    for (int i = 1; i < time.length; i++) {
      if (!(Math.abs(time[i] - time[0] - i * mean) <= mean)) {
        throw TEXT.refusal("step.drifts", rows.line(i));
      }
    }
    return Numbers.rounded(mean, 12);
  }

  private static OptionalInt firstUneven(double[] time) {
    double usual = usualStep(time);
    return IntStream.range(1, time.length)
        .filter(i -> !(Math.abs(time[i] - time[i - 1] - usual) < UNEVENNESS * usual))
        .findFirst();
  }

  private static double usualStep(double[] time) {
    double[] steps = SampleMath.of(time.length - 1, i -> time[i + 1] - time[i]);
    Arrays.sort(steps);
    return steps[steps.length / 2];
  }
}
