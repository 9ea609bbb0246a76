package org.kigumi.motion.read;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.kigumi.io.NumericLines;

/**
 * How the lines of a record fall into cells, which may also be aligned or of a fixed width.
 *
 * @param delimiter a blank for any run of blanks
 * @param aligned whether several tabs stand for one
 */
record RecordCells(char delimiter, boolean aligned, OptionalInt fieldWidth) {
  private static final Pattern NUMERIC = Pattern.compile("[-+\\d.,;\\s\"eEdD]*");

  /** Fortran fills a field with stars when the number does not fit. */
  private static final Pattern OVERFLOW = Pattern.compile("\\s*\\*{3}[-+*\\d.\\sEe]*");

  /** By the middle of the numbers from a line on, since titles may hold anything. */
  static RecordCells of(RecordText text, int from) {
    List<String> numeric =
        text.lines().stream().skip(from).filter(RecordCells::holdsOnlyNumbers).toList();
    if (numeric.isEmpty()) {
      return new RecordCells(' ', false, OptionalInt.empty());
    }
    String sample = numeric.get(numeric.size() / 2);
    char delimiter = NumericLines.like(sample).delimiter();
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
    return new NumericLines(delimiter).isComment(line);
  }

  static boolean isOverflow(String line) {
    return OVERFLOW.matcher(line).matches();
  }

  /** Those of a comment are what follows its mark. There are no empty ones at the end. */
  List<String> cells(String line) {
    NumericLines format = new NumericLines(delimiter);
    String text = format.isComment(line) && !isOverflow(line) ? format.unmarked(line) : line;
    if (delimiter != ' ') {
      return format.cells(text).stream().filter(cell -> !aligned || !cell.isEmpty()).toList();
    }
    List<String> fields =
        fieldWidth.isPresent()
            ? FixedWidth.fields(text.replace("\"", ""), fieldWidth.getAsInt())
            : List.of();
    return fields.isEmpty()
        ? format.cells(text).stream().flatMap(word -> FixedWidth.parts(word).stream()).toList()
        : fields;
  }
}
