package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.motion.SampleMath;

/**
 * A file of no network's format, split into its header and its numbers.
 *
 * @param bare the numbers before the data that have no label, such as a count or a step
 */
record ColumnTable(
    RecordText text,
    RecordCells splitter,
    ColumnHeader header,
    List<ColumnHeader.Found> bare,
    List<ColumnTitle> titles,
    NumberRows rows) {
  private static final Messages TEXT = Messages.of(ColumnTable.class);

  /** A header has at most this many lines of bare numbers. */
  private static final int MOST_BARE_LINES = 6;

  /** A smaller whole number may well be a sample. */
  static final int LEAST_COUNT = 50;

  static ColumnTable of(RecordText text) throws InputException {
    RecordCells splitter = RecordCells.of(text, 0);
    int width = usualWidth(text, splitter);
    int first = firstData(text, splitter, width);
    NumberRows rows = NumberRows.read(text, splitter, first);
    if (rows.size() == 0) {
      throw TEXT.refusal("columns.none");
    }
    if (splitter.delimiter() == ','
        && IntStream.range(0, rows.size())
            .allMatch(row -> mayBeOneDecimal(text.lines().get(rows.line(row) - 1)))) {
      throw TEXT.refusal("columns.decimalComma", rows.line(0));
    }
    NumberRows data = rows.from(rowsOfCount(rows));
    ColumnHeader header = new ColumnHeader(text, data.line(0) - 1);
    List<ColumnTitle> titles = new TitleRows(text, splitter, data.line(0) - 1, width).titles();
    WrappedValues wrapping = new WrappedValues(data, width);
    OptionalInt cardNumbers = wrapping.cardNumbers();
    if (cardNumbers.isPresent()) {
      data = data.without(cardNumbers.getAsInt() == 0);
      titles = Collections.nCopies(width - 1, new ColumnTitle(""));
    } else if (wrapping.isPairs()) {
      data = data.inPairs();
      titles = Collections.nCopies(2, new ColumnTitle(""));
    }
    return new ColumnTable(text, splitter, header, header.bareNumbers(splitter), titles, data);
  }

  int width() {
    return titles.size();
  }

  /** A column may end before the others, as components do, but may have no gap. */
  double[] values(int column) throws InputException {
    double[] values = rows.column(column);
    int end = values.length;
    while (end > 0 && Double.isNaN(values[end - 1])) {
      end--;
    }
    for (int row = 0; row < rows.size(); row++) {
      boolean gap = row < end && Double.isNaN(values[row]);
      if (rows.width(row) > width() || rows.width(row) < width() && (gap || !mayBeShort(row))) {
        throw ragged(row);
      }
      if (gap) {
        throw TEXT.refusal("columns.gap", rows.line(row));
      }
    }
    return Arrays.copyOf(values, end);
  }

  /** All as one component, whose last line alone may be short. */
  double[] series() throws InputException {
    for (int row = 0; row < rows.size(); row++) {
      if (row < rows.size() - 1 ? rows.width(row) != width() : rows.width(row) > width()) {
        throw ragged(row);
      }
    }
    return rows.series();
  }

  /**
   * Without a column of time, nothing else would show that the samples end before the numbers do.
   *
   * @return a doubt if they break off at all, unless they do so all the way
   */
  List<String> checkBreaks() throws InputException {
    for (int line = rows.line(0); line < rows.line(rows.size() - 1); line++) {
      if (splitter.isComment(text.lines().get(line))
          && !ComponentDirection.allIn(text.plain(line)).isEmpty()) {
        throw TEXT.refusal("columns.secondBlock", line + 1);
      }
    }
    int[] breaks =
        IntStream.range(1, rows.size())
            .filter(
                row ->
                    rows.line(row) > rows.line(row - 1) + 1
                        && text.plain(rows.line(row) - 2).isEmpty())
            .toArray();
    return breaks.length == 0 || breaks.length > MOST_BARE_LINES
        ? List.of()
        : List.of(TEXT.get("doubt.blank", rows.line(breaks[0])));
  }

  /** Between blanks, it cannot be told which column has ended. */
  private boolean mayBeShort(int row) {
    String line = text.lines().get(rows.line(row) - 1);
    boolean padded =
        line.chars().filter(letter -> letter == splitter.delimiter()).count() >= width() - 1;
    return splitter.delimiter() != ' '
        && !splitter.aligned()
        && (padded || row < rows.size() - 1 || row > 0 && rows.width(row - 1) == rows.width(row));
  }

  private InputException ragged(int row) {
    return TEXT.refusal(
        row == rows.size() - 1 && rows.width(row) < width() ? "columns.cutLine" : "columns.ragged",
        rows.line(row),
        rows.width(row),
        width());
  }

  /** The commonest among the first lines of numbers, and of two as common the later. */
  private static int usualWidth(RecordText text, RecordCells splitter) {
    List<Integer> widths =
        text.lines().stream()
            .filter(line -> RecordCells.holdsOnlyNumbers(line) && !splitter.isComment(line))
            .limit(RecordText.HEADER_LINES)
            .map(line -> splitter.cells(line).size())
            .toList();
    return widths.stream()
        .max(
            Comparator.<Integer>comparingInt(width -> Collections.frequency(widths, width))
                .thenComparing(Comparator.naturalOrder()))
        .orElse(1);
  }

  /** A stated Fortran format ends the header, whatever numbers come before it. */
  private static int firstData(RecordText text, RecordCells splitter, int width)
      throws InputException {
    List<String> lines = text.lines();
    int from =
        FixedWidth.statedIn(text)
            .map(FixedWidth.Format::line)
            .filter(
                line ->
                    lines.stream().limit(line).filter(RecordCells::holdsOnlyNumbers).count()
                        <= MOST_BARE_LINES)
            .map(line -> line + 1)
            .orElse(0);
    int passedOver = 0;
    for (int i = from; i < lines.size(); i++) {
      List<String> cells =
          splitter.isComment(lines.get(i)) ? List.of() : splitter.cells(lines.get(i));
      if (!cells.isEmpty() && looksLikeData(cells, width)) {
        if (cells.size() == width || ++passedOver > MOST_BARE_LINES) {
          return i;
        }
      }
    }
    throw TEXT.refusal("columns.none");
  }

  /**
   * A mistyped time before sound numbers is data too, so that it is reported and not passed over.
   */
  private static boolean looksLikeData(List<String> cells, int width) {
    List<String> rest = cells.subList(1, cells.size());
    boolean dated =
        cells.getFirst().matches("(19|20)\\d\\d")
            && !rest.isEmpty()
            && !NumberStyle.looksNumeric(rest.getFirst());
    return NumberStyle.looksNumeric(cells.getFirst()) && !dated
        || cells.size() == width
            && !ColumnHeader.isLabel(cells.getFirst())
            && rest.stream().allMatch(NumberStyle::looksNumeric)
            && rest.stream().anyMatch(cell -> width > 2 || !cell.matches("\\d+"));
  }

  /** How many of the first rows are header, as is shown by a count of the rest among them. */
  private static int rowsOfCount(NumberRows rows) throws InputException {
    int top = Math.min(MOST_BARE_LINES, rows.size() - 1);
    double[] rest = rows.from(top).column(Math.max(0, rows.width(top) - 1));
    if (rows.size() < LEAST_COUNT
        || Arrays.stream(rest).allMatch(value -> value == Math.rint(value))) {
      return 0;
    }
    // No sample stands so far from those that follow it.
    double outlier = 10 * SampleMath.peak(Arrays.copyOf(rest, 2 * MOST_BARE_LINES));
    for (int row = 0; row < top; row++) {
      for (int column = 0; column < rows.width(row); column++) {
        double count = rows.at(row, column);
        double leading = rows.size() - count;
        if (count != Math.rint(count)) {
          continue;
        }
        if (leading > row && leading <= MOST_BARE_LINES) {
          return (int) leading;
        }
        if (count >= LEAST_COUNT && count == rows.from(row + 1).count()) {
          return row + 1;
        }
        if (rows.width(top) == 1 && count >= LEAST_COUNT && count > outlier) {
          throw TEXT.refusal("columns.likelyCount", rows.line(row), count, rows.size() - row - 1);
        }
      }
    }
    return 0;
  }

  private static boolean mayBeOneDecimal(String line) {
    return line.matches(" *[+-]?\\d+(,\\d+([eE][+-]?\\d+)?)? *");
  }
}
