package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kigumi.text.Csv;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.Row;
import org.kigumi.text.TextFile;

/** A text file split into lines of titles and columns of numbers. */
record ColumnTable(List<Row> header, List<Row> rows, List<double[]> columns) {
  private static final Messages TEXT = Messages.of(ColumnTable.class);
  private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("[\\d.][ \\t]+[-+−.\\d]");
  private static final Pattern COMMENT = Pattern.compile("[#%!;*]|//");

  /** A word, with any unit in brackets that follows it. */
  private static final Pattern WORD = Pattern.compile("\\S+(?: +[(\\[][^)\\]]{0,20}[)\\]])?");

  static ColumnTable of(String fileText) throws InputException {
    Csv.refuseFailedFormulas(fileText);
    List<String> lines = TextFile.narrow(fileText).lines().toList();
    String sample = sample(lines);
    char delimiter = delimiter(sample);
    int width = cells(sample, delimiter).size();
    List<Row> header = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      boolean comment = COMMENT.matcher(lines.get(i).strip()).lookingAt();
      Row row =
          new Row(
              i + 1,
              cells(
                  comment ? lines.get(i).strip().replaceFirst("^[#%!;*/]+", "") : lines.get(i),
                  delimiter));
      if (row.cells().isEmpty() || comment && !rows.isEmpty()) {
        continue;
      }
      boolean title = comment || rows.isEmpty() && !isData(row, width);
      (title ? header : rows).add(row);
    }
    if (rows.isEmpty()) {
      throw TEXT.refusal("columns.none");
    }
    List<double[]> columns = parse(rows);
    if (delimiter == ',' && rows.stream().allMatch(ColumnTable::mayBeOneDecimal)) {
      throw TEXT.refusal("columns.decimalComma", rows.getFirst().line());
    }
    return new ColumnTable(header, rows, columns);
  }

  /** The titles over a column, from every header row that has one cell for each column. */
  String title(int column) {
    return header.reversed().stream()
        .limit(2)
        .takeWhile(row -> row.cells().size() == columns.size())
        .map(row -> row.cell(column))
        .collect(Collectors.joining(" "));
  }

  /**
   * A mistyped time before sound numbers is data too, so that it is reported and not passed over.
   */
  private static boolean isData(Row row, int width) {
    List<String> rest = row.cells().subList(1, row.cells().size());
    return NumberStyle.looksNumeric(row.cell(0))
        || row.cells().size() == width
            && rest.stream().allMatch(NumberStyle::looksNumeric)
            && rest.stream().anyMatch(cell -> width > 2 || !cell.matches("\\d+"));
  }

  /** A line from the middle of the data, since titles may hold anything. */
  private static String sample(List<String> lines) {
    List<String> numeric =
        lines.stream()
            .filter(
                line ->
                    line.matches("[-+−\\d.,;\\s\"eEdD]*")
                        && line.chars().anyMatch(Character::isDigit))
            .toList();
    return numeric.isEmpty() ? "" : numeric.get(numeric.size() / 2).strip();
  }

  private static char delimiter(String sample) {
    if (sample.contains(";")) {
      return ';';
    }
    if (sample.contains("\t")
        && !sample.contains(",\t")
        && !sample.matches(".*[\\d.] +[-+−.\\d].*")) {
      return '\t';
    }
    return sample.contains(",") && !BLANK_BETWEEN_NUMBERS.matcher(sample).find() ? ',' : ' ';
  }

  private static List<String> cells(String line, char delimiter) {
    if (delimiter == ' ') {
      return WORD.matcher(line.replace("\"", "")).results().map(word -> word.group()).toList();
    }
    try {
      List<Row> parsed =
          line.contains("\"")
              ? Csv.rows(line, delimiter)
              : List.of(
                  new Row(
                      0,
                      Arrays.stream(line.split(String.valueOf(delimiter)))
                          .map(String::strip)
                          .toList()));
      List<String> cells =
          new ArrayList<>(parsed.isEmpty() ? List.of() : parsed.getFirst().cells());
      cells.removeIf(cell -> cell.isEmpty() && delimiter == '\t');
      while (!cells.isEmpty() && cells.getLast().isEmpty()) {
        cells.removeLast();
      }
      return cells;
    } catch (InputException strayQuote) {
      return List.of(line);
    }
  }

  private static List<double[]> parse(List<Row> rows) throws InputException {
    NumberStyle style =
        NumberStyle.of(() -> rows.stream().flatMap(row -> row.cells().stream()).iterator());
    int width = rows.get(rows.size() / 2).cells().size();
    if (width > 4) {
      throw TEXT.refusal("columns.tooMany", width);
    }
    double[][] columns = new double[width][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
        String cell = row.cell(column);
        columns[column][i] =
            style
                .parse(cell)
                .orElseThrow(
                    () -> TEXT.refusal("record.notNumber", row.line(), TextFile.excerpt(cell)));
      }
      if (row.cells().size() != width) {
        throw TEXT.refusal("columns.ragged", row.line(), row.cells().size(), width);
      }
    }
    return List.of(columns);
  }

  private static boolean mayBeOneDecimal(Row row) {
    return row.cells().size() <= 2
        && row.cell(0).matches("[+-]?\\d+")
        && row.cell(1).matches("(\\d+([eE][+-]?\\d+)?)?");
  }
}
