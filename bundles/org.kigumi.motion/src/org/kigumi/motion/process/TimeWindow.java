package org.kigumi.motion.process;

import java.util.Arrays;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;

/** Seconds counted from a record's first sample. */
public record TimeWindow(double from, double to) {
  /** As FROM:TO. */
  public static TimeWindow parse(String text) throws InputException {
    double[] ends =
        Arrays.stream(TextFile.narrow(text).split(":", -1))
            .mapToDouble(end -> NumberStyle.UNSHOWN.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || Double.isNaN(ends[0] + ends[1])) {
      throw Messages.of(TimeWindow.class).refusal("span", TextFile.excerpt(text));
    }
    return new TimeWindow(ends[0], ends[1]);
  }
}
