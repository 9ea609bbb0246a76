package org.kigumi.motion.site;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.motion.InputRange;

/** A row of a boring log, whose values are checked as they are taken. */
record LogRow(TableRow row, NumberStyle style) {
  private static final Messages TEXT = Messages.of(LogRow.class);

  /** In English, whichever language the log has it in. */
  String kind() {
    String word = TextFile.narrow(row.cell(0)).strip().toLowerCase(Locale.ROOT);
    return Map.of("層", "layer", "地下水位", "water", "基盤", "bedrock", "曲線", "curve")
        .getOrDefault(word, word);
  }

  String text(int index) {
    return row.cell(index);
  }

  /**
   * @param name the last part of the key of the value's name
   */
  OptionalDouble optional(int index, String name, InputRange range) throws InputException {
    if (text(index).isEmpty() || text(index).matches("[-－―]")) {
      return OptionalDouble.empty();
    }
    double value =
        style
            .parse(text(index))
            .orElseThrow(() -> refusal("log.notNumber", TextFile.excerpt(text(index))));
    return OptionalDouble.of(
        range.check(TEXT.get("log.row", row.line(), TEXT.get("value." + name)), value));
  }

  double required(int index, String name, InputRange range) throws InputException {
    return optional(index, name, range)
        .orElseThrow(() -> refusal("log.missing", TEXT.get("value." + name)));
  }

  /** A cell that starts with # begins a comment. */
  void requireAtMost(int cells) throws InputException {
    if (row.cells().size() > cells && !text(cells).startsWith("#")) {
      throw refusal("log.extra", cells - 1);
    }
  }

  InputException refusal(String key, Object... arguments) {
    return TEXT.refusal("log.row", row.line(), TEXT.get(key, arguments));
  }
}
