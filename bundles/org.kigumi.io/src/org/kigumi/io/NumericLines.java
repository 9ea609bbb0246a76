package org.kigumi.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How the lines of a table of numbers fall into cells, as instruments and their programs write
 * them.
 *
 * @param delimiter a blank for any run of blanks
 */
public record NumericLines(char delimiter) {
  private static final Pattern COMMENT = Pattern.compile("\\s*\"?(?:[#%!;*|]+|//)");

  /** Both are whole numbers, so that the blank in a date and time does not count. */
  private static final String PARTED =
      "(?:^|\\s)[-+]?[\\d.,]*[\\d.](?:[eEdD][-+]?\\d+)?%s[-+.\\d][\\d.,]*(?:[\\seEdD]|$)";

  private static final Pattern PARTED_BY_BLANKS = Pattern.compile(PARTED.formatted("[ \\t]+"));

  /** But for one that groups thousands, as in 1 234,5. */
  private static final Pattern PARTED_BY_SPACES =
      Pattern.compile(PARTED.formatted("(?!(?<![.,]\\d{0,20}) \\d{3}\\b) +"));

  /** A word, with any unit in brackets that follows it. */
  private static final Pattern WORD =
      Pattern.compile("[(\\[]\\S*|\\S+(?: {1,3}[(\\[][^)\\]]{0,20}[)\\]])?");

  /** By a line from the midst of the numbers, since titles may hold anything. */
  public static NumericLines like(String sample) {
    for (char mark : new char[] {';', '|'}) {
      if (sample.indexOf(mark) >= 0) {
        return new NumericLines(mark);
      }
    }
    if (sample.strip().contains("\t")
        && !sample.contains(",\t")
        && !PARTED_BY_SPACES.matcher(sample).find()) {
      return new NumericLines('\t');
    }
    return new NumericLines(
        sample.contains(",") && !PARTED_BY_BLANKS.matcher(sample).find() ? ',' : ' ');
  }

  public boolean isComment(String line) {
    // The first test spares most lines the pattern.
    return !line.isEmpty()
        && line.charAt(0) != '-'
        && !Character.isDigit(line.charAt(0))
        && COMMENT.matcher(line).lookingAt()
        && line.strip().charAt(0) != delimiter;
  }

  /** What follows the mark of a comment, or else the line. */
  public String unmarked(String line) {
    return isComment(line) ? COMMENT.matcher(line).replaceFirst("") : line;
  }

  /** There are no empty ones at the end. */
  public List<String> cells(String line) {
    if (delimiter == ' ') {
      return WORD.matcher(line.replace("\"", "")).results().map(MatchResult::group).toList();
    }
    List<String> cells = new ArrayList<>(Csv.cells(line, delimiter));
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }
}
