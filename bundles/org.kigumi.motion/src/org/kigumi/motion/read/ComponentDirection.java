package org.kigumi.motion.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kigumi.io.TextFile;
import org.kigumi.motion.Axis;

/**
 * Which way a component points, as far as its file says.
 *
 * @param azimuth in degrees clockwise from north
 */
record ComponentDirection(Optional<Axis> axis, OptionalDouble azimuth, boolean downward) {
  static final ComponentDirection UNKNOWN = along(Optional.empty());

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern DEGREES = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(?:°|deg\\b)");

  private static final Pattern BEARING =
      Pattern.compile("(?<![a-z\\d])([ns])(\\d\\d?)([ew])(?![a-z\\d])");

  /** In prose a lone Z or "up" may mean anything. */
  private static final Pattern COMPASS =
      Pattern.compile("(?i)(?<![a-z])(N-?S|E-?W|U-?D)(?![a-z])|南北|東西|上下|(?-i:\\bH[NG][NEZ]\\b)");

  /** Those that a line of prose names beyond doubt, in its order. */
  static List<ComponentDirection> allIn(String line) {
    return COMPASS.matcher(line).results().map(word -> within(word.group())).distinct().toList();
  }

  /**
   * Those of a line that lists columns by single letters or words, such as "Time U(+); N(+); E(+)".
   * None if it names an axis twice, or has numbers, as a latitude and longitude do.
   */
  static List<ComponentDirection> listedIn(String line) {
    List<ComponentDirection> named =
        WORD_BREAK
            .splitAsStream(line.replaceAll("(?i)\\b([neu])[-/]([swd])\\b", "$1$2"))
            .map(word -> word.matches("[NEUV]|(?i)down") ? named(word) : within(word))
            .filter(heading -> heading.axis.isPresent())
            .toList();
    boolean apart = named.stream().map(ComponentDirection::axis).distinct().count() == named.size();
    return apart && line.chars().noneMatch(Character::isDigit) ? named : List.of();
  }

  static ComponentDirection along(Optional<Axis> axis) {
    return new ComponentDirection(axis, OptionalDouble.empty(), false);
  }

  /** It goes to the nearer of north-south and east-west. */
  static ComponentDirection ofAzimuth(double degrees) {
    return new ComponentDirection(
        Optional.of((degrees + 45) % 180 < 90 ? Axis.X : Axis.Y),
        OptionalDouble.of(degrees),
        false);
  }

  /** From the one word of a network's header, such as 090, S or UP. */
  static ComponentDirection named(String word) {
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "N" -> along(Optional.of(Axis.X));
      case "E" -> along(Optional.of(Axis.Y));
      case "S" -> ofAzimuth(180);
      case "W" -> ofAzimuth(270);
      case "U", "V", "V1", "VER", "VRT" -> along(Optional.of(Axis.Z));
      case "DWN", "DOWN" ->
          new ComponentDirection(Optional.of(Axis.Z), OptionalDouble.empty(), true);
      default -> word.matches("\\d{1,3}") ? ofAzimuth(Integer.parseInt(word)) : within(word);
    };
  }

  /**
   * From a column title or a file name, such as "acc_NS (gal)" or "X 35°". The last word that names
   * an axis counts.
   */
  static ComponentDirection within(String text) {
    String joined =
        TextFile.narrow(text)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\b([neu])[-/]([swd])\\b", "$1$2")
            .replaceAll("(南北|東西|上下|鉛直|方向|成分|加?速度|変位)", " $1 ");
    Optional<Axis> axis =
        WORD_BREAK
            .splitAsStream(joined)
            .flatMap(word -> axisNamed(word).stream())
            .reduce((earlier, later) -> later);
    Matcher bearing = BEARING.matcher(joined);
    if (bearing.find()) {
      int angle = Integer.parseInt(bearing.group(2));
      int eastward = bearing.group(1).equals("n") ? angle : 180 - angle;
      return ofAzimuth((360 + (bearing.group(3).equals("e") ? eastward : -eastward)) % 360);
    }
    Matcher degrees = DEGREES.matcher(joined);
    if (!degrees.find() || axis.equals(Optional.of(Axis.Z))) {
      return along(axis);
    }
    ComponentDirection turned = ofAzimuth(Double.parseDouble(degrees.group(1)));
    return new ComponentDirection(axis.or(turned::axis), turned.azimuth(), false);
  }

  ComponentDirection or(ComponentDirection other) {
    return axis.isPresent() ? this : other;
  }

  private static Optional<Axis> axisNamed(String word) {
    return switch (word) {
      case "x", "ax", "accx", "ns", "north", "hnn", "hgn", "南北" -> Optional.of(Axis.X);
      case "y", "ay", "accy", "ew", "east", "hne", "hge", "東西" -> Optional.of(Axis.Y);
      case "z", "az", "accz", "ud", "up", "vertical", "hnz", "hgz", "上下", "鉛直" ->
          Optional.of(Axis.Z);
      default -> Optional.empty();
    };
  }
}
