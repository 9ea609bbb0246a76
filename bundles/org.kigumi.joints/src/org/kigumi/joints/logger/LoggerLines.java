package org.kigumi.joints.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.kigumi.io.Csv;
import org.kigumi.io.TextFile;

/**
 * The lines of a logger's file, and how they fall into cells.
 *
 * @param delimiter a blank for any run of blanks
 */
record LoggerLines(List<String> all, char delimiter) {
  private static final Pattern COMMENT = Pattern.compile("\\s*\"?(?:[#%!]+|//)");
  private static final Pattern BLANK_BETWEEN_NUMBERS =
      Pattern.compile("(?:^|\\s)[-+]?[\\d.,]*\\d +[-+.\\d][\\d.,]*(?:[\\seE]|$)");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

  /** A word, with any unit in brackets that follows it. */
  private static final Pattern WORD =
      Pattern.compile("[(\\[]\\S*|\\S+(?: [(\\[][^)\\]]{0,20}[)\\]])?");

  /** By a line from the middle, since a header may hold anything. Empty if none has two numbers. */
  static Optional<LoggerLines> of(String text) {
    List<String> all = text.lines().map(TextFile::narrow).toList();
    List<String> numeric =
        all.stream()
            .filter(
                line ->
                    !COMMENT.matcher(line).lookingAt()
                        && NUMBER.matcher(line).results().limit(2).count() == 2)
            .toList();
    return numeric.stream()
        .skip(numeric.size() * 2L / 3)
        .findFirst()
        .map(sample -> new LoggerLines(all, delimiter(sample)));
  }

  boolean isComment(int line) {
    return COMMENT.matcher(all.get(line)).lookingAt();
  }

  /** Those of a comment are what follows its mark. There are no empty ones at the end. */
  List<String> cells(int line) {
    String text = isComment(line) ? COMMENT.matcher(all.get(line)).replaceFirst("") : all.get(line);
    List<String> cells =
        new ArrayList<>(
            delimiter == ' '
                ? WORD.matcher(text.replace("\"", "")).results().map(MatchResult::group).toList()
                : Csv.cells(text, delimiter));
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  private static char delimiter(String sample) {
    for (char mark : new char[] {';', '|'}) {
      if (sample.indexOf(mark) >= 0) {
        return mark;
      }
    }
    if (sample.strip().contains("\t") && !sample.contains(",\t")) {
      return '\t';
    }
    return sample.contains(",") && !BLANK_BETWEEN_NUMBERS.matcher(sample).find() ? ',' : ' ';
  }
}
