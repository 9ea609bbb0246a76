package org.kigumi.motion.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;

/** Finds by their names the files that may hold the other components of a record. */
final class CompanionFiles {
  private static final Pattern COMPASS =
      Pattern.compile("(?i)(?<![a-z])(ns|ew|ud|h[ng][nez])(?![a-z])|南北|東西|上下");
  private static final String PEER_DIRECTION =
      "(?:\\d{3}|-{0,2}(?:UP|DWN|NS|EW|UD|VER|VRT|[NSEWVZLT]|[LTV]1))";
  private static final Pattern PEER_NAME =
      Pattern.compile("(?i)(.*?)" + PEER_DIRECTION + "(\\.[^.]+)");

  /** Matches no name. */
  static final String NONE = "";

  private CompanionFiles() {}

  /**
   * Names that differ only in NS, EW or UD, as kobe.ns and kobe.ew do.
   *
   * @param sensor a pattern for what may follow those letters, and differ too
   */
  static String byCompass(String name, String sensor) {
    return COMPASS
        .matcher(name)
        .results()
        .reduce((earlier, later) -> later)
        .map(
            last ->
                Pattern.quote(name.substring(0, last.start()))
                    + "(?:ns|ew|ud|h[ng][nez]|南北|東西|上下)"
                    + sensor
                    + Pattern.quote(name.substring(last.end()).replaceFirst("^" + sensor, "")))
        .orElse(NONE);
  }

  /** Names that differ only in the azimuth or UP before the extension. */
  static String byPeerName(String name) {
    Matcher parts = PEER_NAME.matcher(name);
    return parts.matches()
        ? Pattern.quote(parts.group(1)) + PEER_DIRECTION + Pattern.quote(parts.group(2))
        : NONE;
  }

  /** Names that differ in one letter before the extension. */
  static String byOneLetter(String name) {
    return IntStream.range(0, name.contains(".") ? name.lastIndexOf('.') : name.length())
        .mapToObj(
            i -> Pattern.quote(name.substring(0, i)) + "." + Pattern.quote(name.substring(i + 1)))
        .collect(Collectors.joining("|"));
  }

  static List<Path> of(Path file, String pattern) throws InputException {
    if (pattern.equals(NONE)) {
      return List.of();
    }
    Pattern names = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    try (Stream<Path> folder = Files.list(file.toAbsolutePath().getParent())) {
      return folder
          .map(Path::getFileName)
          .filter(
              name -> names.matcher(name.toString()).matches() && !name.equals(file.getFileName()))
          .sorted()
          .map(file::resolveSibling)
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException failure) {
      throw Messages.of(CompanionFiles.class)
          .refusal("sisters.unlisted", FileFault.describe(failure))
          .in(file);
    }
  }
}
