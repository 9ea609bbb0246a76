package org.kigumi.motion.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.text.FileFault;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/** Finds the files that hold the other components of a record, by their names. */
final class Sisters {
  private static final Pattern COMPASS = Pattern.compile("(?i)(?<![a-z])(ns|ew|ud)(?![a-z])");
  private static final String PEER_DIRECTION =
      "(\\d{3}|-{0,2}(?:UP|DWN|NS|EW|UD|VER|VRT|[NSEWVZLT]))";
  private static final Pattern PEER_NAME =
      Pattern.compile("(?i)(.*?)" + PEER_DIRECTION + "(\\.[^.]+)");

  private Sisters() {}

  /** Files that differ only in NS, EW or UD, as kobe.ns and kobe.ew do. */
  static List<Path> byCompass(Path file) throws InputException {
    String name = file.getFileName().toString();
    return COMPASS.matcher(name).results().reduce((earlier, later) -> later).isEmpty()
        ? List.of()
        : matching(file, compassPattern(name));
  }

  /** Files that differ only in the azimuth or UP before the extension. */
  static List<Path> byPeerName(Path file) throws InputException {
    Matcher name = PEER_NAME.matcher(file.getFileName().toString());
    return name.matches()
        ? matching(
            file, Pattern.quote(name.group(1)) + PEER_DIRECTION + Pattern.quote(name.group(3)))
        : List.of();
  }

  private static String compassPattern(String name) {
    var last = COMPASS.matcher(name).results().toList().getLast();
    return Pattern.quote(name.substring(0, last.start()))
        + "(ns|ew|ud)"
        + Pattern.quote(name.substring(last.end()));
  }

  private static List<Path> matching(Path file, String pattern) throws InputException {
    Pattern names = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    try (Stream<Path> folder = Files.list(file.toAbsolutePath().getParent())) {
      return folder
          .map(Path::getFileName)
          .filter(
              name -> names.matcher(name.toString()).matches() && !name.equals(file.getFileName()))
          .sorted()
          .map(file::resolveSibling)
          .toList();
    } catch (IOException failure) {
      throw Messages.of(Sisters.class)
          .refusal("sisters.unlisted", FileFault.describe(failure))
          .in(file);
    }
  }
}
