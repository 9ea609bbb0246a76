package org.kigumi.motion;

import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** The values that a user may give for something, in the unit in which they are given. */
public record InputRange(double least, double most, String unit) {
  /**
   * @param what in the user's language
   */
  public double check(String what, double value) throws InputException {
    if (!(value >= least && value <= most)) {
      throw Messages.of(InputRange.class)
          .refusal("range", what, value, least, (Numbers.brief(most) + " " + unit).strip());
    }
    return value;
  }
}
