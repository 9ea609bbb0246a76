package org.kigumi.exchange;

import java.util.List;
import java.util.stream.IntStream;

/** The fields of a kind of row, for messages and comments. */
interface RowShape {
  /** After fields whose names end in 1, says that they repeat. */
  String AND_SO_ON = "...";

  /** What its first cell holds. */
  String word();

  List<String> fields();

  default String field(int index) {
    List<String> fields = fields();
    if (!fields.getLast().equals(AND_SO_ON)) {
      return fields.get(index);
    }
    int first =
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).matches("(x|D|feature)1"))
            .findFirst()
            .orElseThrow();
    int repeated = fields.size() - 1 - first;
    return index < first
        ? fields.get(index)
        : fields
            .get(first + (index - first) % repeated)
            .replace("1", String.valueOf(1 + (index - first) / repeated));
  }
}
