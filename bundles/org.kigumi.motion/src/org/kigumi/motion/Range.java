package org.kigumi.motion;

import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** The values that a user may give for something, in the unit in which they are given. */
public record Range(double least, double most, String unit) {
  /**
   * @param what in the user's language
   */
  public double check(String what, double value) throws InputException {
    if (!(value >= least && value <= most)) {
      throw Messages.of(Range.class)
          .refusal("range", what, value, least, (Numbers.brief(most) + " " + unit).strip());
    }
    return value;
  }
}
