package org.kigumi.joints.logger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;

/**
 * A table of readings under any header. Columns are counted from 0, and lines in messages from 1.
 */
public final class LoggerFile {
  public static final int MOST_LINES = 200_000;

  private static final Messages TEXT = Messages.of(LoggerFile.class);
  private static final int FEWEST_READINGS = 4;

  /** Of titles; and of bare numbers, such as channels or factors, above the last of those. */
  private static final int MOST_TITLE_LINES = 3;

  private static final int SAMPLED_LINES = 25;

  private final LoggerLines lines;
  private final List<TableRow> rows;
  private final List<Integer> numeric;
  private final List<String> sample;
  private final List<TableRow> readings;
  private final NumberStyle style;
  private final List<String> doubts = new ArrayList<>();
  private final List<String> titles;

  private LoggerFile(LoggerLines lines) throws InputException {
    this.lines = lines;
    rows =
        IntStream.range(0, lines.all().size())
            .filter(line -> !lines.isComment(line))
            .mapToObj(line -> new TableRow(line + 1, lines.cells(line)))
            .filter(row -> !row.cells().isEmpty())
            .toList();
    sample = typicalCells(rows);
    numeric =
        IntStream.range(0, sample.size())
            .filter(column -> NumberStyle.looksNumeric(sample.get(column)))
            .boxed()
            .toList();
    if (numeric.size() < 2) {
      throw TEXT.refusal("none");
    }
    List<TableRow> found = findReadings();
    readings = found;
    style = NumberStyle.of(() -> found.stream().flatMap(row -> row.cells().stream()).iterator());
    titles = findTitles();
  }

  /** A refusal does not name the file. */
  public static LoggerFile parse(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    return new LoggerFile(LoggerLines.of(text).orElseThrow(() -> TEXT.refusal("none")));
  }

  /** The columns that hold numbers. */
  public List<Integer> columns() {
    return numeric;
  }

  /** Empty where the file gives none that can be trusted. */
  public String title(int column) {
    return titles.get(column);
  }

  /** What was passed over. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  public int line(int reading) {
    return readings.get(reading).line();
  }

  /** Other columns may hold anything, as a gauge that has run out of travel does. */
  public double[] values(int column) throws InputException {

    double[] values = new double[readings.size()];
    for (int i = 0; i < values.length; i++) {
      TableRow row = readings.get(i);
      String cell = row.cell(column);
      if (isRagged(row, column)) {
        throw TEXT.refusal("ragged", row.line(), row.cells().size(), sample.size());
      }
      values[i] =
          style
              .parse(cell)
              .orElseThrow(
                  () ->
                      TEXT.refusal(
                          NumberStyle.looksNumeric(cell) ? "ambiguous" : "notNumber",
                          row.line(),
                          column + 1,
                          TextFile.excerpt(cell)));
    }
    return values;
  }

  /**
   * Between blanks, a missing or extra cell moves those after it. Notes at the side move nothing.
   */
  private boolean isRagged(TableRow row, int column) {
    if (row.cells().size() < sample.size()) {
      return lines.format().delimiter() == ' ';
    }
    return numeric.getLast() == sample.size() - 1
        && NumberStyle.looksNumeric(row.cell(sample.size()))
        && (lines.format().delimiter() == ' '
            || lines.format().delimiter() == ','
                && IntStream.rangeClosed(0, column).anyMatch(first -> mayBeSplit(row, first)));
  }

  /**
   * Whether a cell and the next may be one number, with a decimal comma or one between thousands.
   */
  private boolean mayBeSplit(TableRow row, int first) {
    String both = row.cell(first) + "," + row.cell(first + 1);
    return both.matches("[-+]?\\d{1,3},\\d{3}(\\.\\d*)?")
        || both.matches("[-+]?\\d+,\\d+") && new TableRow(0, sample).cell(first).contains(".");
  }

