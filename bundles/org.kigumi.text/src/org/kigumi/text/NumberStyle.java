package org.kigumi.text;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * How one file writes its numbers. "2,730" is a length to one user and nearly three to another, so
 * it is read only where the file's other numbers show which.
 */
public enum NumberStyle {
  DECIMAL_POINT,
  DECIMAL_COMMA,
  UNSHOWN;

  private static final int LONGEST = 60;
  private static final String EXPONENT = "([eE][+-]?\\d{1,3})?";
  private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)" + EXPONENT);
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+),\\d+" + EXPONENT);
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern POINT_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern BLANK_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}( \\d{3})+([.,]\\d*)?");
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])[dD](?=[+-]\\d)");

  public static NumberStyle of(Iterable<String> cells) {
    boolean comma = false;
    for (String cell : cells) {
      String text = tidy(cell);
      if (text.contains(".")
          && (PLAIN.matcher(text).matches() && !POINT_GROUP.matcher(text).matches()
              || COMMA_GROUPS.matcher(text).matches())) {
        return DECIMAL_POINT;
      }
      comma |= WITH_COMMA.matcher(text).matches() && !COMMA_GROUPS.matcher(text).matches();
    }
    return comma ? DECIMAL_COMMA : UNSHOWN;
  }

  /** Whether a cell would be a number in some style. */
  public static boolean looksNumeric(String cell) {
    return DECIMAL_POINT.parse(cell).isPresent() || DECIMAL_COMMA.parse(cell).isPresent();
  }

  /** Empty unless the cell is a finite number that can be read in only one way. */
  public OptionalDouble parse(String cell) {
    String text = tidy(cell);
    if (this == DECIMAL_COMMA && WITH_COMMA.matcher(text).matches()) {
      text = text.replace(".", "").replace(',', '.');
    } else if (this == DECIMAL_COMMA && text.contains(".")) {
      return OptionalDouble.empty();
    } else if (this == DECIMAL_POINT
        && text.contains(",")
        && COMMA_GROUPS.matcher(text).matches()) {
      text = text.replace(",", "");
    }
    double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Also takes a fraction, as drift angles and slopes are written. */
  public OptionalDouble parseRatio(String cell) {
    double[] parts =
        Arrays.stream(TextFile.narrow(cell).split("/", 2))
            .mapToDouble(part -> parse(part).orElse(Double.NaN))
            .toArray();
    double value = parts.length == 1 ? parts[0] : parts[0] / parts[1];
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static String tidy(String cell) {
    if (cell.length() > LONGEST) {
      return "";
    }
    String text = TextFile.narrow(cell).strip().replace('−', '-').replace('–', '-');
    if (text.contains(" ") && BLANK_GROUPS.matcher(text).matches()) {
      return text.replace(" ", "");
    }
    return text.contains("D") || text.contains("d")
        ? FORTRAN_EXPONENT.matcher(text).replaceFirst("e")
        : text;
  }
}
