package org.kigumi.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kigumi.diagnostics.InputException;

/** Delimited text, as spreadsheets write it and as they can open it safely. */
public final class Csv {
  /** Excel takes a file for UTF-8 only if it starts with this. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Messages TEXT = Messages.of(Csv.class);
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@＝＋－＠].*", Pattern.DOTALL);

  /** What a spreadsheet saves for a failed formula. It starts with #, but is no comment. */
  private static final Pattern FAILED_FORMULA =
      Pattern.compile("(?m)(?:^|[,;\\t])\"?(#(?:N/A|DIV/0!|[A-Z]{3,5}[!?]))");

  private Csv() {}

  public static void refuseFailedFormulas(String text) throws InputException {
    Matcher failed = FAILED_FORMULA.matcher(text);
    if (text.contains("#") && failed.find()) {
      throw TEXT.refusal(
          "csv.failedFormula", text.substring(0, failed.end()).lines().count(), failed.group(1));
    }
  }

  /** Leaves out empty rows, and rows that start with #. */
  public static List<TableRow> rows(String text, char delimiter) throws InputException {
    refuseFailedFormulas(text);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setCommentMarker('#')
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<TableRow> rows = new ArrayList<>();
    int line = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber();
        int lineEnds =
            record.stream().mapToInt(cell -> cell.length() - cell.replace("\n", "").length()).sum();
        List<String> cells = new ArrayList<>(record.stream().map(Csv::unguarded).toList());
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
          cells.removeLast();
        }
        if (!cells.isEmpty() && !TextFile.narrow(cells.getFirst()).startsWith("#")) {
          rows.add(new TableRow(line - lineEnds, cells));
        }
      }
    } catch (IOException | UncheckedIOException badQuotes) {
      throw TEXT.refusal(
          "csv.quotes",
          line + 1 + text.lines().skip(line).takeWhile(each -> each.startsWith("#")).count());
    }
    return rows;
  }

  /** The cells of one line by itself. A line with a stray quote is one cell. */
  public static List<String> cells(String line, char delimiter) {
    if (!line.contains("\"")) {
      // One escaped mark is split at without compiling a pattern.
      String[] cells = line.split("\\" + delimiter);
      Arrays.setAll(cells, i -> cells[i].strip());
      return List.of(cells);
    }
    try {
      return rows(line, delimiter).stream().flatMap(row -> row.cells().stream()).toList();
    } catch (InputException strayQuote) {
      return List.of(line);
    }
  }

  /**
   * One row with its line end. Text that a spreadsheet would run as a formula gets an apostrophe in
   * front.
   */
  public static String line(List<String> cells) {
    Object[] guarded =
        cells.stream()
            .map(
                cell ->
                    FORMULA.matcher(cell).matches() && !NumberStyle.looksNumeric(cell)
                        ? "'" + cell
                        : cell)
            .toArray();
    return CSVFormat.DEFAULT.format(guarded) + "\n";
  }

  /** A table of numbers under a line of titles. */
  public static String numbers(String titles, List<List<Double>> rows) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(value -> BigDecimal.valueOf(value).toPlainString())
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining("", titles + "\n", ""));
  }

  private static String unguarded(String cell) {
    String text = cell.replace('\u00A0', ' ').strip();
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }

  /**
   * The delimiter of a table, which is what follows the word that begins its first row.
   *
   * @param word a pattern, in either case and width
   */
  public static Optional<Character> delimiterAfter(String word, String text) {
    return Pattern.compile("(?im)^[ \"]*(?:" + word + ")[ \"]*([,;\\t|])")
        .matcher(TextFile.narrow(text))
        .results()
        .findFirst()
        .map(found -> found.group(1).charAt(0));
  }
}
