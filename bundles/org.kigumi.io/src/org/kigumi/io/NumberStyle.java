package org.kigumi.io;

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
          && (isPlain(text) && !POINT_GROUP.matcher(text).matches()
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
    double value = isPlain(text) ? Double.parseDouble(text) : Double.NaN;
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

  /**
   * Such as -1.5e3, with an exponent of three digits at most. Nearly every cell of a record is, and
   * a pattern would take most of the time of reading one.
   */
  private static boolean isPlain(String text) {
    int first = afterSign(text, 0);
    int at = afterDigits(text, first);
    boolean point = text.startsWith(".", at);
    at = point ? afterDigits(text, at + 1) : at;
    if (at - first == (point ? 1 : 0)) {
      return false;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      return at == text.length() && at > exponent && at <= exponent + 3;
    }
    return at == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static String tidy(String cell) {
    if (cell.length() > LONGEST) {
      return "";
    }
    if (isPlain(cell)) {
      return cell;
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
