package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.kigumi.io.Csv;

/**
 * How the lines of one file fall into cells.
 *
 * @param delimiter a blank for any run of blanks
 * @param aligned whether several tabs stand for one
 */
record RecordCells(char delimiter, boolean aligned, OptionalInt fieldWidth) {
  private static final Pattern NUMERIC = Pattern.compile("[-+\\d.,;\\s\"eEdD]*");
  private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("[\\d.][ \\t]+[-+.\\d]");
  private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("[\\d.] +[-+.\\d]");
  private static final Pattern COMMENT = Pattern.compile("\\s*\"?(?:[#%!;*|]+|//)");

  /** Fortran fills a field with stars when the number does not fit. */
  private static final Pattern OVERFLOW = Pattern.compile("\\s*\\*{3}[-+*\\d.\\sEe]*");

  /** A word, with any unit in brackets that follows it. */
  private static final Pattern WORD =
      Pattern.compile("[(\\[]\\S*|\\S+(?: {1,3}[(\\[][^)\\]]{0,20}[)\\]])?");

  /** By the middle of the numbers from a line on, since titles may hold anything. */
  static RecordCells of(RecordText text, int from) {
    List<String> numeric =
        text.lines().stream().skip(from).filter(RecordCells::holdsOnlyNumbers).toList();
    if (numeric.isEmpty()) {
      return new RecordCells(' ', false, OptionalInt.empty());
    }
    String sample = numeric.get(numeric.size() / 2);
    char delimiter = delimiter(sample);
    OptionalInt stated =
        FixedWidth.statedIn(text).stream()
            .mapToInt(FixedWidth.Format::width)
            .filter(width -> !FixedWidth.fields(sample, width).isEmpty())
            .findFirst();
    List<String> middle = numeric.subList(numeric.size() / 4, (3 * numeric.size() + 1) / 4);
    return new RecordCells(
        delimiter,
        numeric.get(Math.min(numeric.size() / 2, 10)).stripTrailing().matches("\t.*|.*\t\t.*"),
        stated.isPresent() ? stated : FixedWidth.widthOfWholeNumbers(middle));
  }

  static boolean holdsOnlyNumbers(String line) {
    return NUMERIC.matcher(line).matches() && line.chars().anyMatch(Character::isDigit);
  }

  boolean isComment(String line) {
    return !startsAsNumber(line)
        && COMMENT.matcher(line).lookingAt()
        && !(delimiter == ';' && line.strip().startsWith(";"));
  }

  /** Spares most lines of a record the patterns. */
  private static boolean startsAsNumber(String line) {
    return !line.isEmpty() && (line.charAt(0) == '-' || Character.isDigit(line.charAt(0)));
  }

  static boolean isOverflow(String line) {
    return OVERFLOW.matcher(line).matches();
  }

  /** Those of a comment are what follows its mark. There are no empty ones at the end. */
  List<String> cells(String line) {
    String text =
        isComment(line) && !isOverflow(line) ? COMMENT.matcher(line).replaceFirst("") : line;
    if (delimiter == ' ') {
      return words(text.replace("\"", ""));
    }
    List<String> cells = new ArrayList<>(Csv.cells(text, delimiter));
    cells.removeIf(cell -> cell.isEmpty() && aligned);
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  private List<String> words(String line) {
    List<String> fields =
        fieldWidth.isPresent() ? FixedWidth.fields(line, fieldWidth.getAsInt()) : List.of();
    return fields.isEmpty()
        ? WORD.matcher(line)
            .results()
            .flatMap(word -> FixedWidth.parts(word.group()).stream())
            .toList()
        : fields;
  }

  private static char delimiter(String sample) {
    if (sample.contains(";")) {
      return ';';
    }
    if (sample.contains("\t")
        && !sample.contains(",\t")
        && !SPACE_BETWEEN_NUMBERS.matcher(sample).find()) {
      return '\t';
    }
    return sample.contains(",") && !BLANK_BETWEEN_NUMBERS.matcher(sample).find() ? ',' : ' ';
  }
}
