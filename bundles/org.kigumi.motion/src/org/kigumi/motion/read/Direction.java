package org.kigumi.motion.read;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kigumi.motion.Axis;
import org.kigumi.text.TextFile;

/** The names by which records give the direction of a component. */
final class Direction {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]+");

  private Direction() {}

  /**
   * From a column title or a file name, such as "acc_NS (gal)". The last word that names one
   * counts.
   */
  static Optional<Axis> within(String text) {
    String joined =
        TextFile.narrow(text)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\b([neu])[-/]([swd])\\b", "$1$2")
            .replaceAll("(南北|東西|上下|鉛直|方向|成分)", " $1 ");
    return WORD_BREAK
        .splitAsStream(joined)
        .flatMap(word -> named(word).stream())
        .reduce((earlier, later) -> later);
  }

  /** An azimuth goes to the nearer of north-south and east-west. */
  static Axis ofAzimuth(double degrees) {
    return (degrees + 45) % 180 < 90 ? Axis.X : Axis.Y;
  }

  private static Optional<Axis> named(String word) {
    return switch (word) {
      case "x", "ax", "ns", "north", "南北" -> Optional.of(Axis.X);
      case "y", "ay", "ew", "east", "東西" -> Optional.of(Axis.Y);
      case "z", "az", "ud", "up", "vertical", "上下", "鉛直" -> Optional.of(Axis.Z);
      default -> Optional.empty();
    };
  }
}
