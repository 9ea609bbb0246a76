package org.kigumi.lab;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.joints.design.DowelFastener;

/** A unit of a logger's column. */
enum LoggedUnit {
  KILONEWTON("kN", Dimension.FORCE, 1e3),
  NEWTON("N", Dimension.FORCE, 1),
  KILOGRAM_FORCE("kgf", Dimension.FORCE, DowelFastener.KILOGRAM_FORCE, "kg"),
  TONNE_FORCE("tf", Dimension.FORCE, 1e3 * DowelFastener.KILOGRAM_FORCE, "tonf", "ton"),
  KILONEWTON_METRE("kNm", Dimension.MOMENT, 1e3),
  NEWTON_METRE("Nm", Dimension.MOMENT, 1),
  KILONEWTON_CENTIMETRE("kNcm", Dimension.MOMENT, 10),
  KILONEWTON_MILLIMETRE("kNmm", Dimension.MOMENT, 1),
  KILOGRAM_FORCE_METRE("kgfm", Dimension.MOMENT, DowelFastener.KILOGRAM_FORCE),
  KILOGRAM_FORCE_CENTIMETRE("kgfcm", Dimension.MOMENT, DowelFastener.KILOGRAM_FORCE / 100),
  TONNE_FORCE_METRE("tfm", Dimension.MOMENT, 1e3 * DowelFastener.KILOGRAM_FORCE),
  RADIAN("rad", Dimension.ANGLE, 1),
  MILLIRADIAN("mrad", Dimension.ANGLE, 1e-3, "1/1000rad", "10-3rad", "x10-3rad", "×10-3rad"),
  MILLIMETRE("mm", Dimension.LENGTH, 1e-3),
  CENTIMETRE("cm", Dimension.LENGTH, 1e-2),
  METRE("m", Dimension.LENGTH, 1);

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

  /** A factor outside the brackets would change the unit. */
  private static final Pattern FACTOR = Pattern.compile("10\\^|10-|1/10|[×*]|[xX]10|[eE]-\\d");

  /** What a unit measures. */
  enum Dimension {
    FORCE,
    MOMENT,
    ANGLE,
    LENGTH
  }

  final String word;
  final Dimension dimension;
  final double inSi;
  private final List<String> spellings;

  LoggedUnit(String word, Dimension dimension, double inSi, String... others) {
    this.word = word;
    this.dimension = dimension;
    this.inSi = inSi;
    spellings =
        Stream.concat(Stream.of(word.toLowerCase(Locale.ROOT)), Arrays.stream(others)).toList();
  }

  static List<LoggedUnit> ofLoads(boolean loads) {
    return Arrays.stream(values()).filter(unit -> unit.isLoad() == loads).toList();
  }

  /**
   * In a title's brackets, or else as its last word. A lone capital, as in "M" or "N", is a name.
   */
  static Optional<LoggedUnit> statedIn(String title) {
    String plain = Normalizer.normalize(title, Normalizer.Form.NFKC).replace('−', '-');
    List<String> bracketed =
        BRACKETS.matcher(plain).results().map(match -> match.group(1)).toList();
    String rest = BRACKETS.matcher(plain).replaceAll(" ").strip();
    List<String> words = List.of(rest.split("[\\s_,]+"));
    String last = words.size() > 1 || rest.length() > 1 ? words.getLast() : "";
    boolean compound =
        words.size() > 2
            && spelt(words.get(words.size() - 2)).filter(LoggedUnit::isLoad).isPresent();
    return FACTOR.matcher(rest).find()
            || bracketed.stream()
                .anyMatch(each -> spelt(each).isEmpty() && FACTOR.matcher(each).find())
        ? Optional.empty()
        : Stream.concat(
                bracketed.reversed().stream(),
                Stream.of(last).filter(word -> !word.equals("M") && !compound))
            .flatMap(word -> spelt(word).stream())
            .findFirst();
  }

  boolean isLoad() {
    return dimension == Dimension.FORCE || dimension == Dimension.MOMENT;
  }

  private static Optional<LoggedUnit> spelt(String text) {
    String bare = text.toLowerCase(Locale.ROOT).replaceAll("[\\s·・.*^]|-(?!\\d)", "");
    return Arrays.stream(values()).filter(unit -> unit.spellings.contains(bare)).findFirst();
  }
}