  /** Of the later rows, one with as many numbers as most have. */
  private static List<String> typicalCells(List<TableRow> rows) {
    int first = rows.size() / 3;
    int stride = Math.max(1, (rows.size() - first) / SAMPLED_LINES);
    Map<Long, List<List<String>>> byCount =
        IntStream.iterate(first, i -> i < rows.size(), i -> i + stride)
            .mapToObj(i -> rows.get(i).cells())
            .collect(
                Collectors.groupingBy(
                    cells -> cells.stream().filter(NumberStyle::looksNumeric).count()));
    return byCount.entrySet().stream()
        .filter(alike -> alike.getKey() >= 2)
        .map(Map.Entry::getValue)
        .max(Comparator.comparingInt(List::size))
        .map(alike -> Collections.min(alike, Comparator.comparingInt(List::size)))
        .orElse(List.of());
  }

  private List<TableRow> findReadings() throws InputException {
    int[] sound = IntStream.range(0, rows.size()).filter(i -> isReading(rows.get(i))).toArray();
    int skipped = 0;
    for (int i = 1; i <= Math.min(MOST_TITLE_LINES, sound.length - 1); i++) {
      boolean titled =
          IntStream.range(sound[i - 1] + 1, sound[i])
              .anyMatch(between -> numbersIn(rows.get(between)) == 0);
      skipped = titled ? i : skipped;
    }
    if (sound.length - skipped < FEWEST_READINGS) {
      throw TEXT.refusal("none");
    }
    rows.subList(0, sound[skipped]).reversed().stream()
        .limit(1)
        .filter(row -> numbersIn(row) > 0 && row.cells().size() <= sample.size())
        .forEach(row -> doubts.add(TEXT.get("header", row.line())));
    int end = sound[sound.length - 1] + 1;
    rows.stream()
        .skip(end)
        .filter(row -> row.cells().stream().anyMatch(NumberStyle::looksNumeric))
        .findFirst()
        .ifPresent(row -> doubts.add(TEXT.get("footer", row.line())));
    List<TableRow> found = rows.subList(sound[skipped], end);
    for (TableRow row : found) {
      if (isLabelled(row)) {
        throw TEXT.refusal("words", row.line(), TextFile.excerpt(row.cell(0)));
      }
    }
    return found;
  }

  private boolean isReading(TableRow row) {
    return !isLabelled(row) && numbersIn(row) >= Math.max(2, (numeric.size() + 1) / 2);
  }

  /** As "Max" or "Factor" would label it, where the readings begin with no word. */
  private boolean isLabelled(TableRow row) {
    return isWord(row.cell(0)) && !isWord(sample.getFirst());
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0));
  }

  private long numbersIn(TableRow row) {
    return numeric.stream().filter(column -> NumberStyle.looksNumeric(row.cell(column))).count();
  }

  /** From the nearest lines of words, as far as they have a cell for each column. */
  private List<String> findTitles() {
    List<List<String>> above =
        IntStream.iterate(line(0) - 2, line -> line >= 0, line -> line - 1)
            .mapToObj(lines::cells)
            .filter(
                cells ->
                    cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)))
            .filter(cells -> numbersIn(new TableRow(0, cells)) < 2) // factors and first values
            .limit(MOST_TITLE_LINES)
            .toList();
    List<List<String>> fitting = above.stream().takeWhile(this::fits).toList().reversed();
    if (fitting.isEmpty()
        && !above.isEmpty()
        && above.getFirst().size() > 1
        && lines.format().delimiter() != ' ') {
      doubts.add(TEXT.get("titles", above.getFirst().size(), sample.size()));
    }
    return IntStream.range(0, sample.size())
        .mapToObj(
            column ->
                fitting.stream()
                    .map(cells -> TextFile.excerpt(new TableRow(0, cells).cell(column)))
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  /** A column of remarks may have a title and be empty. */
  private boolean fits(List<String> titleCells) {
    return titleCells.size() > numeric.getLast()
        && readings.stream().anyMatch(row -> row.cells().size() >= titleCells.size());
  }
}
