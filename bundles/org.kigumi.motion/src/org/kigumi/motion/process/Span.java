package org.kigumi.motion.process;

import java.util.Arrays;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.TextFile;

/** Seconds counted from a record's first sample. */
public record Span(double from, double to) {
  /** As FROM:TO. */
  public static Span parse(String text) throws InputException {
    double[] ends =
        Arrays.stream(TextFile.narrow(text).split(":", -1))
            .mapToDouble(end -> NumberStyle.UNSHOWN.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || Double.isNaN(ends[0] + ends[1])) {
      throw Messages.of(Span.class).refusal("span", TextFile.excerpt(text));
    }
    return new Span(ends[0], ends[1]);
  }
}
