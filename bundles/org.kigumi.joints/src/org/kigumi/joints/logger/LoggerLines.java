package org.kigumi.joints.logger;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kigumi.io.NumericLines;
import org.kigumi.io.TextFile;

/** The lines of a logger's file. */
record LoggerLines(List<String> all, NumericLines format) {
  /** Fewer marks than a record has, since a logger stars a reading that is out of range. */
  private static final Pattern REMARK = Pattern.compile("\\s*\"?(?:[#%!]|//)");

  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

  /** Empty if no line has two numbers. */
  static Optional<LoggerLines> of(String text) {
    List<String> all = text.lines().map(TextFile::narrow).toList();
    List<String> numeric =
        all.stream()
            .filter(
                line ->
                    !REMARK.matcher(line).lookingAt()
                        && NUMBER.matcher(line).results().limit(2).count() == 2)
            .toList();
    return numeric.stream()
        .skip(numeric.size() * 2L / 3)
        .findFirst()
        .map(sample -> new LoggerLines(all, NumericLines.like(sample)));
  }

  boolean isComment(int line) {
    return REMARK.matcher(all.get(line)).lookingAt();
  }

  List<String> cells(int line) {
    return format.cells(isComment(line) ? format.unmarked(all.get(line)) : all.get(line));
  }
}
