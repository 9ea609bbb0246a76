package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hipparchus.util.ArithmeticUtils;
import org.kigumi.io.NumberStyle;

/** Cuts Fortran's output, whose numbers touch when they fill their fields. */
final class FixedWidth {
  private static final Pattern SIGN = Pattern.compile("(?<=[\\d.])(?=[-+])");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}-\\d\\d?-\\d{1,4}");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int LEAST_WIDTH = 3;
  private static final int LEAST_FIELDS = 5;

  /** A format of one kind of field, such as (8F10.5), (1P5E15.7) or 10I8. */
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?i)(?:\\( *(?:1P,?)?\\d{0,3}|\\b\\d{1,3}(?=[FEDG]\\d{1,2}\\.|I))([FEDGI])(\\d{1,2})(?:\\.(\\d{1,2}))?(?![\\w.]|, *\\d*[FEDGIX]\\d)");

  /**
   * @param decimals where the point belongs in a number that has none
   */
  record Format(int line, int width, int decimals) {}

  private FixedWidth() {}

  static Optional<Format> statedIn(RecordText text) {
    return text.find(FORMAT).stream()
        .boxed()
        .flatMap(
            line ->
                FORMAT
                    .matcher(text.plain(line))
                    .results()
                    .map(
                        match ->
                            new Format(
                                line,
                                Integer.parseInt(match.group(2)),
                                match.group(1).equalsIgnoreCase("F") && match.group(3) != null
                                    ? Integer.parseInt(match.group(3))
                                    : 0)))
        .filter(format -> format.width() >= LEAST_WIDTH)
        .findFirst();
  }

  /** Of whole numbers, which have no points to go by: every one ends at a multiple of it. */
  static OptionalInt widthOfWholeNumbers(List<String> lines) {
    int width =
        lines.stream()
            .flatMap(line -> WORD.matcher(line).results())
            .mapToInt(MatchResult::end)
            .reduce(0, ArithmeticUtils::gcd);
    return width >= LEAST_WIDTH
            && lines.stream()
                .allMatch(line -> !line.contains(".") && fields(line, width).size() >= LEAST_FIELDS)
        ? OptionalInt.of(width)
        : OptionalInt.empty();
  }

  /** None unless the line is whole fields, each of which holds a number. */
  static List<String> fields(String line, int width) {
    String text = line.stripTrailing();
    return text.length() % width == 0 ? fromTheRight(text, width) : List.of();
  }

  /** Numbers that touch, cut by the spacing of their points or at their signs; or else the word. */
  static List<String> parts(String word) {
    int point = word.indexOf('.');
    int next = word.indexOf('.', point + 1);
    List<String> byPoints =
        next - point >= LEAST_WIDTH ? fromTheRight(word, next - point) : List.of();
    if (!byPoints.isEmpty()
        && byPoints.stream().map(FixedWidth::afterPoint).distinct().count() == 1) {
      return byPoints;
    }
    if (word.indexOf('-', 1) < 0 && word.indexOf('+', 1) < 0 || DATE.matcher(word).matches()) {
      return List.of(word);
    }
    List<String> bySigns = List.of(SIGN.split(word));
    return bySigns.size() == 1 || bySigns.stream().allMatch(NumberStyle::looksNumeric)
        ? bySigns
        : List.of(word);
  }

  private static int afterPoint(String number) {
    return number.contains(".") ? number.length() - number.indexOf('.') : -1;
  }

  private static List<String> fromTheRight(String text, int width) {
    List<String> fields = new ArrayList<>();
    for (int end = text.length(); end > 0; end -= width) {
      String field = text.substring(Math.max(0, end - width), end).stripLeading();
      if (field.contains(" ") || !NumberStyle.looksNumeric(field)) {
        return List.of();
      }
      fields.add(field);
    }
    return fields.reversed();
  }
}
