package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;

/** The numbers of a record, row by row. An empty cell is NaN. */
final class NumberRows {
  private static final Messages TEXT = Messages.of(NumberRows.class);

  /** Time, and three quantities of three components. */
  static final int MOST_NUMBERS = 10 * MotionComponent.MOST_SAMPLES;

  private static final Pattern EMPTY = Pattern.compile("[\\s,;\"]*");

  private static final Pattern WORDS = Pattern.compile("(?!NaN)\\b\\p{L}{3,}");

  private final double[] values;

  /** Where each row begins among the values, and then where the last ends. */
  private final int[] starts;

  /** Counted from 1. */
  private final int[] lines;

  private NumberRows(double[] values, int[] starts, int[] lines) {
    this.values = values;
    this.starts = starts;
    this.lines = lines;
  }

  /** From a line to the end, but for comments and closing words such as END. */
  static NumberRows read(RecordText text, RecordCells splitter, int from) throws InputException {
    List<String> all = text.lines();
    int end = all.size();
    while (end > from
        && (all.get(end - 1).chars().noneMatch(Character::isDigit)
            || splitter.isComment(all.get(end - 1)) && !RecordCells.isOverflow(all.get(end - 1)))) {
      end--;
    }
    int[] indices =
        IntStream.range(from, end)
            .filter(i -> !EMPTY.matcher(all.get(i)).matches())
            .filter(i -> !splitter.isComment(all.get(i)) || RecordCells.isOverflow(all.get(i)))
            .toArray();
    NumberStyle style =
        NumberStyle.of(
            () ->
                Arrays.stream(indices)
                    .boxed()
                    .flatMap(i -> splitter.cells(all.get(i)).stream())
                    .limit(MOST_NUMBERS)
                    .iterator());
    DoubleStream.Builder values = DoubleStream.builder();
    int[] starts = new int[indices.length + 1];
    for (int row = 0; row < indices.length; row++) {
      List<String> cells = splitter.cells(all.get(indices[row]));
      if (cells.isEmpty()) {
        throw TEXT.refusal("columns.gap", indices[row] + 1);
      }
      starts[row + 1] = starts[row] + cells.size();
      if (starts[row + 1] > MOST_NUMBERS) {
        throw TEXT.refusal("record.tooLong", MotionComponent.MOST_SAMPLES);
      }
      for (String cell : cells) {
        values.add(number(cell, style, text, indices[row]));
      }
    }
    if (text.endsOpen() && end == all.size()) {
      refuseCutNumber(text, splitter, indices);
    }
    return new NumberRows(
        values.build().toArray(), starts, Arrays.stream(indices).map(i -> i + 1).toArray());
  }

  int size() {
    return lines.length;
  }

  int line(int row) {
    return lines[row];
  }

  int width(int row) {
    return starts[row + 1] - starts[row];
  }

  /** NaN past the end of the row. */
  double at(int row, int column) {
    return column < width(row) ? values[starts[row] + column] : Double.NaN;
  }

  double[] column(int column) {
    return SampleMath.of(size(), row -> at(row, column));
  }

  /** All in the order of reading. */
  double[] series() throws InputException {
    for (int row = 0; row < size(); row++) {
      if (Arrays.stream(values, starts[row], starts[row + 1]).anyMatch(Double::isNaN)) {
        throw TEXT.refusal("columns.gap", line(row));
      }
    }
    return values.clone();
  }

  int count() {
    return values.length;
  }

  NumberRows from(int row) {
    return new NumberRows(
        Arrays.copyOfRange(values, starts[row], values.length),
        Arrays.stream(starts).skip(row).map(start -> start - starts[row]).toArray(),
        Arrays.copyOfRange(lines, row, lines.length));
  }

  /** Each row without its first number, or else without its last. */
  NumberRows without(boolean first) {
    int skipped = first ? 1 : 0;
    return new NumberRows(
        IntStream.range(0, size())
            .flatMap(row -> IntStream.range(starts[row] + skipped, starts[row + 1] + skipped - 1))
            .mapToDouble(index -> values[index])
            .toArray(),
        IntStream.rangeClosed(0, size()).map(row -> starts[row] - row).toArray(),
        lines);
  }

  /** The same numbers, two to a row. */
  NumberRows inPairs() {
    int[] pairLines =
        IntStream.range(0, size())
            .flatMap(
                row ->
                    IntStream.range(starts[row], starts[row + 1])
                        .filter(index -> index % 2 == 0)
                        .map(index -> lines[row]))
            .toArray();
    return new NumberRows(
        values,
        IntStream.rangeClosed(0, pairLines.length)
            .map(i -> Math.min(2 * i, values.length))
            .toArray(),
        pairLines);
  }

  private static double number(String cell, NumberStyle style, RecordText text, int index)
      throws InputException {
    OptionalDouble value = cell.isEmpty() ? OptionalDouble.of(Double.NaN) : style.parse(cell);
    if (value.isPresent()) {
      return value.getAsDouble();
    }
    if (!ComponentDirection.allIn(text.plain(index)).isEmpty()) {
      throw TEXT.refusal("columns.secondBlock", index + 1);
    }
    if (WORDS.matcher(text.plain(index)).results().count() > 1) {
      throw TEXT.refusal("columns.words", index + 1);
    }
    throw TEXT.refusal(
        NumberStyle.looksNumeric(cell) ? "record.mixedNumber" : "record.notNumber",
        index + 1,
        TextFile.excerpt(cell));
  }

  /** 1.75E-05 cut to 1.75E-0 is still a number, but shorter than all that end the lines before. */
  private static void refuseCutNumber(RecordText text, RecordCells splitter, int[] indices)
      throws InputException {
    List<String> endings =
        Arrays.stream(indices)
            .skip(Math.max(0, indices.length - RecordText.HEADER_LINES))
            .mapToObj(i -> splitter.cells(text.lines().get(i)))
            .filter(cells -> !cells.isEmpty())
            .map(cells -> cells.getLast().replaceFirst("^[-+]?\\d*", "").replaceAll("[-+\\d]", "0"))
            .toList();
    // Without an exponent, a few numbers may have equally many decimals by chance.
    if (endings.size() > 2
        && (endings.size() > 50 || endings.getFirst().matches(".*[eE].*"))
        && endings.stream().limit(endings.size() - 1L).distinct().count() == 1
        && endings.getLast().length() < endings.getFirst().length()) {
      throw TEXT.refusal("record.cutNumber", text.lines().size());
    }
  }
}
