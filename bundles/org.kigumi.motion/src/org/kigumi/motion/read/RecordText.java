package org.kigumi.motion.read;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.MotionComponent;

/**
 * The lines of a record, with full-width letters as ASCII.
 *
 * @param endsOpen whether the last has no line end, as when a download stops
 */
record RecordText(List<String> lines, boolean endsOpen) {
  /** No header is longer. */
  static final int HEADER_LINES = 200;

  private static final int LONGEST_HEADER_LINE = 1000;

  private static final Pattern EMPTY_CELLS = Pattern.compile("[,; ]+$");

  static RecordText of(String text) throws InputException {
    TextFile.limitLines(text, MotionComponent.MOST_SAMPLES + HEADER_LINES);
    int cells = 0;
    for (int i = 1; i < text.length(); i++) {
      cells += isBreak(text.charAt(i)) && !isBreak(text.charAt(i - 1)) ? 1 : 0;
    }
    // A decimal comma counts as a break too.
    if (cells > 2 * NumberRows.MOST_NUMBERS) {
      throw Messages.of(RecordText.class).refusal("record.tooLong", MotionComponent.MOST_SAMPLES);
    }
    Csv.refuseFailedFormulas(text);
    return new RecordText(
        TextFile.narrow(text).replace('−', '-').lines().toList(), !text.endsWith("\n"));
  }

  private static boolean isBreak(char letter) {
    return letter <= ' ' || letter == ',' || letter == ';';
  }

  /** A line of a header, without the quotes and empty cells that a spreadsheet adds. */
  String plain(int index) {
    String line = index < lines.size() ? lines.get(index) : "";
    return line.substring(0, Math.min(line.length(), LONGEST_HEADER_LINE))
        .replace("\"", "")
        .replace('\t', ' ')
        .transform(text -> EMPTY_CELLS.matcher(text).replaceFirst(""))
        .strip();
  }

  /** The first line, of those that may be header, in which a pattern is found. */
  OptionalInt find(Pattern pattern) {
    return IntStream.range(0, Math.min(lines.size(), HEADER_LINES))
        .filter(index -> pattern.matcher(plain(index)).find())
        .findFirst();
  }
}
